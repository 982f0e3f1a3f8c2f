using Placement.Core.Geometry;
using Placement.Drawings.Buildings.Doors;
using Placement.Drawings.Buildings.Floors;
using Placement.Drawings.Buildings.Linework;
using Placement.Drawings.Reading;
using Placement.Drawings.Reading.Figures;
using Placement.Drawings.Tables;
using Placement.Dxf;

namespace Placement.Drawings.Buildings;

/// <summary>
/// <c>--auto</c>: works out the options that were not given, and reads the drawing with them. It does nothing that those options
/// would not do if they were typed, so they repeat its answer.
/// </summary>
internal sealed class AutoReader(BuildingReader reader, ReadOptions given, TableContent tables)
{
    /// <summary>Each layer that may give way costs one more reading, so only this many are tried alone.</summary>
    private const int MostTrials = 12;

    private List<Verdict> verdicts = [];

    public PlanDrawing Read()
    {
        List<Door> doors = reader.Doors(tables);
        if (given.Barriers.Count == 0)
        {
            verdicts = reader.Verdicts(tables);
        }

        IEnumerable<string> doorLayers = doors.Select(door => door.Layer)
            .Union(reader.Finder.DoorLayers.Select(layer => layer.Name)).DefaultIfEmpty(ReadOptions.AnyLayer);
        ReadOptions options = given with
        {
            Doors = given.Doors.Count > 0 ? given.Doors : [.. doorLayers],
            FindsAxes = given.Axes is null,
            SkipMarks = given.SkipMarks || given.Barriers.Count == 0,
        };
        OpenFloor floor = Joined(options);
        Indoors? indoors = given.Indoors || floor.Drawing.Plan.Site.Count == 0 ? floor.FindIndoors() : null;
        Polygon? outline = given.Indoors || indoors is { IsWhole: true } ? indoors?.Outline : null;
        PlanDrawing drawing = floor.Finish(outline);
        if (outline is not null)
        {
            LeaveOutLayersOutside(outline);
        }

        options = WithBarriers(drawing.Options, verdicts) with
        {
            Indoors = given.Indoors || outline is not null,
            SkipMarks = given.SkipMarks || drawing.Diagnostics.Any(note => note.Code == BuildingNotes.MarksCode),
        };
        return drawing with
        {
            Options = options,
            Building = drawing.Building! with { Verdicts = verdicts },
            Diagnostics = [.. new AutoNotes(reader, verdicts).Of(options, indoors, drawing.Plan), .. drawing.Diagnostics],
        };
    }

    /// <summary>With no verdicts, the barriers were given.</summary>
    private static ReadOptions WithBarriers(ReadOptions options, List<Verdict> verdicts)
    {
        IEnumerable<string> layers = verdicts.Where(verdict => verdict.Blocks).Select(verdict => verdict.Layer.Name);
        return verdicts.Count == 0 ? options : options with { Barriers = [.. layers.Order(StringComparer.OrdinalIgnoreCase)] };
    }

    /// <summary>Leaves out as few of the layers that block only for want of evidence as lets the users meet indoors.</summary>
    private OpenFloor Joined(ReadOptions options)
    {
        OpenFloor ReadWithout(IEnumerable<Verdict> left) => reader.Read(WithBarriers(options, [.. verdicts.Except(left)]), tables);
        OpenFloor all = ReadWithout([]);

        // What fills the gaps of walls is put back first: taking out the windows would join any users.
        List<Verdict> left = [.. verdicts.Where(verdict => verdict.MayGiveWay).OrderByDescending(verdict => verdict.ShareInWalls)];
        Polygon? building = left.Count > 0 && all.FindIndoors() is { UsersOutside: 0 } found ? found.Outline : null;
        if (left.Count == 0 || all.JoinsUsers(building))
        {
            return all;
        }

        OpenFloor floor = ReadWithout(left);
        if (!floor.JoinsUsers(building))
        {
            return all;
        }

        foreach (Verdict verdict in left.Take(MostTrials).ToArray())
        {
            if (left.Count > 1 && ReadWithout(left.Except([verdict])) is var tried && tried.JoinsUsers(building))
            {
                left.Remove(verdict);
                floor = tried;
            }
        }

        verdicts = verdicts.ConvertAll(verdict =>
            left.Contains(verdict) ? new Verdict(verdict.Layer, LayerKind.Drawn, "would part the users", IsDoubtful: true) : verdict);
        return floor;
    }

    private void LeaveOutLayersOutside(Polygon outline)
    {
        var inside = new RingLocator(outline.Outer);
        HashSet<DxfLayer> present = [];
        foreach (Stroke stroke in reader.Survey.Strokes.Where(stroke => !present.Contains(stroke.Layer)))
        {
            if (stroke.Points.Any(point => inside.Locate(point, 2 * reader.Scale.Metre) >= 0))
            {
                present.Add(stroke.Layer);
            }
        }

        verdicts = verdicts.ConvertAll(verdict => verdict.Kind == LayerKind.Standing && !present.Contains(verdict.Layer)
            ? new Verdict(verdict.Layer, LayerKind.Drawn, "outside the building")
            : verdict);
    }
}
