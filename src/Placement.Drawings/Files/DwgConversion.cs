using System.ComponentModel;
using System.Diagnostics;
using Placement.Dxf;

namespace Placement.Drawings.Files;

/// <summary>Reads a DWG file through a converter. It gets a copy under a plain name, and so cannot harm the original.</summary>
internal static class DwgConversion
{
    private const string ByHand = "Save it as DXF from your CAD program (SAVEAS or DXFOUT), or open it in AutoCAD and type PLACEFACILITY.";

    private static readonly TimeSpan Glance = TimeSpan.FromMilliseconds(50);

    /// <summary>Tries each converter until one gives a whole DXF file. Every failure is an <see cref="InputException"/>.</summary>
    public static DxfDocument Read(string path, IReadOnlyList<DwgConverter> converters, CancellationToken cancellation)
    {
        List<string> failures = [];
        foreach (DwgConverter converter in converters)
        {
            DirectoryInfo? folder = null;
            try
            {
                folder = Directory.CreateTempSubdirectory("placefacility-");
                return Convert(path, converter, folder, cancellation);
            }
            catch (Exception cause) when (cause is IOException or UnauthorizedAccessException or Win32Exception or DxfException)
            {
                string why = cause is Win32Exception start ? $"it could not be started: {new Win32Exception(start.NativeErrorCode).Message}"
                    : cause is DxfException flaw ? $"its output is no whole DXF file ({flaw.Code})"
                    : cause.Message.TrimEnd('.');
                failures.Add($"{converter.Program}: {why}.");
            }
            finally
            {
                Remove(folder);
            }
        }

        throw converters.Count > 0
            ? new InputException("dwg-failed", $"{path}: this DWG file could not be converted. {string.Join(' ', failures)} {ByHand}")
            : new InputException(
                "dwg-file",
                $"{path}: this is a DWG file, and no converter was found. Install ODA File Converter or LibreDWG's dwg2dxf, "
                + $"or name one in {DwgConverter.ProgramVariable}. Otherwise: {ByHand}");
    }

    private static DxfDocument Convert(string path, DwgConverter converter, DirectoryInfo folder, CancellationToken cancellation)
    {
        string dwg = Path.Join(folder.CreateSubdirectory("in").FullName, "plan.dwg");
        string dxf = Path.Join(folder.CreateSubdirectory("out").FullName, "plan.dxf");
        using (FileStream original = InputFile.Open(path), copy = File.Create(dwg))
        {
            original.CopyTo(copy);
        }

        (int exit, string said) = Run(converter, dwg, dxf, cancellation);
        string ending = $"exit code {exit}{(said.Length > 0 ? $", {InputFile.Quote(said)}" : "")}";
        DxfDocument document = new FileInfo(dxf) is { Exists: true, Length: > 0 }
            ? Mended(DxfDocument.Load(dxf, cancellation))
            : throw new IOException($"it wrote no DXF file ({ending})");

        return document.Noting(exit == 0 || !converter.ExitsCleanly
            ? new DxfNotice("dwg-converted", $"The DWG file was converted by {converter.Program}.") { IsInformation = true }
            : new DxfNotice(
                "dwg-doubtful", $"{converter.Program} converted the DWG file with errors ({ending}), so parts may be missing."));
    }

    /// <summary>LibreDWG may switch every layer off, or leave out SEQENDs. A result would then open blank, or not at all.</summary>
    private static DxfDocument Mended(DxfDocument document)
    {
        DxfEditor editor = document.Edit();
        bool isDark = document.Layers.Count > 1 && document.Layers.All(layer => layer.IsOff);
        if (isDark)
        {
            editor.SwitchLayersOn();
        }

        return editor.EndSequences() || isDark ? editor.ToDocument() : document;
    }

    /// <summary>Returns the exit code and the last line printed. The converter and its children never outlive the call.</summary>
    private static (int Exit, string Said) Run(DwgConverter converter, string dwg, string dxf, CancellationToken cancellation)
    {
        using Process process = Process.Start(new ProcessStartInfo(converter.Program, converter.Arguments(dwg, dxf))
        {
            WorkingDirectory = Path.GetDirectoryName(dwg),
            CreateNoWindow = true,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        try
        {
            process.StandardInput.Close();
            Task<string>[] lastLines = [LastLine(process.StandardError), LastLine(process.StandardOutput)];
            for (long start = Stopwatch.GetTimestamp(); !process.WaitForExit(Glance);)
            {
                cancellation.ThrowIfCancellationRequested();
                if (Stopwatch.GetElapsedTime(start) > converter.TimeLimit)
                {
                    throw new IOException(FormattableString.Invariant(
                        $"it was stopped after {converter.TimeLimit.TotalSeconds} s. {DwgConverter.SecondsVariable} sets that limit"));
                }

                if (new FileInfo(dxf) is { Exists: true, Length: > DxfLimits.FileBytes })
                {
                    throw new IOException($"it was stopped, as its output passed the limit of {DxfLimits.FileBytes >> 30} GB");
                }
            }

            // Ctrl-C reaches the converter too. A child that it left behind may keep its streams open.
            cancellation.ThrowIfCancellationRequested();
            Task.WaitAll(lastLines, (int)(20 * Glance.TotalMilliseconds), cancellation);
            return (process.ExitCode, lastLines.Where(line => line.IsCompletedSuccessfully).Select(line => line.Result)
                .FirstOrDefault(line => line.Length > 0) ?? "");
        }
        finally
        {
            process.Kill(entireProcessTree: true);
            process.WaitForExit(20 * Glance);
        }
    }

    private static async Task<string> LastLine(StreamReader stream)
    {
        const int Kept = 1000;
        char[] buffer = new char[4096];
        string tail = "";
        for (int count; (count = await stream.ReadAsync(buffer).ConfigureAwait(false)) > 0;)
        {
            tail += new string(buffer, 0, count);
            tail = tail[Math.Max(tail.Length - Kept, 0)..];
        }

        // AutoCAD's console prints UTF-16.
        return tail.Replace("\0", "", StringComparison.Ordinal).TrimEnd().Split('\n')[^1].Trim();
    }

    private static void Remove(DirectoryInfo? folder)
    {
        try
        {
            folder?.Delete(recursive: true);
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException)
        {
            // A temporary file that stays behind does less harm than losing the result.
        }
    }
}
