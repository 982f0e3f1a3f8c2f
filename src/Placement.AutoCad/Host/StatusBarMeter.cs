using Autodesk.AutoCAD.DatabaseServices;
using Autodesk.AutoCAD.Runtime;
using Placement.AutoCad.Flow;

namespace Placement.AutoCad.Host;

/// <summary>AutoCAD's progress meter, which can only step forward.</summary>
internal sealed class StatusBarMeter : IProgressDisplay
{
    private const int Steps = 100;

    private readonly ProgressMeter _meter = new();
    private int _shown;

    public StatusBarMeter()
    {
        _meter.Start("Placing the facility (Esc cancels)");
        _meter.SetLimit(Steps);
    }

    public void Show(double fraction)
    {
        for (; _shown < (int)(fraction * Steps); _shown++)
        {
            _meter.MeterProgress();
        }
    }

    public bool EscapePressed() => HostApplicationServices.Current.UserBreak();

    public void Dispose()
    {
        _meter.Stop();
        _meter.Dispose();
    }
}
