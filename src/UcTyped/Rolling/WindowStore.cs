using System.IO.Compression;
using System.Text.Json;
using UcTyped.Hosting;

namespace UcTyped.Rolling;

/// <summary>
/// A folder of solved windows, each named after all that decides its result. A later run finds those that it would
/// solve alike, and no others. Another release may write the rows otherwise, so its windows are only starts.
/// </summary>
internal sealed class WindowStore(string folder)
{
    private const string Prefix = "window-";
    private const string Suffix = ".json.gz";

    private static readonly string Release = typeof(UC).Assembly.GetName().Version!.ToString(3);

    public bool HasWindows => Files(Suffix).Length > 0;

    public RoutineResult Solve(UC routine, int start, SolveOptions options, CancellationToken token)
    {
        string name = FormattableString.Invariant($"{Prefix}{start:D6}-");
        string path = Path.Combine(folder, $"{name}{Release}-{KeyOf(routine, options)}{Suffix}");
        if (TryRead(routine, path) is { } saved)
            return saved;

        Directory.CreateDirectory(folder);
        RoutineResult? first = OfAnotherRelease(routine, name) ?? options.Start;
        RoutineResult result = routine.Solve(options with { Start = first }, token);
        // A cancellation may also have cut the prices short.
        if (!token.IsCancellationRequested && (result.HasSolution || result.Status == SolveStatus.Infeasible))
            AtomicFile.Write(path, stream => Write(result, stream));
        return result;
    }

    /// <summary>
    /// Removes the windows and any that a kill left half written, and the folder if it holds nothing else.
    /// </summary>
    public void Delete()
    {
        Array.ForEach([.. Files(Suffix), .. Files($"{Suffix}.*.tmp")], File.Delete);
        if (Directory.Exists(folder) && !Directory.EnumerateFileSystemEntries(folder).Any())
            Directory.Delete(folder);
    }

    private static string KeyOf(UC routine, SolveOptions options) =>
        Fingerprints.Of(
            FormattableString.Invariant(
                $"{routine.RoutineInfo.Name} {options.Gap} {options.TimeLimit} {options.Plain} {options.Prices} {options.ExplainInfeasibility} "
            )
                + Fingerprints.Of(Fingerprints.ContentOf(routine.Case))
                + Fingerprints.OfParameters(routine)
                + Fingerprints.OfFormulation(routine)
        );

    private static void Write(RoutineResult result, Stream stream)
    {
        using var packed = new GZipStream(stream, CompressionLevel.Fastest, leaveOpen: true);
        using var json = new Utf8JsonWriter(packed);
        result.WriteJson(json);
    }

    private static RoutineResult? TryRead(UC routine, string path)
    {
        try
        {
            using var unpacked = new GZipStream(File.OpenRead(path), CompressionMode.Decompress);
            return routine.ReadResult<RoutineResult>(unpacked);
        }
        catch (Exception error) when (error is IOException or InvalidDataException or CaseException)
        {
            // Absent or damaged: the window is solved again.
            return null;
        }
    }

    private RoutineResult? OfAnotherRelease(UC routine, string name) =>
        Directory
            .GetFiles(folder, $"{name}*{Suffix}")
            .Where(path => !Path.GetFileName(path).StartsWith($"{name}{Release}-", StringComparison.Ordinal))
            .Order(StringComparer.Ordinal)
            .Select(path => TryRead(routine, path))
            .FirstOrDefault(saved => saved is { HasSolution: true });

    private string[] Files(string suffix) =>
        Directory.Exists(folder) ? Directory.GetFiles(folder, $"{Prefix}*{suffix}") : [];
}
