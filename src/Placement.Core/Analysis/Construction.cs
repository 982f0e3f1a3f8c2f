using Placement.Core.Geometry;
using Placement.Core.Travel;
using static System.FormattableString;

namespace Placement.Core.Analysis;

/// <summary>Gridlines, cells and ETTLs of one floor, each made when first read. With an aisle they are those of the lanes.</summary>
public sealed class Construction
{
    private readonly Setting setting;
    private readonly TravelGraph graph;
    private readonly Construction? before;
    private IReadOnlyList<Gridline>? gridlines;
    private IReadOnlyList<Cell>? cells;
    private IReadOnlyList<Ettl>? ettls;
    private Tiling? tiling;
    private Tile[]? tiles;
    private CornerDistances? corners;
    private double[][]? allDistances;

    /// <summary>The floor without the facility or, given that construction, with it.</summary>
    internal Construction(Setting setting, Construction? before)
    {
        this.setting = setting;
        this.before = before;
        graph = setting.Problem.Graph;
        int server = -1;
        if (before is not null)
        {
            Boundary lanes = setting.Problem.Floor.Lanes;
            Point[] facility = Rings.Moved(setting.Stance.Obstacle.Ring, setting.Server);
            graph = new TravelGraph(new Boundary([.. lanes.Rings, facility]), setting.Problem.Floor.Starts, setting.Clock);
            server = lanes.Points.Length;
        }

        Grid = new Grid(graph.Nodes, server, setting.IsUnbounded, setting.Clock);
    }

    /// <summary>The vertical ones first. After placement, what is left of a line keeps its name, and new lines take the next names.</summary>
    public IReadOnlyList<Gridline> Gridlines => gridlines ??= [.. Named(vertical: true), .. Named(vertical: false)];

    /// <summary>By user. On a large plan some are left out, and <see cref="PlanAnalysis.Diagnostics"/> then says which.</summary>
    public IReadOnlyList<Ettl> Ettls => ettls ??= FindEttls();

    /// <summary>The cells within the enclosing rectangle; on a very large plan, those near the placement.</summary>
    public IReadOnlyList<Cell> Cells => cells ??=
    [
        .. Tiles.Select((tile, i) => new Cell(
            i + 1, Outline(tile.Ring), Frame.ToTidyPlan(tile.Corners.Select(tile.Corner)), Frame.ToTidyPlan(tile.Inside()))),
    ];

    internal Grid Grid { get; }

    internal Tiling Tiling => tiling ??= new Tiling(Grid, setting.Clock);

    internal Tile[] Tiles => tiles ??= Tiling.Within(Focus());

    private Frame Frame => setting.Problem.Frame;

    private CornerDistances Corners => corners ??= new CornerDistances(graph, Tiles, setting.Clock);

    private string When => before is null ? "before placement" : "after placement";

    /// <summary>The pieces into which all users' ETTLs cut a cell. A cell that is not convex is first cut at its reflex vertices.</summary>
    public IReadOnlyList<Subcell> SubcellsOf(Cell cell)
    {
        ArgumentNullException.ThrowIfNull(cell);
        Tile tile = Tiles[cell.Number - 1];
        allDistances ??= [.. Enumerable.Range(0, setting.Problem.UserCount).Select(Corners.From)];
        List<(Point[] Ring, Entry[] Entries)> pieces = [.. tile.ConvexParts().Select(part => (part, Array.Empty<Entry>()))];
        for (int user = 0; user < allDistances.Length; user++)
        {
            setting.Clock.Check();
            ReadOnlySpan<double> distances = allDistances[user].AsSpan(4 * (cell.Number - 1), 4);
            var entries = new Entries(tile, distances);
            List<(Point[], Entry[])> cut = [];
            for (int corner = 0; corner < 4; corner++)
            {
                double distance = Frame.Tidy(distances[corner] + setting.Problem.Floor.StepOf(user), Limits.Tie) / Frame.Scale;
                for (int i = 0; i < pieces.Count && entries.IsLive(corner); i++)
                {
                    if (entries.WhereBest(corner, pieces[i].Ring) is var part && !Limits.IsSliver(part))
                    {
                        cut.Add((part, [.. pieces[i].Entries, new(Frame.ToTidyPlan(tile.Corner(corner)), distance)]));
                    }
                }
            }

            pieces = cut;
        }

        return pieces.ConvertAll(piece => new Subcell(Outline(piece.Ring), piece.Entries));
    }

    private Point[] Outline(Point[] ring) => Frame.ToTidyPlan(Outlines.Plain(ring));

    private IEnumerable<Gridline> Named(bool vertical)
    {
        Line[] lines = vertical ? Grid.Verticals : Grid.Horizontals;
        int next = before is null ? 0 : (vertical ? before.Grid.Verticals : before.Grid.Horizontals).Length;
        foreach (Line line in lines)
        {
            Line inner = line with { From = line.From + Limits.Sliver, To = line.To - Limits.Sliver };
            int old = before?.Grid.Meeting(vertical, inner.Box.Grown(Resolution.Length)).FirstOrDefault(-1) ?? -1;
            yield return new(Grid.NameOf(vertical, old >= 0 ? old : next++), Frame.ToTidyPlan(line.Start), Frame.ToTidyPlan(line.End));
        }
    }

    /// <summary>The enclosing rectangle, or as much of it round the placement as keeps within the limit on cells.</summary>
    private Box Focus()
    {
        Box whole = Grid.Rectangle, focus = whole;
        int most = setting.Limits.Cells;
        Point centre = new(Math.Clamp(setting.Server.X, whole.MinX, whole.MaxX), Math.Clamp(setting.Server.Y, whole.MinY, whole.MaxY));
        for (double reach = whole.Size / 2; Tiling.Estimate(focus, most) > most; reach *= 0.7)
        {
            Box near = Box.Of(centre, centre).Grown(reach);
            focus = new(
                Math.Max(whole.MinX, near.MinX), Math.Max(whole.MinY, near.MinY), Math.Min(whole.MaxX, near.MaxX), Math.Min(whole.MaxY, near.MaxY));
        }

        if (focus != whole)
        {
            Point low = Frame.ToTidyPlan(focus.Corners()[0]), high = Frame.ToTidyPlan(focus.Corners()[2]);
            setting.Diagnostics.Add(new("cells-limited", Severity.Info, Invariant(
                $"The plan has more than {most:N0} cells {When}, so cells and ETTLs are drawn only near the facility, from {low} to {high}.")));
        }

        return focus;
    }

    private List<Ettl> FindEttls()
    {
        IReadOnlyList<UserCost> users = setting.Best.Users;
        int most = setting.Limits.EttlSegments, segments = 0;
        int[] order = [.. Enumerable.Range(0, users.Count).OrderBy(user => !users[user].Binding)];
        List<List<Ettl>> found = [];
        while (found.Count < order.Length && segments <= most)
        {
            found.Add(EttlsOf(order[found.Count]));
            segments += found[^1].Sum(ettl => ettl.Points.Count - 1);
        }

        int binding = users.Count(user => user.Binding), kept = segments <= most ? found.Count : Math.Min(binding, found.Count);
        if (kept < users.Count)
        {
            string whose = kept == binding ? "the binding users'" : Invariant($"those of the first {kept} of {binding} binding users");
            setting.Diagnostics.Add(new("ettl-limited", Severity.Info, Invariant(
                $"All users' ETTLs {When} would take more than {most:N0} segments, so only {whose} are drawn.")));
        }

        return [.. found.Take(kept).SelectMany(lines => lines).OrderBy(ettl => ettl.User)];
    }

    private List<Ettl> EttlsOf(int user)
    {
        setting.Clock.Check();
        double[] distances = Corners.From(user);
        List<(Point From, Point To)> segments = [];
        Tile[] all = Tiles;
        for (int i = 0; i < all.Length; i++)
        {
            new Entries(all[i], distances.AsSpan(4 * i, 4)).AddEttls(segments);
        }

        return Chains.Of(segments).ConvertAll(chain => new Ettl(user, chain.ConvertAll(p => Frame.ToPlan(Frame.Tidy(p, Limits.Tie)))));
    }
}
