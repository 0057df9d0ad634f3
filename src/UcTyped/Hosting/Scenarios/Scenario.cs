using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using UcTyped.Cases;
using UcTyped.Hosting;

namespace UcTyped;

/// <summary>
/// Changes to a case, and how far to solve it, as plain data that can be stored or sent. The parts apply in the order
/// in which they are declared here, and null leaves things as they are.
/// </summary>
[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
public sealed record Scenario
{
    /// <summary>What logs, traces and batch results call it.</summary>
    public string? Name { get; init; }

    /// <summary>New values for any parameter of the routine, a subclass's own included.</summary>
    public IReadOnlyList<ParameterEdit>? Edits { get; init; }

    /// <summary>Factors on the demand. Where two overlap, they multiply.</summary>
    public IReadOnlyList<LoadScaling>? Loads { get; init; }

    /// <summary>The units, lines and buses that are out.</summary>
    public IReadOnlyList<Outage>? Outages { get; init; }

    /// <summary>The state of units and storage devices before the first slot.</summary>
    public IReadOnlyList<InitialState>? Initial { get; init; }

    /// <summary>By unit, the status to hold in each slot: 1, 0, or null to leave it free.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<double?>>? Commitment { get; init; }

    /// <summary>The gap to solve to.</summary>
    public double? Gap { get; init; }

    /// <summary>The longest that the solve may take.</summary>
    public double? TimeLimitSeconds { get; init; }

    /// <summary>
    /// How likely it is, relative to the others of a stochastic commitment; null for 1. Nothing else reads it.
    /// </summary>
    public double? Weight { get; init; }

    /// <summary>Whether its file has a place for the weight, with no number in it.</summary>
    internal bool HasBlankWeight { get; init; }

    /// <summary>Reads one JSON object, which may have comments and trailing commas.</summary>
    /// <exception cref="CaseException">The text is not a scenario.</exception>
    public static Scenario Parse(string json)
    {
        ArgumentNullException.ThrowIfNull(json);
        return ScenarioReader.Read(Encoding.UTF8.GetBytes(json), file: null);
    }

    /// <summary>Reads a file that holds one JSON object.</summary>
    /// <exception cref="CaseException">The file cannot be read or is not a scenario.</exception>
    public static Scenario Load(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return ScenarioReader.Read(ScenarioReader.TextOf(path), path);
    }

    /// <summary>The scenario as one line of JSON, which <see cref="Parse"/> reads back.</summary>
    public string ToJson() => JsonSerializer.Serialize(this, ScenarioJson.Default.Scenario);

    /// <summary>Makes the changes, all or none, on top of the routine's parameters as they are now.</summary>
    /// <param name="routine">
    /// Any routine. Every part but <see cref="Edits"/> needs one derived from <see cref="UC"/>.
    /// </param>
    /// <exception cref="CaseException">
    /// The scenario is wrong, or makes the data wrong. It lists every mistake.
    /// </exception>
    public void ApplyTo(Routine routine)
    {
        ArgumentNullException.ThrowIfNull(routine);
        var draft = new ScenarioDraft(routine);
        draft.Each(Edits, "edits", ParameterEdits.Apply);
        GridEdits.Apply(draft, this);
        CheckLimits(draft.Findings);
        draft.Commit();
    }

    /// <summary>Options with this scenario's gap, and the shorter of the two time limits.</summary>
    /// <param name="defaults">The options to start from; null for the library's.</param>
    /// <exception cref="CaseException">The gap or the time limit is negative or not a number.</exception>
    public SolveOptions ToOptions(SolveOptions? defaults = null)
    {
        defaults ??= SolveOptions.Default;
        if (Gap is null && TimeLimitSeconds is null)
            return defaults;
        var findings = new FileFindings(null);
        CheckLimits(findings);
        findings.ThrowIfErrors();
        return defaults with
        {
            Gap = Gap ?? defaults.Gap,
            TimeLimit =
                TimeLimitSeconds < (defaults.TimeLimit?.TotalSeconds ?? int.MaxValue)
                    ? TimeSpan.FromSeconds(TimeLimitSeconds.Value)
                    : defaults.TimeLimit,
        };
    }

    private void CheckLimits(FileFindings findings)
    {
        if (Gap is not (null or (>= 0 and < double.PositiveInfinity)))
            findings.Error(FormattableString.Invariant($"gap: must be a finite number, 0 or more, not {Gap}"));
        if (TimeLimitSeconds is not (null or >= 0))
            findings.Error(FormattableString.Invariant($"timeLimitSeconds: must be 0 or more, not {TimeLimitSeconds}"));
    }
}
