using System.Runtime.InteropServices;
using System.Text;
using UcTyped.Hosting;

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

    public string CaseFingerprint { get; } = Fingerprints.Of(Fingerprints.ContentOf(routine.Case));

    public string OptionsFingerprint { get; } =
        Fingerprint(stream =>
        {
            string text = FormattableString.Invariant(
                $"{routine.RoutineInfo.Name} {routine.Hours.Value} {options.Gap} {options.TimeLimit} {options.Threads} {options.Plain} {isSummary} {fixedAt is null}"
            );
            // The default adds nothing, so that journals from before there were other prices resume.
            text += options.Prices == PriceKind.Fixed ? "" : $" {options.Prices}";
            // A user's routine may be edited and built again under the same name.
            if (routine.GetType().Assembly != typeof(UC).Assembly)
                text += Fingerprints.OfFormulation(routine) + Fingerprints.OfParameters(routine);
            stream.Write(Encoding.UTF8.GetBytes(text));
            stream.Write(MemoryMarshal.AsBytes(routine.Commitment.AsSpan()));
            foreach (
                ResultTable table in fixedAt?.Tables.Where(table => table.Member is Variable { IsInteger: true }) ?? []
            )
            {
                stream.Write(MemoryMarshal.AsBytes(table.AsSpan()));
            }
        });

    private static string Fingerprint(Action<Stream> write)
    {
        using var content = new MemoryStream();
        write(content);
        return Fingerprints.Of(content.GetBuffer().AsSpan(0, (int)content.Length));
    }
}
