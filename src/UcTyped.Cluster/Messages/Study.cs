using System.Globalization;
using UcTyped.Hosting;

namespace UcTyped.Cluster;

/// <summary>All that the scenarios of a batch share. It is only data: the routine is named, and never sent.</summary>
[GenerateSerializer]
[Immutable]
internal sealed record Study
{
    /// <summary>Results travel as raw numbers, so both ends must have one version.</summary>
    public static readonly string OwnVersion = typeof(Study).Assembly.GetName().Version!.ToString(3);

    [Id(0)]
    public required string Version { get; init; }

    [Id(1)]
    public required string Key { get; init; }

    [Id(2)]
    public required string Routine { get; init; }

    [Id(3)]
    public required string Formulation { get; init; }

    [Id(4)]
    public required string CaseKey { get; init; }

    [Id(5)]
    public required StudyOptions Options { get; init; }

    /// <summary>As JSON; null until the node asks for it.</summary>
    [Id(6)]
    public byte[]? Case { get; init; }

    [Id(7)]
    public double? SlotHours { get; init; }

    /// <summary>As the client's factory left them; null until the node asks for them.</summary>
    [Id(8)]
    public double[][]? Parameters { get; init; }

    /// <summary>The columns of the commitment to hold, if any. They travel with the parameters.</summary>
    [Id(9)]
    public double[]? FixedAt { get; init; }

    public static Study Of(UC routine, SolveOptions options, RoutineResult? fixedAt)
    {
        byte[] content = Fingerprints.ContentOf(routine.Case);
        string caseKey = Fingerprints.Of(content) + routine.Case.SlotHours?.ToString(CultureInfo.InvariantCulture);
        string formulation = Fingerprints.OfFormulation(routine);
        double[]? point = fixedAt?.Store.PointFor(routine.Model)[..routine.Model.ColumnCount];
        var sent = new StudyOptions(
            options.Gap,
            options.TimeLimit,
            options.Threads,
            options.Plain,
            options.ExplainInfeasibility,
            (int)options.Prices
        );
        string held = Fingerprints.Of(System.Runtime.InteropServices.MemoryMarshal.AsBytes(point.AsSpan()));
        return new Study
        {
            Version = OwnVersion,
            Key = Fingerprints.Of(
                $"{routine.GetType().Name} {formulation} {caseKey} {Fingerprints.OfParameters(routine)} {sent} {held}"
            ),
            Routine = routine.GetType().Name,
            Formulation = formulation,
            CaseKey = caseKey,
            Options = sent,
            Case = content,
            SlotHours = routine.Case.SlotHours,
            Parameters = Array.ConvertAll(routine.Model.Parameters, parameter => parameter.Data.ToArray()),
            FixedAt = point,
        };
    }
}

[GenerateSerializer]
[Immutable]
internal sealed record StudyOptions(
    double Gap,
    TimeSpan? TimeLimit,
    int Threads,
    bool Plain,
    bool ExplainInfeasibility,
    int Prices
)
{
    public SolveOptions ToOptions() =>
        new()
        {
            Gap = Gap,
            TimeLimit = TimeLimit,
            Threads = Threads,
            Plain = Plain,
            ExplainInfeasibility = ExplainInfeasibility,
            Prices = (PriceKind)Prices,
        };
}
