using System.Text;
using static Placement.Tests.TagScript;

namespace Placement.Dxf.Tests;

/// <summary>From bytes to records: forms, encodings and damage.</summary>
public class ReadingTests
{
    private static readonly string OneLine = File(Lines("Walls", 1.5, 2, 3, 4));

    private static IEnumerable<TestCaseData> Spellings()
    {
        string text = Encoding.ASCII.GetString(Bytes(OneLine));
        TestCaseData Case(string name, byte[] bytes) => new TestCaseData(bytes).SetArgDisplayNames(name);
        TestCaseData Changed(string name, string from, string to) => Case(name, Encoding.ASCII.GetBytes(text.Replace(from, to)));
        yield return Changed("CRLF", "\n", "\r\n");
        yield return Changed("CR", "\n", "\r");
        yield return Changed("CRCRLF", "\n", "\r\r\n");
        yield return Changed("mixed line ends", "0\n", "0\r\n");
        yield return Changed("padding", "\n", " \t\n  ");
        yield return Changed("no last line end", "EOF\n", "EOF");
        yield return Changed("no EOF", "\n0\nEOF\n", "");
        yield return Changed("junk after EOF", "EOF\n", "EOF\u001a junk\nmore");
        yield return Changed("no ENDSEC", "0\nENDSEC\n", "");
        yield return Changed("comment after SECTION", "SECTION\n", "SECTION\n999\nnote\n");
        yield return Changed("blank lines", "0\nLINE", "\n\n0\nLINE");
        yield return Changed("decimal comma", "1.5", "1,5");
        yield return Changed("exponent", "1.5", "+15E-1");
        yield return Changed("lower case", "LINE", "line");
        foreach (Encoding encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32 })
        {
            yield return Case($"{encoding.WebName} with a mark", [.. encoding.Preamble, .. encoding.GetBytes(text)]);
        }
    }

    [TestCaseSource(nameof(Spellings))]
    public void A_file_is_read_and_added_to_however_it_is_spelled(byte[] bytes)
    {
        byte[] edited = DxfDocument.Parse(bytes).WithResults().Saved();
        DxfShape[] shapes = [.. DxfDocument.Parse(edited).ModelSpace()];
        using (Assert.EnterMultipleScope())
        {
            Assert.That(shapes[0].Paths[0].Points.Rounded(), Is.EqualTo(new[] { (1.5, 2.0), (3.0, 4.0) }));
            Assert.That(shapes[0].Layer.Name, Is.EqualTo("Walls"));
            Assert.That(shapes.Count(shape => shape.Parent is null), Is.EqualTo(7));
            Assert.That(edited[0] >= 0xEF, Is.EqualTo(bytes[0] >= 0xEF), "The byte-order mark stays.");
        }
    }

    [TestCase("AC1015", "ANSI_1251", "\u00d1\u00f2\u00e5\u00ed\u00fb", "Стены")]
    [TestCase("AC1015", "ansi_932", "\u0095\\\u0083\\", "表ソ")]
    [TestCase("AC1012", "dos850", "T\u0081r", "Tür")]
    [TestCase("AC1018", "MAC-ROMAN", "T\u009fr", "Tür")]
    [TestCase("AC1018", "UNDEFINED", "T\u00fcr", "Tür")]
    [TestCase("AC1018", "ANSI_99999", "T\u00fcr", "Tür")]
    [TestCase("AC1018", "ANSI_1200", "T\u00fcr", "Tür")]
    [TestCase("AC1018", "ISO8859-2", "\u00a6ciana", "Ściana")]
    [TestCase("AC1021", "ANSI_1251", "T\u00c3\u00bcr", "Tür")]
    [TestCase("AC1015", "ANSI_1252", "T\u00c3\u00bcr", "Tür")]
    [TestCase("AC1027", "ANSI_1252", "T\u00fcr", "Tür")]
    [TestCase("AC1015", "ANSI_936", "\u00c7\u00bd", "墙")]
    [TestCase("AC1009", "", "T\\U+00FCr", "Tür")]
    [TestCase("AC1014", "", "\\M+5C7BD", "墙")]
    public void Names_are_decoded(string version, string codePage, string bytes, string name)
    {
        DxfDocument document =
            Drawings.Parse(File(Lines(bytes, 0, 0, 1, 1), header: $"9=$ACADVER|1={version}|9=$DWGCODEPAGE|3={codePage}"));
        Assert.That(document.ModelSpace().Single().Layer.Name, Is.EqualTo(name));
    }

    [TestCase("first\nsecond")]
    [TestCase("first\n\nthird")]
    [TestCase("Room\n101")]
    [TestCase("")]
    public void A_line_break_in_a_text_does_not_shift_the_pairs(string text)
    {
        string file = Encoding.ASCII.GetString(Bytes(File("0=TEXT|1=@|10=1.5|20=2.5|7=Standard|" + Lines("A", 0, 0, 1, 1))));
        DxfShape[] shapes = [.. DxfDocument.Parse(Encoding.ASCII.GetBytes(file.Replace("@", text))).ModelSpace()];
        Assert.That((shapes[0].Text!.Value, shapes[0].Position, shapes[1].Type), Is.EqualTo((text, new DxfPoint(1.5, 2.5), "LINE")));
    }

    [TestCase("", "not-dxf", "empty")]
    [TestCase("name,x,y\nLathe,1,2\n", "not-dxf", "not a DXF")]
    [TestCase("1\n2\n3\n4\n", "not-dxf", "not a DXF")]
    [TestCase("%PDF-1.7", "not-dxf", "PDF")]
    [TestCase("AC1032\0\0\0\0\0", "dwg-file", "PLACEFACILITY")]
    [TestCase("0\nSECTION\n2\nENTITIES\n0\nLINE\n10\n1", "cut-short", "line 8")]
    [TestCase("0\nSECTION\n2\nHEADER\n0\nENDSEC\n", "cut-short", "export it again")]
    [TestCase("0\nSECTION\n2\nENTITIES\n0\nLINE\n10\n1.0\n2.0\n20\n0\nENDSEC\n0\nEOF\n", "damaged", "line 9")]
    [TestCase("AutoCAD Binary DXF\r\n\u001a\0\0\0SECTION\0\u0002\0ENTI", "cut-short", "byte 38")]
    public void A_bad_file_is_refused_with_its_cause(string content, string code, string hint)
    {
        DxfException refusal = Assert.Throws<DxfException>(() => DxfDocument.Parse(Encoding.Latin1.GetBytes(content)))!;
        Assert.That(refusal, Has.Property("Code").EqualTo(code).And.Message.Contains(hint));
    }

    [Test]
    public void A_file_cut_anywhere_before_the_end_of_its_entities_is_refused([Values] bool binary)
    {
        byte[] whole = Drawings.Parse(OneLine).Saved(binary);
        for (int length = 0; length < whole.AsSpan().IndexOf("ENDSEC"u8) + 6; length++)
        {
            Assert.Throws<DxfException>(() => DxfDocument.Parse(whole[..length]), $"at {length}");
        }
    }

    [Test]
    public void Conversion_keeps_every_kind_of_value([Values("AC1009", "AC1032")] string version)
    {
        const string Values = "0=X|40=0.30000000000000004|41=-1E+300|70=-5|90=2000000000|160=9007199254740993|290=1|310=00FF10|1=|1071=7";
        DxfDocument text = Drawings.Parse(File(Values, header: $"9=$ACADVER|1={version}"));
        DxfDocument back = DxfDocument.Parse(DxfDocument.Parse(text.Saved(binary: true)).Saved(binary: false));
        Assert.That(string.Join('|', back.Tags()), Does.Contain(Values));
    }

    [Test]
    public void Conversion_to_binary_tells_what_it_cannot_carry()
    {
        Assert.That(Drawings.Parse("999=note|" + OneLine).Save(Stream.Null, binary: true).Single().Code, Is.EqualTo("comments-dropped"));
        Assert.That(
            () => Drawings.Parse(File("0=X|70=70000")).Saved(binary: true), Throws.TypeOf<DxfException>().With.Message.Contains("line 8"));
    }
}
