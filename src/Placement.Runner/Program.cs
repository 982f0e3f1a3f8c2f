using Placement.Runner;
using Placement.Runner.Display;
using Placement.Runner.Output;

if (args is ["solve", ..])
{
    Rehearsal.Start();
}

var terminal = Terminal.OfProcess();
var partials = new PartialFiles();
using var interruption = new Interruption(terminal, partials);
return (int)CommandLine.Run(args, terminal, partials, interruption.Token);
