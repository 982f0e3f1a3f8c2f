using System.CommandLine;
using Placement.Installer;

var autoCad = new Option<string>("--autocad")
{
    Description = "What to compile against: 'packages' (AutoCAD.NET, for every release), the folder of an installed AutoCAD "
        + "(for that release), or 'double' (the test double; not for release).",
    Required = true,
};
var output = new Option<string>("--output", "-o") { Description = "Where the files go. The default is artifacts/installer." };
var zipOnly = new Option<bool>("--zip-only") { Description = "Leave out the setup program, which needs NSIS." };
var command = new RootCommand("Builds the AutoCAD bundle, as a zip and as a setup program.") { autoCad, output, zipOnly };
command.SetAction(parsed =>
{
    try
    {
        Release.Build(parsed.GetRequiredValue(autoCad), parsed.GetValue(output), !parsed.GetValue(zipOnly));
        return 0;
    }
    catch (Exception failure) when (failure is BuildException or IOException or UnauthorizedAccessException)
    {
        Console.Error.WriteLine($"error: {failure.Message}");
        return 1;
    }
});
return command.Parse(args).Invoke();
