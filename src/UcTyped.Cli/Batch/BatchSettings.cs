using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using UcTyped.Cases;

namespace UcTyped.Cli;

/// <summary>
/// Everything but the scenario that decides a result, with fingerprints by which a later run knows whether it is the
/// same.
/// </summary>
internal sealed class BatchSettings(UC routine, SolveOptions options, UCResult? fixedAt, bool isSummary)
{
    public SolveOptions Options => options;

    public UCResult? FixedAt => fixedAt;

    public bool IsSummary => isSummary;

    /// <summary>Of the tables, with any profile, so the file may move or be saved again.</summary>
    public string CaseFingerprint { get; } = Fingerprint(stream => JsonCaseWriter.Write(routine.Case.Tables, stream));

    public string OptionsFingerprint { get; } =
        Fingerprint(stream =>
        {
            string text = FormattableString.Invariant(
                $"{routine.RoutineInfo.Name} {routine.Hours.Value} {options.Gap} {options.TimeLimit} {options.Threads} {options.Plain} {isSummary} {fixedAt is null}"
            );
            // The default adds nothing, so that journals from before there were other prices resume.
            text += options.Prices == PriceKind.Fixed ? "" : $" {options.Prices}";
            stream.Write(Encoding.UTF8.GetBytes(text));
            stream.Write(MemoryMarshal.AsBytes(routine.Commitment.AsSpan()));
            foreach (
                ResultTable table in fixedAt?.Tables.Where(table => table.Member is Variable { IsInteger: true }) ?? []
            )
            {
                stream.Write(MemoryMarshal.AsBytes(table.AsSpan()));
            }
        });

    public static string Fingerprint(ReadOnlySpan<byte> content) =>
        Convert.ToHexStringLower(SHA256.HashData(content).AsSpan(0, 12));

    private static string Fingerprint(Action<Stream> write)
    {
        using var content = new MemoryStream();
        write(content);
        return Fingerprint(content.GetBuffer().AsSpan(0, (int)content.Length));
    }
}
