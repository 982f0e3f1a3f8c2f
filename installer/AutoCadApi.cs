using System.Diagnostics;
using System.Reflection;

namespace Placement.Installer;

/// <summary>A failure whose message gives the cause and the fix.</summary>
internal sealed class BuildException(string message) : Exception(message);

/// <summary>What the adapter is compiled against.</summary>
/// <param name="Property">The value of the AutoCadApi build property.</param>
/// <param name="IsDouble">Whether it is the test double, which proves nothing about Autodesk's signatures.</param>
/// <param name="Series">The one release that the build suits, such as R25.1, or null for all of them.</param>
internal sealed record AutoCadApi(string Property, bool IsDouble, string? Series)
{
    public static AutoCadApi Parse(string text)
    {
        if (text is "double" or "packages")
        {
            return new(text, text == "double", null);
        }

        string folder = Path.TrimEndingDirectorySeparator(Path.GetFullPath(text));
        string assembly = Path.Combine(folder, "accoremgd.dll");
        if (!File.Exists(assembly))
        {
            throw new BuildException($"There is no {assembly}. Give --autocad the folder that holds acad.exe, or 'packages'.");
        }

        bool isDouble = FileVersionInfo.GetVersionInfo(assembly).ProductName == "PlacementAddin test double";
        return new(folder, isDouble, $"R{AssemblyName.GetAssemblyName(assembly).Version!.ToString(2)}");
    }
}
