using System.Globalization;
using UcTyped.Routines;
using UcTyped.Solving.Scenarios;

namespace UcTyped.Stochastic;

/// <summary>Reads the scenarios of one plan and makes a routine for each, for as long as the clock runs.</summary>
internal sealed class ScenarioRoutines(Func<Case, Routine> create, PlanClock clock) : IDisposable
{
    // So many are read in a moment, and a short list is then whole in the result however early the solve is stopped.
    private const int AlwaysRead = 100;

    private readonly List<(Case Data, Scenario Scenario)> _given = [];
    private readonly HashSet<Routine> _made = new(ReferenceEqualityComparer.Instance);
    private double[] _slotHours = [];

    /// <summary>Those of the first scenarios; of all, unless the clock has stopped.</summary>
    public List<Routine> Routines { get; } = [];

    public List<string> Warnings { get; } = [];

    public int Count => _given.Count;

    public string NameOf(int index) =>
        _given[index].Scenario.Name ?? (index + 1).ToString(CultureInfo.InvariantCulture);

    public double[] Probabilities()
    {
        double[] weights = [.. _given.Select(given => given.Scenario.Weight ?? 1)];
        // Relative to the largest, so that their sum cannot overflow.
        double largest = weights.Max();
        double total = weights.Sum(weight => weight / largest);
        return Array.ConvertAll(weights, weight => weight / largest / total);
    }

    /// <exception cref="CaseException">There are too many, or a weight is wrong.</exception>
    public void Read(IEnumerable<(Case Data, Scenario Scenario)> scenarios)
    {
        if (scenarios.TryGetNonEnumeratedCount(out int count) && count > ScenarioLimits.Most)
            throw ScenarioLimits.TooMany(count, file: null);
        foreach ((Case Data, Scenario Scenario) given in scenarios)
        {
            if (given.Data is null || given.Scenario is null)
                throw new ArgumentException("No scenario may be null.", nameof(scenarios));
            if (Count == ScenarioLimits.Most)
                throw ScenarioLimits.TooMany(count: null, file: null);
            if (Count >= AlwaysRead && clock.IsStopped)
            {
                Warnings.Add(FormattableString.Invariant($"only the first {Count:N0} scenarios were read"));
                break;
            }
            _given.Add(given);
        }
        if (Count == 0)
            throw new ArgumentException("There must be at least one scenario.", nameof(scenarios));
        CheckWeights();
    }

    /// <summary>Makes the first routine in any case.</summary>
    /// <exception cref="CaseException">A scenario is wrong, or they do not fit together.</exception>
    public void Build()
    {
        Add();
        ScenarioLimits.RequireMemory(Count, Routines[0], GC.GetGCMemoryInfo().TotalAvailableMemoryBytes);
        while (Routines.Count < Count && !clock.IsStopped)
            Add();
        if (Routines.Count == Count)
            Trips.Mark([.. Routines.OfType<UC>()]);
    }

    public void Dispose() => Routines.ForEach(routine => routine.Dispose());

    private static double[] SlotHoursOf(UC uc) => [.. uc.Slots.Select(new UCServices(uc).HoursOf)];

    private void CheckWeights()
    {
        bool hasWeights = _given.Exists(given => given.Scenario.Weight is not null);
        foreach ((int index, (_, Scenario scenario)) in _given.Index())
        {
            bool isWrong = scenario.Weight is { } weight
                ? !(weight is > 0 and < double.PositiveInfinity)
                : scenario.HasBlankWeight && hasWeights;
            if (isWrong)
            {
                string given = scenario.Weight?.ToString(CultureInfo.InvariantCulture) ?? "blank, null or NaN";
                throw Refusal(index, $": its weight must be a number above 0, not {given}");
            }
        }
        if (!hasWeights && Count > 1 && _given.Exists(given => given.Scenario.HasBlankWeight))
            Warnings.Add("the weights are blank, null or NaN, so all scenarios are taken as equally likely");
    }

    private void Add()
    {
        int index = Routines.Count;
        Routine routine = create(_given[index].Data);
        if (routine is null || (index > 0 && routine.GetType() != Routines[0].GetType()) || !_made.Add(routine))
            throw new InvalidOperationException("The factory must return a new routine of the same class each time.");
        Routines.Add(routine);
        try
        {
            _given[index].Scenario.ApplyTo(routine);
        }
        catch (CaseException wrong)
        {
            throw new CaseException([
                .. wrong.Problems.Select(problem =>
                    problem.IsWarning
                        ? problem
                        : problem with
                        {
                            Cause = $"scenario '{NameOf(index)}': {problem.Cause}",
                        }
                ),
            ]);
        }
        if (routine is UC uc)
            RequireSameHorizon(index, uc, (UC)Routines[0]);
    }

    private void RequireSameHorizon(int index, UC uc, UC first)
    {
        if (index == 0)
            _slotHours = SlotHoursOf(first);

        // Other ids are named once the plan's columns are matched.
        bool hasSameSlots = uc.Slots.Count == first.Slots.Count && uc.Slots.Ids.All(id => first.Slots.IndexOf(id) >= 0);
        string? difference =
            hasSameSlots && !uc.Slots.Ids.SequenceEqual(first.Slots.Ids) ? "order of slots"
            : uc.BaseMva.Value != first.BaseMva.Value || (hasSameSlots && !SlotHoursOf(uc).SequenceEqual(_slotHours))
                ? "base MVA or length of slot"
            : null;
        if (difference is not null)
        {
            throw Refusal(
                index,
                $" has another {difference} than scenario '{NameOf(0)}', so they cannot share one plan"
            );
        }
    }

    private CaseException Refusal(int index, string cause) =>
        new([new Problem($"scenario '{NameOf(index)}'{cause}") { File = _given[index].Data.Source }]);
}
