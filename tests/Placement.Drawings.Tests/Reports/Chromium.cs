using System.Collections.Concurrent;
using Placement.Drawings.Tests.Overlays;
using PuppeteerSharp;

namespace Placement.Drawings.Tests.Reports;

/// <summary>The Chromium on the PATH, headless, showing local files. It notes every error and every request that a page makes.</summary>
internal sealed class Chromium(IBrowser browser, ScratchFolder folder) : IAsyncDisposable
{
    private int pages;

    /// <summary>Script errors, console errors and warnings, and requests for anything but the page itself.</summary>
    public ConcurrentQueue<string> Complaints { get; } = new();

    public static async Task<Chromium> StartOrSkip()
    {
        string program = Programs.FindOrSkip("chromium", "chromium-browser", "google-chrome", "chrome.exe");

        // Chromium will not start as root with its sandbox on.
        string[] sandbox = Environment.IsPrivilegedProcess && !OperatingSystem.IsWindows() ? ["--no-sandbox"] : [];
        var options = new LaunchOptions
        {
            ExecutablePath = program,
            Timeout = 120_000,
            DefaultViewport = new ViewPortOptions { Width = 1360, Height = 1100 },
            Args =
            [
                "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
                "--disable-sync", .. sandbox,
            ],
        };
        return new Chromium(await Puppeteer.LaunchAsync(options), new ScratchFolder());
    }

    public async Task<IPage> Open(string html, bool scripts = true)
    {
        string path = folder.PathOf($"report-{++pages}.html");
        await File.WriteAllTextAsync(path, html);
        string address = new Uri(path).AbsoluteUri;
        IPage page = await browser.NewPageAsync();
        page.PageError += (_, error) => Complaints.Enqueue(error.Message);
        page.Console += (_, entry) => Complaints.Enqueue(entry.Message.Text);
        page.Request += (_, sent) =>
        {
            if (sent.Request.Url != address && !sent.Request.Url.StartsWith("data:", StringComparison.Ordinal))
            {
                Complaints.Enqueue("Requested " + sent.Request.Url);
            }
        };
        await page.SetJavaScriptEnabledAsync(scripts);
        await page.GoToAsync(address);
        return page;
    }

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        folder.Dispose();
    }
}
