using System.Text.Json;
using Placement.Dxf.Tests.Judge;
using static Placement.Tests.TagScript;

namespace Placement.Dxf.Tests;

public class EditingTests
{
    private static readonly string[] Versions = ["AC1009", "AC1012", "AC1014", "AC1015", "AC1021", "AC1032"];

    [Test]
    public void What_is_added_reads_back_in_every_version_and_form([ValueSource(nameof(Versions))] string version, [Values] bool binary)
    {
        DxfDocument bare = DxfDocument.Parse(Drawings.Parse(File("", header: $"9=$ACADVER|1={version}")).Saved(binary));
        DxfDocument edited = bare.WithResults().ToDocument();
        DxfShape[] shapes = [.. edited.ModelSpace()];
        using (Assert.EnterMultipleScope())
        {
            Assert.That(shapes[0].Type, Is.EqualTo(bare.Version < DxfVersion.R14 ? "POLYLINE" : "LWPOLYLINE"));
            Assert.That((shapes[0].Colour, shapes[0].Bands.Bounds()), Is.EqualTo(((short)1, (0.0, -0.25, 5.25, 2.25))));
            Assert.That(shapes[1].Colour, Is.EqualTo(3));
            Assert.That(shapes[4].Text!.Value, Is.EqualTo("Größe 壁"));
            Assert.That((shapes[5].Insert!.XAxis, shapes[5].Insert!.Attributes["name"]), Is.EqualTo((new DxfPoint(0, -2), "Lathe")));
            Assert.That(shapes[6].Position, Is.EqualTo(new DxfPoint(7, 8)));
            Assert.That(edited.Outline.Sections.Select(part => part.Name), Is.EqualTo(new[] { "HEADER", "TABLES", "BLOCKS", "ENTITIES" }));
            Assert.That(edited.Tags().Exists(tag => tag.StartsWith("100=", StringComparison.Ordinal)), Is.EqualTo(version != "AC1009"));
        }
    }

    [Test]
    public void A_new_layer_and_entity_have_the_tags_that_AutoCAD_requires()
    {
        DxfEditor editor = Drawings.Parse(File(
            "0=POINT|5=4F|0=POINT|5=4F|0=POINT|5=*",
            header: "9=$ACADVER|1=AC1015|9=$HANDSEED|5=20",
            tables: "0=TABLE|2=LTYPE|0=LTYPE|2=CONTINUOUS|0=ENDTAB|0=TABLE|2=LAYER|5=2|70=0|0=LAYER|2=0|102={X|360=9|102=}|390=E|0=ENDTAB|"
                + "0=TABLE|2=BLOCK_RECORD|0=BLOCK_RECORD|5=17|2=*MODEL_SPACE|0=ENDTAB")).Edit();
        editor.AddLayer("New", 3);
        editor.AddLayer("NEW", 4);
        editor.ModelSpace.AddPolyline("New", [new(0, 0), new(1, 2)]);
        Assert.That(
            string.Join('|', editor.ToDocument().Tags()),
            Does.Contain("9=$HANDSEED|5=52|").And.Contain("2=LAYER|5=2|70=2|")
                .And.Contain("0=LAYER|5=50|330=2|100=AcDbSymbolTableRecord|100=AcDbLayerTableRecord|"
                    + "2=New|70=0|62=3|6=Continuous|370=-3|390=E|0=ENDTAB")
                .And.Contain("0=LWPOLYLINE|5=51|330=17|100=AcDbEntity|8=New|100=AcDbPolyline|90=2|70=0|43=0|10=0|20=0|10=1|20=2|0=ENDSEC"));
    }

    [Test]
    public void Removal_takes_whole_entities_from_model_space_only()
    {
        DxfEditor editor = Drawings.Parse(File(
            "0=POLYLINE|8=OLD|0=VERTEX|8=0|0=SEQEND|0=INSERT|8=old|2=B|0=ATTRIB|8=0|0=SEQEND|0=POINT|8=OLD|67=1|0=POINT|8=KEPT",
            Block("B", "0=LINE|8=OLD"))).Edit();
        Assert.That(editor.RemoveEntities(layer => layer.Equals("OLD", StringComparison.OrdinalIgnoreCase)), Is.EqualTo(2));
        Assert.That(
            string.Join('|', editor.ToDocument().Tags()),
            Does.Contain("0=LINE|8=OLD").And.EndWith("2=ENTITIES|0=POINT|8=OLD|67=1|0=POINT|8=KEPT|0=ENDSEC"));
    }

    [Test]
    public void A_block_is_inserted_by_the_bytes_of_its_name()
    {
        DxfEditor editor = Drawings.Parse(File("", Block("S\u00e4ge", "0=POINT"))).Edit();
        editor.ModelSpace.AddInsert("0", "SÄGE", default);
        Assert.That(editor.ToDocument().Tags().Count(tag => tag == "2=S\u00e4ge"), Is.EqualTo(2));
    }

    [Test]
    public void Text_stays_text(
        [Values("100%%d", "a^Jb", @"\U+0041 \P", "0", "😀 Стены")] string text,
            [Values(DxfVersion.R2000, DxfVersion.R2018)] DxfVersion version)
    {
        DxfEditor editor = DxfDocument.Create(version: version).Edit();
        editor.ModelSpace.AddText("0", default, 1, $"{text}\n0\rEOF");
        Assert.That(editor.ToDocument().ModelSpace().Single().Text!.Value, Is.EqualTo($"{text} 0 EOF"));
    }

    [Test]
    public void What_would_spoil_the_file_is_refused()
    {
        DxfEditor editor = DxfDocument.Create().Edit();
        using (Assert.EnterMultipleScope())
        {
            Assert.Throws<ArgumentException>(() => editor.AddLayer("a\nb"));
            Assert.Throws<ArgumentException>(() => Drawings.Parse(File("")).Edit().AddLayer("no spaces in R12"));
            Assert.Throws<ArgumentException>(() => editor.ModelSpace.AddInsert("0", "Missing", default));
            Assert.Throws<ArgumentOutOfRangeException>(() => editor.ModelSpace.AddPoint("0", new DxfPoint(double.NaN, 0)));
        }
    }

    [Test]
    public void Ezdxf_finds_no_fault_in_a_new_drawing()
    {
        using var folder = new ScratchFolder();
        List<string> files = [];
        foreach (DxfVersion version in Enum.GetValues<DxfVersion>().Where(version => version >= DxfVersion.R2000))
        {
            DxfEditor editor = DxfDocument.Create(DxfUnits.Metres, version).WithResults();
            editor.ModelSpace.AddHatch("0", [[new(0, 0), new(9, 0), new(9, 9)], [new(6, 2, 1), new(8, 2, 1)]]);
            editor.SetView(default, new DxfPoint(10, 10));
            foreach (bool binary in new[] { false, true })
            {
                files.Add(folder.PathOf($"{version}-{binary}.dxf"));
                System.IO.File.WriteAllBytes(files[^1], editor.ToDocument().Saved(binary));
            }
        }

        JsonElement audits = Ezdxf.Ask("audit", files);
        Assert.That(files.SelectMany(file => audits.Strings(file, "findings")), Is.Empty);
        Assert.That(files.Select(file => audits.Strings(file, "entities").Length), Has.All.EqualTo(7));
    }
}
