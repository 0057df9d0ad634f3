using System.Diagnostics;
using System.Net;
using System.Text.Json.Nodes;
using UcTyped.Tests.Cli;

namespace UcTyped.Tests.Reports;

/// <summary>Opens a page in headless Chromium.</summary>
internal static class Browser
{
    private const string PathVariable = "UCTYPED_CHROMIUM";

    private const string Watch = """
        <script>
        const faults = [];
        addEventListener("error", event => faults.push(event.message));
        addEventListener("securitypolicyviolation", event => faults.push(`blocked ${event.blockedURI}`));
        </script>
        """;

    /// <summary>
    /// Runs the body of an async function in the loaded page and gives what it returns. Fails if the page raised an
    /// error or tried to load anything.
    /// </summary>
    public static JsonNode Ask(string html, string script)
    {
        string? chromium = Environment.GetEnvironmentVariable(PathVariable) ?? Find();
        Skip.If(chromium is null, $"Chromium is not on PATH, and {PathVariable} does not name it.");
        string probe = $$"""
            <script>
            (async () => { {{script}} })().catch(error => faults.push(error.stack)).then(answer =>
              document.documentElement.replaceChildren(Object.assign(document.createElement("output"), { textContent: JSON.stringify({ faults, answer }) })));
            </script>
            """;
        using var folder = new TempFolder();
        string page = folder.Write(
            "report.html",
            html.Insert(html.IndexOf("<style>", StringComparison.Ordinal), Watch) + probe
        );
        string[] arguments =
        [
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            $"--user-data-dir={folder.PathOf("profile")}",
            "--window-size=1200,900",
            "--virtual-time-budget=60000",
            // Chromium does not start as root with its sandbox on.
            .. Environment.IsPrivilegedProcess && !OperatingSystem.IsWindows() ? (string[])["--no-sandbox"] : [],
            "--dump-dom",
            new Uri(page).AbsoluteUri,
        ];
        using var process = new ChildProcess(new ProcessStartInfo(chromium, arguments));
        Outcome outcome = process.Finish();
        Assert.True(
            outcome.Output.Contains("<output>", StringComparison.Ordinal),
            $"The page gave no answer. {outcome.Error}"
        );
        JsonNode reply = JsonNode.Parse(
            WebUtility.HtmlDecode(outcome.Output.Split("<output>")[1].Split("</output>")[0])
        )!;
        Assert.Equal("[]", reply["faults"]!.ToJsonString());
        return reply["answer"]!;
    }

    private static string? Find() =>
        (
            from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            from name in (string[])["chromium", "chromium-browser", "google-chrome", "chrome.exe"]
            select Path.Combine(folder, name)
        ).FirstOrDefault(File.Exists);
}
