using System.Text;
using Placement.Dxf.Tags;

namespace Placement.Dxf.Editing;

/// <summary>The tables, blocks and objects that AutoCAD expects of every drawing from R2000 on.</summary>
internal static class EmptyDrawing
{
    public const double ViewAspect = 1.6;

    private const string Entry = "100=AcDbSymbolTableRecord";
    private const string Solid = "72=65|73=0|40=0.0";
    private const string Origin = "10=0.0|20=0.0|30=0.0";

    public static byte[] Bytes(DxfVersion version, DxfUnits units)
    {
        var tags = new TagWriter(TagForm.Text);
        foreach (string tag in Template(version, units).Split(['|', '\n'], StringSplitOptions.TrimEntries))
        {
            int split = tag.IndexOf('=');
            tags.Text(int.Parse(tag.AsSpan(0, split), provider: null), Encoding.ASCII.GetBytes(tag[(split + 1)..]));
        }

        return tags.Written.ToArray();
    }

    /// <summary>Tags as code=value, parted by bars and line breaks.</summary>
    private static string Template(DxfVersion version, DxfUnits units) => $"""
        0=SECTION|2=HEADER|9=$ACADVER|1=AC{(int)version}|9=$DWGCODEPAGE|3=ANSI_1252|9=$INSBASE|{Origin}|9=$HANDSEED|5=30
        9=$MEASUREMENT|70={(units is DxfUnits.Inches or DxfUnits.Feet or DxfUnits.Yards or DxfUnits.Miles ? 0 : 1)}
        9=$INSUNITS|70={(int)units}|9=$EXTNAMES|290=1|9=$PSTYLEMODE|290=1|0=ENDSEC
        0=SECTION|2=CLASSES
        {Class("ACDBDICTIONARYWDFLT", "AcDbDictionaryWithDefault", version)}
        {Class("ACDBPLACEHOLDER", "AcDbPlaceHolder", version)}
        {Class("LAYOUT", "AcDbLayout", version)}
        0=ENDSEC
        0=SECTION|2=TABLES
        {Table("VPORT", "1", 1)}
        0=VPORT|5=10|330=1|{Entry}|100=AcDbViewportTableRecord|2=*Active|70=0|10=0.0|20=0.0|11=1.0|21=1.0|12=50.0|22=30.0
        13=0.0|23=0.0|14=1.0|24=1.0|15=1.0|25=1.0|16=0.0|26=0.0|36=1.0|17=0.0|27=0.0|37=0.0|40=100.0|41=1.6|42=50.0|43=0.0|44=0.0
        50=0.0|51=0.0|71=0|72=1000|73=1|74=3|75=0|76=0|77=0|78=0|281=0|65=1|146=0.0|0=ENDTAB
        {Table("LTYPE", "2", 3)}
        0=LTYPE|5=11|330=2|{Entry}|100=AcDbLinetypeTableRecord|2=ByBlock|70=0|3=|{Solid}
        0=LTYPE|5=12|330=2|{Entry}|100=AcDbLinetypeTableRecord|2=ByLayer|70=0|3=|{Solid}
        0=LTYPE|5=13|330=2|{Entry}|100=AcDbLinetypeTableRecord|2=Continuous|70=0|3=Solid line|{Solid}|0=ENDTAB
        {Table("LAYER", "3", 1)}
        0=LAYER|5=14|330=3|{Entry}|100=AcDbLayerTableRecord|2=0|70=0|62=7|6=Continuous|370=-3|390=24|0=ENDTAB
        {Table("STYLE", "4", 1)}
        0=STYLE|5=15|330=4|{Entry}|100=AcDbTextStyleTableRecord|2=Standard|70=0|40=0.0|41=1.0|50=0.0|71=0|42=2.5|3=txt|4=|0=ENDTAB
        {Table("VIEW", "5", 0)}|0=ENDTAB
        {Table("UCS", "6", 0)}|0=ENDTAB
        {Table("APPID", "7", 1)}
        0=APPID|5=16|330=7|{Entry}|100=AcDbRegAppTableRecord|2=ACAD|70=0|0=ENDTAB
        {Table("DIMSTYLE", "8", 1)}|100=AcDbDimStyleTable|71=0
        0=DIMSTYLE|105=17|330=8|{Entry}|100=AcDbDimStyleTableRecord|2=Standard|70=0|340=15|0=ENDTAB
        {Table("BLOCK_RECORD", "9", 2)}
        0=BLOCK_RECORD|5=18|330=9|{Entry}|100=AcDbBlockTableRecord|2=*Model_Space|340=25
        0=BLOCK_RECORD|5=19|330=9|{Entry}|100=AcDbBlockTableRecord|2=*Paper_Space|340=26|0=ENDTAB
        0=ENDSEC
        0=SECTION|2=BLOCKS
        0=BLOCK|5=1A|330=18|100=AcDbEntity|8=0|100=AcDbBlockBegin|2=*Model_Space|70=0|{Origin}|3=*Model_Space|1=
        0=ENDBLK|5=1B|330=18|100=AcDbEntity|8=0|100=AcDbBlockEnd
        0=BLOCK|5=1C|330=19|100=AcDbEntity|67=1|8=0|100=AcDbBlockBegin|2=*Paper_Space|70=0|{Origin}|3=*Paper_Space|1=
        0=ENDBLK|5=1D|330=19|100=AcDbEntity|67=1|8=0|100=AcDbBlockEnd
        0=ENDSEC
        0=SECTION|2=ENTITIES|0=ENDSEC
        0=SECTION|2=OBJECTS
        0=DICTIONARY|5=20|330=0|100=AcDbDictionary|281=1|3=ACAD_GROUP|350=21|3=ACAD_LAYOUT|350=22|3=ACAD_MLINESTYLE|350=27
        3=ACAD_PLOTSETTINGS|350=29|3=ACAD_PLOTSTYLENAME|350=23
        0=DICTIONARY|5=21|{OwnedBy("20")}|100=AcDbDictionary|281=1
        0=DICTIONARY|5=22|{OwnedBy("20")}|100=AcDbDictionary|281=1|3=Layout1|350=26|3=Model|350=25
        0=ACDBDICTIONARYWDFLT|5=23|{OwnedBy("20")}|100=AcDbDictionary|281=1|3=Normal|350=24|100=AcDbDictionaryWithDefault|340=24
        0=ACDBPLACEHOLDER|5=24|{OwnedBy("23")}
        {Layout("Model", "25", "18", 0)}
        {Layout("Layout1", "26", "19", 1)}
        0=DICTIONARY|5=27|{OwnedBy("20")}|100=AcDbDictionary|281=1|3=Standard|350=28
        0=MLINESTYLE|5=28|{OwnedBy("27")}|100=AcDbMlineStyle|2=Standard|70=0|3=|62=256|51=90.0|52=90.0|71=2
        49=0.5|62=256|6=BYLAYER|49=-0.5|62=256|6=BYLAYER
        0=DICTIONARY|5=29|{OwnedBy("20")}|100=AcDbDictionary|281=1
        0=ENDSEC|0=EOF
        """;

    private static string Class(string record, string name, DxfVersion version) =>
        $"0=CLASS|1={record}|2={name}|3=ObjectDBX Classes|90=0{(version >= DxfVersion.R2004 ? "|91=0" : "")}|280=0|281=0";

    private static string Table(string name, string handle, int count) =>
        $"0=TABLE|2={name}|5={handle}|330=0|100=AcDbSymbolTable|70={count}";

    private static string OwnedBy(string handle) => $"102={{ACAD_REACTORS|330={handle}|102=}}|330={handle}";

    private static string Layout(string name, string handle, string block, int tab) => $"""
        0=LAYOUT|5={handle}|{OwnedBy("22")}|100=AcDbPlotSettings|1=|2=none_device|4=|6=|40=0.0|41=0.0|42=0.0|43=0.0|44=420.0|45=297.0
        46=0.0|47=0.0|48=0.0|49=0.0|140=0.0|141=0.0|142=1.0|143=1.0|70={(tab == 0 ? 1712 : 688)}|72=1|73=0|74={(tab == 0 ? 0 : 5)}|7=|75=16
        147=1.0|148=0.0|149=0.0|100=AcDbLayout|1={name}|70=1|71={tab}|10=0.0|20=0.0|11=420.0|21=297.0|12=0.0|22=0.0|32=0.0
        14=0.0|24=0.0|34=0.0|15=0.0|25=0.0|35=0.0|146=0.0|13=0.0|23=0.0|33=0.0|16=1.0|26=0.0|36=0.0|17=0.0|27=1.0|37=0.0|76=0|330={block}
        """;
}
