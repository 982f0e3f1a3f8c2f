using System.Globalization;
using Placement.Dxf;

namespace Placement.Samples;

/// <summary>
/// A 48 by 30 m jobbing shop that needs a place for its parts washer. A weight is trips an hour, and an addend is the wait at a door
/// or a crane, in the same weighted metres.
/// </summary>
internal sealed class MachineShop
{
    private readonly DxfEditor drawing = DxfDocument.Create(DxfUnits.Metres).Edit();
    private readonly Pen machines;
    private readonly Pen labels;
    private readonly Pen users;

    private MachineShop()
    {
        machines = Pen.On(drawing, "BARRIER-MACHINES", 7);
        labels = Pen.On(drawing, "LABELS", 7);
        users = Pen.On(drawing, "USERS", 5);
    }

    public static DxfEditor Draw()
    {
        var shop = new MachineShop();
        shop.drawing.SetView(new DxfPoint(-2, -3), new DxfPoint(50, 32));
        shop.DefineBlocks();
        shop.DrawBuilding();
        shop.DrawMachines();
        shop.DrawUsers();
        Pen.On(shop.drawing, "FACILITY", 8).Insert("PARTS_WASHER", 1, 9);
        return shop.drawing;
    }

    /// <summary>A block is drawn on layer 0, so that it takes its insert's layer and role.</summary>
    private (Pen Outline, Pen Detail) Block(string name)
    {
        var outline = new Pen(drawing.AddBlock(name), "0");
        return (outline, outline with { Colour = 8 });
    }

    private void DefineBlocks()
    {
        (Pen outline, Pen detail) = Block("LATHE");
        outline.Ring((0, 0), (4.4, 0), (4.4, 0.4), (5.2, 0.4), (5.2, 1.3), (4.4, 1.3), (4.4, 1.8), (0, 1.8));
        detail.Box(0.15, 0.15, 0.85, 1.65);
        detail.Line(0.85, 0.35, 4.4, 0.35);

        (outline, detail) = Block("MILL");
        outline.Ring((0, 0), (3.6, 0), (3.6, 2.2), (2.8, 2.2), (2.8, 3), (0.8, 3), (0.8, 2.2), (0, 2.2));
        detail.Box(0.5, 0.15, 3.1, 0.6);
        detail.Circle(1.8, 2.35, 0.35);

        (outline, detail) = Block("COLUMN");
        outline.Box(-0.25, -0.25, 0.25, 0.25);
        detail.Line(-0.25, -0.25, 0.25, 0.25);
        detail.Line(-0.25, 0.25, 0.25, -0.25);

        // The loading table and the washer make an L, and the server is at the table.
        (outline, _) = Block("PARTS_WASHER");
        outline.Ring((0, 0), (4.5, 0), (4.5, 1.8), (2, 1.8), (2, 3), (0, 3));
        outline.Circle(1, 2, 0.65);
        outline.Point(3.25, 1.8);
        outline.Caption(2.25, 0.65, 0.4, "WASHER");

        (outline, _) = Block("USER");
        outline.Circle(0, 0, 0.22);
        foreach (DxfAttributeText attribute in Attributes(default, "User", 1, 0))
        {
            outline.Entities.AddAttributeDefinition("0", attribute);
        }
    }

    private void DrawBuilding()
    {
        Pen walls = Pen.On(drawing, "BARRIER-WALLS", 7), doors = Pen.On(drawing, "DOORS", 8);
        Pen.On(drawing, "SITE", 8).Box(-0.3, -0.3, 48.3, 30.3);

        // The shell, in three lengths between the goods door, the dispatch door and the fire exit.
        walls.Ring((19, 0), (19, -0.3), (-0.3, -0.3), (-0.3, 14.5), (0, 14.5), (0, 0));
        walls.Ring((23, 0), (23, -0.3), (48.3, -0.3), (48.3, 13), (48, 13), (48, 0));
        walls.Ring((48, 17), (48.3, 17), (48.3, 30.3), (-0.3, 30.3), (-0.3, 15.5), (0, 15.5), (0, 30), (48, 30));
        doors.Box(19, -0.2, 23, -0.1);
        doors.Box(48.1, 13, 48.2, 17);
        doors.Door(0, 14.5, 1, 90);

        walls.Ring((0, 7), (5.8, 7), (5.8, 7.2), (0, 7.2));
        walls.Ring((6.8, 7), (8, 7), (8, 0), (8.2, 0), (8.2, 7.2), (6.8, 7.2));
        doors.Door(6.8, 7, 1, 180);
        labels.Caption(4, 4, 0.5, "OFFICE");

        walls.Ring((0, 21), (5.4, 21), (5.4, 21.2), (0, 21.2));
        walls.Ring((7, 21), (8.2, 21), (8.2, 30), (8, 30), (8, 21.2), (7, 21.2));
        doors.Door(5.4, 21.2, 1.6, 0);
        labels.Caption(3.2, 23.2, 0.5, "INSPECTION");

        walls.Ring((38, 0), (38.2, 0), (38.2, 9.8), (42, 9.8), (42, 10), (38, 10));
        walls.Box(44.5, 9.8, 48, 10);
        labels.Caption(40.7, 7.6, 0.5, "WELDING");

        Pen columns = Pen.On(drawing, "BARRIER-COLUMNS", 7);
        foreach (double x in (double[])[12, 24, 36])
        {
            columns.Insert("COLUMN", x, 10);
            columns.Insert("COLUMN", x, 20);
        }

        Pen keepOut = Pen.On(drawing, "KEEPOUT", 42);
        keepOut.Ring((0, 13.5), (19.5, 13.5), (19.5, 4), (17.5, 4), (17.5, 0), (24.5, 0), (24.5, 4), (22.5, 4), (22.5, 13.5), (48, 13.5),
            (48, 16.5), (0, 16.5));
        keepOut.Box(41.5, 10, 45, 13.5);
        keepOut.Box(5, 16.5, 7.4, 21);
        keepOut.Caption(11, 15, 0.5, "FORKLIFT AISLE");
        keepOut.Caption(21, 0.9, 0.5, "GOODS IN");
        labels.Text(0, -1.6, 0.7, "MACHINE SHOP, GROUND FLOOR (METRES)");
    }

    private void DrawMachines()
    {
        foreach ((int index, (double x, double y)) in new (double, double)[] { (10, 27.2), (10, 22.6), (17.5, 27.2), (13.5, 17.4) }.Index())
        {
            machines.Insert("LATHE", x, y);
            labels.Caption(x + 2.6, y + 1.05, 0.4, $"LATHE {index + 1}");
        }

        foreach ((int index, (double x, double y)) in new (double, double)[] { (25, 26), (30.5, 26), (19, 20.5) }.Index())
        {
            machines.Insert("MILL", x, y);
            labels.Caption(x + 1.8, y + 1.3, 0.4, $"MILL {index + 1}");
        }

        void Plain(string name, double x1, double y1, double x2, double y2)
        {
            machines.Box(x1, y1, x2, y2);
            labels.Caption((x1 + x2) / 2, (y1 + y2) / 2, 0.4, name);
        }

        Plain("BAR STOCK", 9, 0.5, 16.5, 2);
        Plain("SAW", 11, 4.2, 15, 6);
        Plain("DRILL", 14.5, 9.5, 17.5, 11.5);
        Plain("PRESS BRAKE", 27, 0.8, 32.5, 3);
        Plain("LASER", 26, 6.5, 33, 9.5);
        Plain("FURNACE", 37.5, 26.5, 41.5, 29.4);
        Plain("GRINDER", 38.5, 18, 42.5, 20);
        Plain("CMM", 1, 26.5, 4, 29);
        Plain("TABLE", 39.2, 1, 42.4, 3);
        Plain("TABLE", 44, 1, 47.2, 3);
        Plain("DESKS", 1, 0.6, 7, 2);

        // A bar-fed machine stands at a slant, to leave room for its bars.
        machines.Ring((29.6, 19.2), (34.4, 21.2), (33.65, 23), (28.85, 21));
        labels.Caption(31.6, 21.1, 0.4, "AUTO");

        machines.Circle(44.8, 25, 2.2);
        (machines with { Colour = 8 }).Circle(44.8, 25, 2);
        labels.Caption(44.8, 25.35, 0.4, "QUENCH");
        labels.Caption(44.8, 24.65, 0.4, "TANK");
    }

    private void DrawUsers()
    {
        (string Name, double X, double Y, double Weight, double Addend)[] stations =
        [
            ("Lathe 1", 12.5, 26.6, 3, 0), ("Lathe 2", 12.5, 22, 3, 0), ("Lathe 3", 20, 26.6, 2, 0), ("Lathe 4", 16, 16.9, 2, 0),
            ("Mill 1", 26.8, 25.4, 4, 0), ("Mill 2", 32.3, 25.4, 4, 0), ("Mill 3", 20.8, 19.9, 3, 0), ("Grinder", 40.5, 17.4, 3, 5),
            ("Quench tank", 42, 25, 2.5, 15), ("Saw", 13, 6.6, 2, 0), ("Laser", 29.5, 5.9, 2, 0), ("Welding", 43.2, 4, 2, 10),
            ("Inspection", 2.5, 25.8, 1.5, 20),
        ];
        foreach ((string name, double x, double y, double weight, double addend) in stations)
        {
            users.Entities.AddInsert(users.Layer, "USER", users.At(x, y), attributes: Attributes(users.At(x, y), name, weight, addend));
        }
    }

    private static DxfAttributeText[] Attributes(DxfPoint at, string name, double weight, double addend) =>
    [
        new("NAME", name, at, 0.25, Invisible: true),
        new("WEIGHT", weight.ToString(CultureInfo.InvariantCulture), at, 0.25, Invisible: true),
        new("ADDEND", addend.ToString(CultureInfo.InvariantCulture), at, 0.25, Invisible: true),
    ];
}
