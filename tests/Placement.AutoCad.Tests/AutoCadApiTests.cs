using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;

namespace Placement.AutoCad.Tests;

/// <summary>Holds what the compiled adapter refers to against what is documented and allowed.</summary>
internal sealed partial class AutoCadApiTests
{
    [Test]
    public void The_documented_members_are_exactly_those_that_the_adapter_uses()
    {
        using var file = new PEReader(File.OpenRead(typeof(Commands).Assembly.Location));
        var metadata = file.GetMetadataReader();
        var used = from member in metadata.MemberReferences.Select(metadata.GetMemberReference)
                   where member.Parent.Kind == HandleKind.TypeReference
                   let type = metadata.GetTypeReference((TypeReferenceHandle)member.Parent)
                   where metadata.GetString(type.Namespace).StartsWith("Autodesk.", StringComparison.Ordinal)
                   let name = metadata.GetString(member.Name)
                   select $"{metadata.GetString(type.Name)}.{(name == ".ctor" ? "new" : name.Split('_')[^1])}";

        var documented = from line in File.ReadLines(Repository.PathOf("docs/autocad-api.md"))
                         let cells = line.Split('|', StringSplitOptions.TrimEntries)
                         where cells is ["", ['`', ..], _, [_, ..], ""]
                         from member in Member().Matches(cells[2])
                         select $"{cells[1].Trim('`')}.{member.Groups[1]}";

        Assert.That(documented, Is.Not.Empty.And.EquivalentTo(used.Distinct()));
    }

    [Test]
    public void The_adapter_needs_two_of_AutoCADs_assemblies_and_no_package()
    {
        var others = typeof(Commands).Assembly.GetReferencedAssemblies()
            .Select(reference => reference.Name!)
            .Where(name => !name.StartsWith("System.", StringComparison.Ordinal) && name != "Microsoft.Win32.Primitives");

        Assert.That(others, Is.EquivalentTo(["accoremgd", "Acdbmgd"]));
    }

    [Test]
    public void Only_the_commands_and_the_host_folder_touch_AutoCAD()
    {
        string project = Repository.PathOf("src/Placement.AutoCad");

        var touching = Directory.EnumerateFiles(project, "*.cs", SearchOption.AllDirectories)
            .Where(file => File.ReadAllText(file).Contains("Autodesk.", StringComparison.Ordinal))
            .Select(file => Path.GetRelativePath(project, file).Split(Path.DirectorySeparatorChar)[0]);

        Assert.That(touching.Distinct(), Is.EquivalentTo(["Commands.cs", "Host"]));
    }

    [GeneratedRegex(@"`(\w+)[^`]*`")]
    private static partial Regex Member();
}
