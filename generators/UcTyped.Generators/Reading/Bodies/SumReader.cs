using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace UcTyped.Generators.Reading.Bodies;

/// <summary>Reads a Sum, in either spelling, as a loop.</summary>
internal sealed class SumReader(BodyContext body)
{
    /// <summary>A sum whose terms are written to the row.</summary>
    public Term Formula(IInvocationOperation call) => new LoopReader(call, body).Read();

    /// <summary>
    /// A sum whose terms are added up as values; null if it cannot leave the expression that it stands in.
    /// </summary>
    public Term.Sum? Total(IInvocationOperation call) =>
        call.TargetMethod.TypeArguments.All(Symbols.CanBeNamed)
            ? new LoopReader(call, body) { IsPlain = true }.Read()
            : null;

    /// <summary>
    /// A sum inside plain C#, as a call of a local function that holds its loop; null if it stays as written.
    /// </summary>
    public string? Plain(IInvocationOperation call)
    {
        string type = call.Type!.Code();
        string? moved = Extraction.Move(call.Syntax, "Total", type, body, () =>
            Total(call) is { } sum ? [new Step.ReturnTotal(type, sum)] : null
        );
        if (moved is null)
            PlainChecks.ReportAllocation(call.Syntax, body);
        return moved;
    }
}
