using System.Globalization;
using System.Text;

namespace UcTyped.Cli;

/// <summary>
/// A batch's output, which is also its only record of what is done. Lines are appended, so a kill can tear the last and
/// no other; anything else is done on a copy that then takes the file's place.
/// </summary>
internal sealed class Journal : IDisposable
{
    private readonly Destination _output;
    private readonly string _path;
    private readonly FileStream _lock;
    private readonly SortedDictionary<int, Stored> _done = [];
    private FileStream? _appender;

    /// <summary>
    /// Keeps the results that still answer a scenario, moves other results aside, and drops errors and torn lines.
    /// </summary>
    /// <exception cref="UsageException">
    /// The file is in use, is no batch's output, or is of another case or other options.
    /// </exception>
    public Journal(Destination output, BatchSettings settings, IReadOnlyList<BatchEntry> entries, bool restart)
    {
        _output = output;
        _path = output.Target;
        try
        {
            // The system lets go of this lock when the process dies. One on the output itself would keep readers out.
            _lock = new FileStream(
                $"{_path}.lock",
                FileMode.OpenOrCreate,
                FileAccess.Write,
                FileShare.None,
                0,
                FileOptions.DeleteOnClose
            );
        }
        catch (IOException)
        {
            throw output.Refusal("another batch is writing it");
        }
        try
        {
            if (File.Exists(_path))
                output.Guard(() => Resume(settings, restart ? [] : entries, restart));
        }
        catch
        {
            _lock.Dispose();
            throw;
        }
    }

    public int Count => _done.Count;

    /// <summary>The earlier results that were moved to <see cref="OldPath"/>.</summary>
    public int SetAside { get; private set; }

    public string OldPath => $"{_path}.old";

    public bool Has(int index) => _done.ContainsKey(index);

    public int CountOf(Verdict verdict) => _done.Values.Count(stored => stored.Verdict == verdict);

    public void Append(int index, Verdict verdict, Action<Stream> writeLine) =>
        _output.Guard(() =>
        {
            _appender ??= new FileStream(_path, FileMode.Append, FileAccess.Write, FileShare.Read, bufferSize: 0);
            long offset = _appender.Position;
            writeLine(_appender);
            _done[index] = new Stored(offset, (int)(_appender.Position - offset), index, verdict);
        });

    /// <summary>Puts the lines in the order of the scenarios.</summary>
    public void Sort() =>
        _output.Guard(() =>
        {
            _appender?.Flush(flushToDisk: true);
            _appender?.Dispose();
            _appender = null;
            if (File.Exists(_path))
                Tidy();
        });

    public void Dispose()
    {
        _appender?.Dispose();
        _lock.Dispose();
    }

    private void Resume(BatchSettings settings, IReadOnlyList<BatchEntry> entries, bool restart)
    {
        Dictionary<string, Queue<Stored>> earlier = Survey(settings, restart);
        foreach (BatchEntry entry in earlier.Count > 0 ? entries : [])
        {
            if (
                entry.Fingerprint() is { } fingerprint
                && earlier.TryGetValue(fingerprint, out Queue<Stored>? alike)
                && alike.TryDequeue(out Stored stored)
            )
            {
                _done[entry.Index] = stored;
            }
        }
        Stored[] stale = [.. earlier.Values.SelectMany(alike => alike)];
        SetAside = stale.Length;
        if (stale.Length > 0)
        {
            using FileStream source = File.OpenRead(_path);
            using var old = new FileStream(OldPath, FileMode.Append, FileAccess.Write);
            Array.ForEach(stale, stored => old.Write(ReadLine(source, stored)));
            old.Flush(flushToDisk: true);
        }
        Tidy();
    }

    /// <summary>The whole results in the file, by their scenario's fingerprint.</summary>
    private Dictionary<string, Queue<Stored>> Survey(BatchSettings settings, bool restart)
    {
        Dictionary<string, Queue<Stored>> results = [];
        using FileStream source = File.OpenRead(_path);
        foreach ((long offset, ReadOnlyMemory<byte> bytes) in LineReader.Read(source))
        {
            bool isWhole = bytes.Span.EndsWith("\n"u8);
            JournalLine? line = isWhole ? JournalLine.Read(bytes) : null;
            bool isTorn =
                !isWhole && (bytes.Span.StartsWith(JournalLine.Opening) || JournalLine.Opening.StartsWith(bytes.Span));
            if (offset == 0 && line is null && !isTorn)
                throw _output.Refusal("it is not the output of a batch, and would be lost");
            if (line is not { Verdict: { } verdict, Scenario: { } scenario })
                continue;
            string? other =
                line.Case != settings.CaseFingerprint ? "another case or profile"
                : line.Options != settings.OptionsFingerprint ? "other options"
                : null;
            if (other is not null && !restart)
            {
                throw _output.Refusal(
                    $"it holds results for {other}; add --restart to solve everything again, or name another file"
                );
            }
            results.TryAdd(scenario, []);
            results[scenario].Enqueue(new Stored(offset, bytes.Length, line.Index, verdict));
        }
        return results;
    }

    /// <summary>
    /// Leaves in the file just the lines that are done, in order, each under its scenario's present index.
    /// </summary>
    private void Tidy()
    {
        long expected = 0;
        bool isInOrder = true;
        foreach ((int index, Stored stored) in _done)
        {
            isInOrder &= stored.Offset == expected && stored.WrittenIndex == index;
            expected += stored.Length;
        }
        if (isInOrder && new FileInfo(_path).Length == expected)
            return;

        // Under the lock one name serves, so a draft that a kill left behind is overwritten rather than joined by
        // another.
        string draft = $"{_path}.tmp";
        using (FileStream source = File.OpenRead(_path))
        using (FileStream copy = File.Create(draft))
        {
            foreach ((int index, Stored stored) in _done.ToArray())
            {
                long offset = copy.Position;
                ReadOnlySpan<byte> line = ReadLine(source, stored);
                copy.Write(JournalLine.Opening);
                copy.Write(Encoding.UTF8.GetBytes(index.ToString(CultureInfo.InvariantCulture)));
                copy.Write(line[line.IndexOf((byte)',')..]);
                _done[index] = new Stored(offset, (int)(copy.Position - offset), index, stored.Verdict);
            }
            copy.Flush(flushToDisk: true);
        }
        File.Move(draft, _path, overwrite: true);
    }

    private static byte[] ReadLine(FileStream source, Stored stored)
    {
        byte[] line = new byte[stored.Length];
        source.Position = stored.Offset;
        source.ReadExactly(line);
        return line;
    }

    private readonly record struct Stored(long Offset, int Length, int WrittenIndex, Verdict Verdict);
}
