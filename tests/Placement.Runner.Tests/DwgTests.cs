using System.Diagnostics;
using System.Runtime.Versioning;
using System.Text;
using System.Text.RegularExpressions;
using Placement.Drawings;
using Placement.Drawings.Files;
using Placement.Dxf;

namespace Placement.Runner.Tests;

/// <summary>DWG files, through LibreDWG where it is installed, and through shell scripts that stand in for the converters.</summary>
[Platform(Exclude = "Win", Reason = "The converters here are scripts.")]
[UnsupportedOSPlatform("windows")]
internal sealed class DwgTests : RunnerFixture
{
    private static readonly string Shop = Repository.PathOf("sample-drawings/machine-shop.dxf");

    [Test]
    public void A_real_conversion_solves_as_its_DXF_does()
    {
        string? converter = Environment.GetEnvironmentVariable("PLACEMENT_TEST_DWG2DXF");
        if (string.IsNullOrEmpty(converter))
        {
            Assert.Ignore("Needs LibreDWG: put the full path of its dwg2dxf in PLACEMENT_TEST_DWG2DXF.");
        }

        File.Copy(Repository.PathOf("tests/dwg/machine-shop.dwg"), PathOf("Werkstatt ä.dwg"));
        string host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        using Process process = Process.Start(
            new ProcessStartInfo(
                host, [typeof(CommandLine).Assembly.Location, "solve", PathOf("Werkstatt ä.dwg"), "--json", PathOf("r.json")])
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                Environment = { [DwgConverter.ProgramVariable] = converter },
            })!;
        Assert.That(process.StandardError.ReadToEnd(), Does.Contain("converted by").And.Not.Contain("warning").And.Not.Contain("error"));
        process.WaitForExit();
        Assert.That(ReadJson("r.json").Number("objective"), Is.EqualTo(69.96).Within(1e-6));
        Assert.That(DxfDocument.Load(PathOf("Werkstatt ä.placed.dxf")).Layers.Where(layer => layer.IsOff), Is.Empty);
    }

    [TestCase("dwg2dxf", """[ "$1 $2" = "-y -o" ] && [ -s "$4" ] && cp "$SHOP" "$3" """, true)]
    [TestCase("dwg2dxf", """cp "$SHOP" "$3"; exit 1""", false)]
    [TestCase(
        "ODAFileConverter", """[ "$3 $4 $5 $6" = "ACAD2018 DXF 0 0" ] && [ -s "$1/$7" ] && cp "$SHOP" "$2/plan.dxf"; exit 139""", true)]
    [TestCase("accoreconsole", """[ "$1 $3" = "/i /s" ] && [ -s "$2" ] && cp "$SHOP" "$(grep '^"' "$4" | tr -d '"\r')" """, true)]
    public void Each_converter_is_found_and_given_its_own_command_line(string name, string script, bool isClean)
    {
        Install(name, script);
        DxfDocument document = Convert();
        Assert.That((document.Units, document.Notices.Single().IsInformation), Is.EqualTo((DxfUnits.Metres, isClean)));
    }

    [Test]
    public void Layers_that_a_converter_writes_as_all_off_are_switched_on()
    {
        string layers = string.Concat("0 WALLS".Split(' ').Select(name => $"0\nLAYER\n2\n{name}\n70\n0\n62\n-7\n"));
        Write("dark.dxf", $"0\nSECTION\n2\nTABLES\n0\nTABLE\n2\nLAYER\n{layers}0\nENDTAB\n0\nENDSEC\n0\nEOF\n");
        Install("dwg2dxf", $"""cp "{PathOf("dark.dxf")}" "$3" """);
        Assert.That(Convert().Layers.Select(layer => layer.IsOff), Is.EqualTo([false, false]));
    }

    [Test]
    public void Attributes_that_a_converter_leaves_open_are_ended()
    {
        string whole = File.ReadAllText(Shop).ReplaceLineEndings("\n");
        Write("open.dxf", Regex.Replace(whole, @"(?m)^ *0\nSEQEND\n(?: *[1-9]\d*\n.*\n)*", ""));
        Assert.That(Read("open.dxf"), Does.Not.Contain("SEQEND"));
        Install("dwg2dxf", $"""cp "{PathOf("open.dxf")}" "$3" """);
        using var saved = new MemoryStream();
        Convert().Edit().Save(saved);
        Assert.That(Types(Encoding.UTF8.GetString(saved.ToArray())), Does.Contain("SEQEND").And.EqualTo(Types(whole)));

        static string[] Types(string dxf) =>
            [.. dxf.Split('\n', StringSplitOptions.TrimEntries).Chunk(2).Where(tag => tag[0] == "0").Select(tag => tag[1])];
    }

    [Test]
    public void The_next_converter_is_tried_and_none_can_harm_the_original()
    {
        Install("ODAFileConverter", """echo spoilt > "$1/$7" """);
        Install("dwg2dxf", """grep -q AC1032 "$4" && cp "$SHOP" "$3" """);
        Assert.That(Convert().Notices.Single().Message, Does.Contain("dwg2dxf"));
        Assert.That(Read("plan.dwg"), Is.EqualTo("AC1032"));
    }

    [TestCase("echo 'ERROR: bad sentinel' >&2; exit 3", "exit code 3, 'ERROR: bad sentinel'")]
    [TestCase("""head -c 5000 "$SHOP" > "$3" """, "no whole DXF")]
    [TestCase("""cp "$4" "$3" """, "no whole DXF")]
    public void A_failure_is_told_with_its_cause(string script, string words)
    {
        Install("dwg2dxf", script);
        Assert.That(() => Convert(), Throws.TypeOf<InputException>().With.Message.StartWith(PathOf("plan.dwg")).And.Message.Contain(words));
    }

    [TestCase(null, "Install ODA File Converter")]
    [TestCase("no-such-converter", "could not be started")]
    public void A_missing_converter_is_told(string? named, string words) =>
        Assert.That(() => Convert(named: named), Throws.TypeOf<InputException>().With.Message.Contain(words));

    [Test]
    public void A_converter_that_hangs_is_stopped_by_the_time_limit()
    {
        Install("dwg2dxf", "sleep 60");
        Assert.That(() => Convert(seconds: "0.2"), Throws.TypeOf<InputException>().With.Message.Contain("stopped after 0.2 s"));
    }

    [Test]
    public void Cancelling_stops_the_converter_and_removes_its_files()
    {
        Install("dwg2dxf", $"""echo "$$ $4" > "{PathOf("begun")}"; mv "{PathOf("begun")}" "{PathOf("running")}"; sleep 60""");
        using var source = new CancellationTokenSource();
        Task.Run(() =>
        {
            SpinWait.SpinUntil(() => File.Exists(PathOf("running")), TimeSpan.FromSeconds(30));
            source.Cancel();
        });
        Assert.That(() => Convert(cancellation: source.Token), Throws.InstanceOf<OperationCanceledException>());
        string[] running = Read("running").Trim().Split(' ', 2);
        Assert.That(() => Process.GetProcessById(int.Parse(running[0], System.Globalization.CultureInfo.InvariantCulture)),
            Throws.ArgumentException);
        Assert.That(running[1], Does.Not.Exist);
    }

    private void Install(string name, string script)
    {
        Write($"bin/{name}", $"#!/bin/sh\nSHOP='{Shop}'\n{script}\n");
        File.SetUnixFileMode(PathOf($"bin/{name}"), UnixFileMode.UserRead | UnixFileMode.UserExecute);
    }

    private DxfDocument Convert(string? named = null, string? seconds = null, CancellationToken cancellation = default)
    {
        Write("plan.dwg", "AC1032");
        string? Variable(string name) => name switch
        {
            "PATH" => PathOf("bin"),
            DwgConverter.ProgramVariable => named,
            DwgConverter.SecondsVariable => seconds,
            _ => null,
        };
        return DwgConversion.Read(PathOf("plan.dwg"), DwgConverter.Installed(Variable), cancellation);
    }
}
