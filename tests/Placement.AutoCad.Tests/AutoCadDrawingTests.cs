using Autodesk.AutoCAD.Colors;
using Autodesk.AutoCAD.DatabaseServices;
using Autodesk.AutoCAD.EditorInput;
using Autodesk.AutoCAD.Geometry;

namespace Placement.AutoCad.Tests;

/// <summary>What the commands do to the drawing.</summary>
internal sealed class AutoCadDrawingTests
{
    [Test]
    public void Each_shape_becomes_its_entity_whatever_the_current_colour_and_linetype()
    {
        using var session = new Session();
        session.Database.Current = (5, "HIDDEN");
        ScriptedRunner.Drawing(session, """
            { "type": "insert", "block": "facility", "position": [5, 0], "rotation": 90, "scale": [-2, 1], "outline": [] },
            { "type": "insert", "block": "GONE", "position": [5, 0], "rotation": 0, "scale": [1, 1], "outline": [[0, 0], [1, 0], [1, 1]] },
            { "type": "polyline", "points": [[0, 2], [0, 0]], "closed": false, "width": 0.5, "colour": 1 },
            { "type": "circle", "centre": [5, 0], "radius": 0.2 },
            { "type": "text", "position": [5, 1], "height": 0.5, "text": "Säge 5%" },
            { "type": "text", "position": [5, 1], "height": 0.5, "text": "%%d" }
            """);

        session.Place();

        Assert.That(session.Results.Select(Headless.Describe), Is.EqualTo(
        [
            "PF_FACILITY 30 256 insert FACILITY 5 0 90 -2 1",
            "PF_FACILITY 30 256 polyline True 0 0 0 1 0 1 1",
            "PF_FACILITY 30 1 polyline False 0.5 0 2 0 0",
            "PF_FACILITY 30 256 circle 5 0 0.2",
            "PF_FACILITY 30 256 text 5 1 0.5 Säge 5%",
            "PF_FACILITY 30 256 text 5 1 0.5 %%%%%%d",
        ]));
        Assert.That(session.Results.Select(entity => entity.Peek("Linetype", "")), Is.All.EqualTo("ByLayer"));
    }

    [TestCase(false, "*U7")]
    [TestCase(true, "FACILITY")]
    public void The_block_is_that_of_the_insert_with_the_handle_unless_it_is_erased(bool erased, string expected)
    {
        using var session = new Session();
        var block = session.Database.Blocks.Load(new BlockTableRecord { Name = "*U7" });
        var source = session.Add(new BlockReference(default, block.Id), "0");
        source.Erased = erased;
        ScriptedRunner.Drawing(session, $$"""
            { "type": "insert", "block": "FACILITY", "handle": "{{source.HandleValue:X}}", "position": [0, 0], "rotation": 0,
              "scale": [1, 1], "outline": [] }
            """);

        session.Place();

        Assert.That(((BlockReference)session.Results.Single()).Block.Key, Is.EqualTo(expected));
    }

    [Test]
    public void A_result_layer_keeps_the_users_colour_and_lock_and_a_purged_one_comes_back()
    {
        using var session = new Session();
        ScriptedRunner.Drawing(session);
        var layer = session.Layer("pf_facility");
        layer.Poke(nameof(layer.Color), Color.FromColorIndex(ColorMethod.ByAci, 4));
        session.Lock("PF_FACILITY");

        session.Place();
        Assert.That((session.On("pf_facility").LayerRecord, layer.ColourIndex, layer.Locked), Is.EqualTo((layer, 4, true)));

        session.Run("PLACEFACILITYCLEAR");
        layer.Erased = true;
        session.Place();
        Assert.That(session.On("PF_FACILITY").LayerRecord!.ColourIndex, Is.EqualTo(30));
    }

    [Test]
    public void Clear_removes_results_on_locked_layers_and_nothing_else()
    {
        using var session = new Session();
        ScriptedRunner.Drawing(session, $"{ScriptedRunner.Circle}, {ScriptedRunner.Circle}");
        session.Add(new Polyline(), "PF_PIPES");
        var own = session.Database.ModelSpace.Live.ToList();
        session.Place();
        session.Lock("PF_FACILITY");
        string placed = session.Snapshot();

        Assert.That(session.Run("PLACEFACILITYCLEAR"), Does.Contain("Removed 2"));
        Assert.That(session.Database.ModelSpace.Live, Is.EqualTo(own));
        Assert.That(session.Run("PLACEFACILITYCLEAR"), Does.Contain("no results"));

        session.Undo();
        Assert.That(session.Snapshot(), Is.EqualTo(placed));
    }

    [Test]
    public void A_new_user_lands_in_world_coordinates_under_a_turned_ucs()
    {
        using var session = new Session();
        session.Editor.CurrentUserCoordinateSystem = Matrix3d.Placing(new Point3d(100, 50, 0), Math.PI / 2, new Scale3d(1, 1, 1));
        session.Lock("USERS");

        string shown = session.Run("PLACEFACILITYUSER", "3,1", "Säge 2", "-1", "heavy", "2.5", "");

        var user = (BlockReference)session.Database.ModelSpace.Live.Last();
        Assert.That(new[] { user.At.X, user.At.Y }, Is.EqualTo(new[] { 99.0, 53 }).Within(1e-12));
        Assert.That(
            user.Attributes.Select(attribute => $"{attribute.TagName}={attribute.Peek("TextString", "")}"),
            Is.EqualTo(["NAME=Säge 2", "WEIGHT=2.5", "ADDEND=0"]));
        Assert.That((user.LayerName, session.Layer("USERS").Locked), Is.EqualTo(("USERS", true)));
        Assert.That(shown, Does.Contain("\"-1\" is not").And.Contain("\"heavy\" is not"));
    }

    [TestCase("Cell*, Benches", "Benches")]
    [TestCase("Cell?-*", "Cell_-USERS")]
    public void A_new_user_goes_on_a_layer_that_the_settings_count(string patterns, string layer)
    {
        using var session = new Session();
        session.Run("PLACEFACILITY", "Users", "Name", patterns, "eXit");

        session.Run("PLACEFACILITYUSER", "0,0", "", "", "");
        session.Run("PLACEFACILITYUSER", "1,0", "", "", "");

        Assert.That(session.Database.ModelSpace.Live.Count(entity => entity.LayerName == layer), Is.EqualTo(2));
    }

    [Test]
    public void Esc_at_the_last_question_adds_no_user()
    {
        using var session = new Session();

        session.Run("PLACEFACILITYUSER", "0,0", "Saw", "2", Editor.Esc);

        Assert.That(session.UndoSteps, Is.Zero);
    }
}
