using System.Text;
using Spectre.Console;

namespace Placement.Runner.Display;

/// <summary>One of the terminal's writers as a screen of the console's size.</summary>
internal sealed class Screen(TextWriter writer) : IAnsiConsoleOutput
{
    public TextWriter Writer => writer;

    public bool IsTerminal => true;

    public int Width => Measure(() => Console.WindowWidth, 100);

    public int Height => Measure(() => Console.WindowHeight, 25);

    public static IAnsiConsole On(TextWriter writer) =>
        AnsiConsole.Create(new AnsiConsoleSettings { Out = new Screen(writer), Interactive = InteractionSupport.Yes });

    /// <summary>The terminal is always UTF-8.</summary>
    public void SetEncoding(Encoding encoding)
    {
    }

    private static int Measure(Func<int> size, int otherwise)
    {
        try
        {
            return size() is > 0 and int measured ? measured : otherwise;
        }
        catch (IOException)
        {
            return otherwise;
        }
    }
}
