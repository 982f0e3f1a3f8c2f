using Placement.Dxf;

namespace Placement.Samples;

/// <summary>A 36 by 22 m sheet metal bay with three new machines waiting in the yard. A weight is pallet moves a shift.</summary>
internal static class Fabrication
{
    public const string Flows = """
        from,to,weight
        Sheet store,LASER,14
        LASER,Scrap,4
        LASER,PRESS_BRAKE,10
        LASER,Dispatch,2
        PRESS_BRAKE,WELD_CELL,7
        PRESS_BRAKE,Paint line,3
        Tube rack,WELD_CELL,3
        WELD_CELL,Paint line,8
        Paint line,Dispatch,11

        """;

    public static DxfEditor Draw()
    {
        DxfEditor drawing = DxfDocument.Create(DxfUnits.Metres).Edit();
        drawing.SetView(new DxfPoint(-2, -9), new DxfPoint(38, 24));
        Pen labels = Pen.On(drawing, "LABELS", 7);
        DrawBuilding(drawing, labels);

        Pen users = Pen.On(drawing, "USERS", 5);
        (double X, double Y, string Name)[] stations =
            [(3, 16, "Sheet store"), (13, 20.5, "Tube rack"), (6, 2, "Scrap"), (29, 17, "Paint line"), (31, 1, "Dispatch")];
        foreach ((double x, double y, string name) in stations)
        {
            users.Point(x, y);
            users.Circle(x, y, 0.2);
            users.Text(x + 0.3, y < 11 ? y + 0.3 : y - 0.7, 0.4, name);
        }

        Pen facility = Pen.On(drawing, "FACILITY", 8), envelope = Pen.On(drawing, "ENVELOPE", 40);
        Pen laser = Machine("LASER", 8, 3, 2);
        (envelope with { Entities = laser.Entities }).Box(8, 0, 9, 3);
        facility.Insert("LASER", 4, -6);

        Machine("PRESS_BRAKE", 4.5, 2, 2.25);
        facility.Insert("PRESS_BRAKE", 16, -6);

        Machine("WELD_CELL", 5, 4, 2.5);
        facility.Insert("WELD_CELL", 24, -6);
        return drawing;

        Pen Machine(string name, double width, double depth, double server)
        {
            var block = new Pen(drawing.AddBlock(name), "0");
            block.Box(0, 0, width, depth);
            block.Point(server, 0);
            block.Caption(width / 2, depth / 2, 0.4, name.Replace('_', ' '));
            return block;
        }
    }

    private static void DrawBuilding(DxfEditor drawing, Pen labels)
    {
        Pen.On(drawing, "SITE", 7).Box(0, 0, 36, 22);
        Pen equipment = Pen.On(drawing, "BARRIER-EQUIPMENT", 7);
        (double X1, double Y1, double X2, double Y2, string Caption)[] solids =
        [
            (0, 12, 3, 22, "SHEET"), (8, 20.5, 18, 22, "TUBE"), (3, 0, 9, 2, "SKIPS"), (24, 17, 36, 22, "PAINT LINE"),
            (14, 0, 22, 4, "OFFICE"), (33, 9.5, 36, 14, "AIR"),
        ];
        foreach ((double x1, double y1, double x2, double y2, string caption) in solids)
        {
            equipment.Box(x1, y1, x2, y2);
            labels.Caption((x1 + x2) / 2, (y1 + y2) / 2, 0.5, caption);
        }

        Pen columns = Pen.On(drawing, "BARRIER-COLUMNS", 7);
        for (double x = 9; x < 36; x += 9)
        {
            columns.Box(x - 0.2, 11.8, x + 0.2, 12.2);
        }

        Pen keepOut = Pen.On(drawing, "KEEPOUT", 42);
        keepOut.Box(0, 5.5, 36, 8.5);
        keepOut.Caption(5, 7, 0.5, "FORKLIFT AISLE");
        keepOut.Box(28, 0, 34, 5.5);
        labels.Text(0, -8.2, 0.7, "SHEET METAL BAY (METRES)");
    }
}
