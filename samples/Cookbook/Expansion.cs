using UcTyped;

namespace Cookbook;

/// <summary>A unit that is yet to be built.</summary>
public readonly record struct Candidate(int Index) : IIndex;

/// <summary>A unit that has a cost of building runs only if it is built.</summary>
public partial class Expansion : UCES
{
    [Param("StaticGen.build", Unit = "$", Default = 0)]
    private partial Param<Gen> BuildCost { get; }

    [Axis(Where = nameof(IsCandidate))]
    private partial Subset<Candidate, Gen> Candidates { get; }

    [Var(Domain.Binary)]
    private partial Var<Candidate> Built { get; }

    protected override Quadratic Cost() => base.Cost() + Candidates.Sum(c => BuildCost[Candidates[c]] * Built[c]);

    [Constraint]
    private Relation OnlyIfBuilt(Candidate c, Slot t) => Ugd[Candidates[c], t] <= Built[c];

    private bool IsCandidate(Gen g) => BuildCost[g] > 0;
}
