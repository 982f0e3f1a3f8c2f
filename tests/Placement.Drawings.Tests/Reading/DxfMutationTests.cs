using System.Text;
using Placement.Core;
using Placement.Core.Geometry;
using Placement.Drawings.Reading;
using Placement.Dxf;
using static Placement.Tests.TagScript;

namespace Placement.Drawings.Tests.Reading;

/// <summary>Damaged files end in a plan or an <see cref="InputException"/>, never in another exception.</summary>
[Parallelizable(ParallelScope.All)]
public class DxfMutationTests
{
    private static readonly string[] Junk =
    [
        "", "0", "1", "-1", "2", "0.5", "360", "1e-300", "1e-9", "1e14", "1e300", "NaN", "32767", "99999999999", "x",
        "10", "20", "40", "42", "72", "92", "102", "\\U+D800", "\u00ff",
        "ENDSEC", "SECTION", "ENDBLK", "BLOCK", "INSERT", "VERTEX", "EOF", "M", "B", "SITE", "USERS", "FACILITY",
    ];

    /// <summary>One of every kind of entity, on layer 0 so that inserts give it each role in turn.</summary>
    private static readonly string Everything = Rectangle("0", 0, 0, 9, 9) + Lines("0", 0, 0, 4, 0, 4, 4) + """
        0=ARC|10=4|20=2|40=2|50=270|51=90|230=-1
        0=ELLIPSE|10=3|20=3|11=2|21=1|40=0.5|41=0|42=4
        0=LWPOLYLINE|70=1|43=0.5|10=1|20=1|42=0.4|10=5|20=1|10=5|20=6
        0=POLYLINE|70=0|0=VERTEX|10=1|20=2|40=1|42=-1|0=VERTEX|10=3|20=2|0=SEQEND
        0=SPLINE|71=2|40=0|40=0|40=0|40=1|40=1|40=1|41=1|41=2|41=1|10=0|20=0|10=2|20=5|10=4|20=0
        0=SPLINE|70=1|11=1|21=1|11=5|21=2|11=3|21=6
        0=HATCH|91=2|92=1|72=1|10=0|20=4|11=8|21=4|72=2|10=4|20=4|40=4|50=0|51=180|73=1
        92=0|72=3|10=4|20=6|11=1|21=0|40=0.5|50=0|51=360|75=0
        0=SOLID|10=0|20=0|11=1|21=0|12=0|22=1|13=1|23=1
        0=MLINE|71=1|11=0|12=1|23=1|74=2|41=0|41=0|74=2|41=1|41=0|11=9|12=1|23=1|74=2|41=0|41=0|74=2|41=1|41=0
        0=MTEXT|10=1|20=1|40=1|71=5|1={\fArial;Saw}\Pw=2
        0=POINT|10=2|20=0
        """;

    private static readonly string Script = File(
        "0=INSERT|5=30|102={ACAD_XDICTIONARY|360=A|102=}|8=BARRIERS|2=B|10=20|41=2|50=30|70=2|44=30|0=INSERT|8=FACILITY|2=M|41=-1|42=2|"
        + "0=INSERT|8=SITE|2=M|41=9|42=9|0=INSERT|8=KEEPOUT|2=M|0=INSERT|8=USERS|2=M|0=ATTRIB|2=WEIGHT|1=2|0=SEQEND|"
        + "0=POINT|8=USERS|10=5|20=5|0=TEXT|8=USERS|10=5|20=5|40=1|1=Lathe w=2 g=5",
        Block("M", Everything) + Block("B", "0=INSERT|2=M|10=1"),
        "0=TABLE|2=LAYER|5=2|70=1|0=LAYER|5=3|2=0|62=7|390=F|0=ENDTAB|0=TABLE|2=BLOCK_RECORD|0=BLOCK_RECORD|5=1F|2=*Model_Space|0=ENDTAB",
        "9=$ACADVER|1=AC1015|9=$DWGCODEPAGE|3=ANSI_1252|9=$HANDSEED|5=40|9=$INSUNITS|70=6",
        "0=DICTIONARY|5=A|3=ACAD_FILTER|360=B|0=DICTIONARY|5=B|3=SPATIAL|360=C|0=SPATIAL_FILTER|5=C|10=0|20=-1|10=6|20=6|71=1");

    /// <summary>Set PLACEMENT_MUTATIONS for a longer run.</summary>
    private static int Rounds => int.TryParse(Environment.GetEnvironmentVariable("PLACEMENT_MUTATIONS"), out int rounds) ? rounds : 40;

    [Test]
    public void Changed_lines_end_in_a_plan_or_a_clear_error([Values(1, 2)] int seed)
    {
        var random = new Random(seed);
        Survive(() =>
        {
            List<string> lines = [.. Encoding.Latin1.GetString(Bytes(Script)).Split('\n')];
            for (int change = random.Next(1, 5); change > 0; change--)
            {
                int at = random.Next((lines.Count / 2) - 2) * 2;
                switch (random.Next(8))
                {
                    case 0:
                        lines.RemoveRange(at, random.Next(1, 5));
                        break;
                    case 1:
                        lines.InsertRange(at, lines.GetRange(random.Next((lines.Count / 2) - 2) * 2, 4));
                        break;
                    default:
                        lines[at + Math.Min(random.Next(8), 1)] = Junk[random.Next(Junk.Length)];
                        break;
                }
            }

            return Encoding.Latin1.GetBytes(string.Join('\n', lines));
        });
    }

    [Test]
    public void Changed_bytes_end_in_a_plan_or_a_clear_error([Values] bool binary)
    {
        var random = new Random(binary ? 3 : 4);
        using var stream = new MemoryStream();
        Plans.Document(Script).Save(stream, binary);
        Survive(() =>
        {
            byte[] bytes = stream.ToArray();
            for (int change = random.Next(1, 4); change > 0; change--)
            {
                bytes[random.Next(bytes.Length)] = (byte)(random.Next(3) == 0 ? random.Next(256) : '0' + random.Next(10));
            }

            return random.Next(10) == 0 ? bytes[..random.Next(bytes.Length)] : bytes;
        });
    }

    private static void Survive(Func<byte[]> mutate)
    {
        int plans = 0;
        for (int round = 0; round < Rounds; round++)
        {
            byte[] bytes = mutate();
            using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
            try
            {
                Use(DxfPlanReader.Naming("plan.dxf", () => DxfDocument.Parse(bytes)), patience.Token);
                plans++;
            }
            catch (InputException refusal)
            {
                Assert.That(refusal.Message, Does.StartWith("plan.dxf: "));
            }
        }

        Assert.That(plans, Is.InRange(Rounds / 10, Rounds - 1), "Both outcomes must be reached.");
    }

    private static void Use(DxfDocument document, CancellationToken cancellation)
    {
        DxfEditor editor = document.Edit();
        editor.RemoveEntities(layer => layer == "KEEPOUT");
        editor.AddLayer("PF_ROUTES");
        editor.ModelSpace.AddPoint("PF_ROUTES", default);
        Assert.That(editor.ToDocument().Layers.Select(layer => layer.Name), Does.Contain("PF_ROUTES"));

        Plan plan = DxfPlanReader.Read(document, "plan.dxf", new(), cancellation).Plan;
        IEnumerable<Point> points = plan.Barriers.Concat(plan.Site).Concat(plan.KeepOuts).SelectMany(area => area.Holes.Append(area.Outer))
            .Concat(plan.Walls).Append(plan.Facility.Outline).SelectMany(ring => ring).Concat(plan.Users.Select(user => user.Position));
        Assert.That(points.All(point => double.IsFinite(point.X + point.Y)) && plan.Facility.Outline.Count > 2);
        _ = Backdrop.Of(document, cancellation: cancellation);
        DxfPlanReader.Naming("plan.dxf", () => document.Save(Stream.Null, !document.IsBinary, cancellation));
    }
}
