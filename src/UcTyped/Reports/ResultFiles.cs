using System.Text.Encodings.Web;
using System.Text.Json;
using UcTyped.Cases;
using UcTyped.Reports;

namespace UcTyped;

/// <summary>Saves a result as JSON or as an HTML report, and reads the JSON back.</summary>
public static class ResultFiles
{
    /// <summary>Writes the result as JSON, whole or not at all.</summary>
    /// <param name="result">A result of any routine, with or without a solution.</param>
    /// <param name="path">The file.</param>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static void WriteJson(this RoutineResult result, string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        AtomicFile.Write(path, result.WriteJson);
    }

    /// <summary>Writes the result as indented JSON in UTF-8, and leaves the stream open.</summary>
    /// <param name="result">A result of any routine, with or without a solution.</param>
    /// <param name="stream">Where to write.</param>
    public static void WriteJson(this RoutineResult result, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        using (
            var writer = new Utf8JsonWriter(
                stream,
                new()
                {
                    Indented = true,
                    NewLine = "\n",
                    Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
                }
            )
        )
        {
            result.WriteJson(writer);
        }
        stream.WriteByte((byte)'\n');
        stream.Flush();
    }

    /// <summary>Writes the result as one JSON value, which may be part of a larger document.</summary>
    /// <param name="result">A result of any routine, with or without a solution.</param>
    /// <param name="writer">Where to write. It is flushed whenever it holds 64 kB, and not at the end.</param>
    public static void WriteJson(this RoutineResult result, Utf8JsonWriter writer)
    {
        ArgumentNullException.ThrowIfNull(result);
        ArgumentNullException.ThrowIfNull(writer);
        new ResultJsonWriter(result, writer).Write();
    }

    /// <summary>
    /// Reads a saved result back, to read its values, to start a solve from it or to hold its commitment.
    /// </summary>
    /// <typeparam name="TResult">The routine's result record, or a base of it.</typeparam>
    /// <param name="routine">
    /// A routine of the class that was solved, over the same ids. The file holds no parameters, so the result takes
    /// this routine's.
    /// </param>
    /// <param name="path">The JSON file.</param>
    /// <exception cref="CaseException">
    /// The file cannot be read, is of a later format, or does not fit the routine.
    /// </exception>
    /// <exception cref="ArgumentException">
    /// The routine's results are not of type <typeparamref name="TResult"/>.
    /// </exception>
    public static TResult ReadResult<TResult>(this Routine routine, string path)
        where TResult : RoutineResult
    {
        ArgumentNullException.ThrowIfNull(path);
        return Read<TResult>(routine, InputFile.Read(path), path);
    }

    /// <summary>Reads a saved result from the rest of a stream, and leaves the stream open.</summary>
    /// <typeparam name="TResult">The routine's result record, or a base of it.</typeparam>
    /// <param name="routine">
    /// A routine of the class that was solved, over the same ids. The JSON holds no parameters, so the result takes
    /// this routine's.
    /// </param>
    /// <param name="stream">The JSON.</param>
    /// <exception cref="CaseException">
    /// The content cannot be read, is of a later format, or does not fit the routine.
    /// </exception>
    /// <exception cref="ArgumentException">
    /// The routine's results are not of type <typeparamref name="TResult"/>.
    /// </exception>
    public static TResult ReadResult<TResult>(this Routine routine, Stream stream)
        where TResult : RoutineResult
    {
        ArgumentNullException.ThrowIfNull(stream);
        return Read<TResult>(routine, InputFile.Read(stream, null), null);
    }

    /// <summary>Writes a report as one HTML page that works offline, whole or not at all.</summary>
    /// <param name="result">A result of any routine, with or without a solution.</param>
    /// <param name="path">The file.</param>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static void WriteHtml(this RoutineResult result, string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        AtomicFile.Write(path, result.WriteHtml);
    }

    /// <summary>Writes a report as one HTML page that works offline, and leaves the stream open.</summary>
    /// <param name="result">A result of any routine, with or without a solution.</param>
    /// <param name="stream">Where to write.</param>
    public static void WriteHtml(this RoutineResult result, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(result);
        ArgumentNullException.ThrowIfNull(stream);
        HtmlReport.Write(result, stream);
    }

    private static TResult Read<TResult>(Routine routine, ArraySegment<byte> json, string? file)
        where TResult : RoutineResult
    {
        ArgumentNullException.ThrowIfNull(routine);
        TResult result =
            routine.NewResult() as TResult
            ?? throw new ArgumentException(
                $"A result of {routine.RoutineInfo.Name} is not a {typeof(TResult).Name}.",
                nameof(routine)
            );
        new ResultJsonReader(result.Store, file).Read(json);
        return result;
    }
}
