using Placement.Dxf;

namespace Placement.Samples;

/// <summary>Five barriers with a user on each, few enough to follow every cell and ETTL. The weights and addends are the paper's.</summary>
internal static class Teaching
{
    public static DxfEditor Draw()
    {
        DxfEditor drawing = DxfDocument.Create().Edit();
        drawing.SetView(new DxfPoint(-3, -3), new DxfPoint(29, 21));

        Pen barriers = Pen.On(drawing, "BARRIERS", 7);
        barriers.Box(0, 12, 7, 18);
        barriers.Ring((17, 15), (22, 15), (22, 9), (26, 9), (26, 18), (17, 18));
        barriers.Ring((10, 9), (13, 6), (16, 9), (13, 12));
        barriers.Box(2, 0, 7, 6);
        barriers.Ring((17, 0), (26, 0), (26, 4), (20, 4));

        Pen users = Pen.On(drawing, "USERS", 5);
        void User(double x, double y, string label, double right, double up)
        {
            users.Point(x, y);
            users.Circle(x, y, 0.15);
            users.Text(x + right, y + up, 0.35, label);
        }

        User(0, 15, "U1 w=1 g=3", 0.35, 0.25);
        User(22, 12, "U2 w=2 g=5", 0.35, 0.25);
        User(13, 12, "U3 w=2 g=2", 0.35, 0.25);
        User(2, 2, "U4 w=1 g=1", 0.35, 0.25);
        User(22, 0, "U5 w=2 g=4", 0.35, 0.25);

        Pen facility = Pen.On(drawing, "FACILITY", 8);
        Pen block = facility with { Entities = drawing.AddBlock("FACILITY"), Layer = "0" };
        block.Box(0, 0, 3, 2);
        block.Point(1.5, 0);
        facility.Insert("FACILITY", 8.5, 15.5);
        return drawing;
    }
}
