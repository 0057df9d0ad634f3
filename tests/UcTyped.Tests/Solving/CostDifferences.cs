using UcTyped.Markets;

namespace UcTyped.Tests.Solving;

/// <summary>SCUC with a little more demand for energy or reserve, on which nothing else depends.</summary>
internal sealed partial class ProbedStudy(Case data) : SCUC(data)
{
    [Param(Default = 0, Unit = "p.u.")]
    public partial Param<Bus, Slot> Drawn { get; }

    [Param(Default = 0, Unit = "p.u.")]
    public partial Param<ReserveNeed, Slot> Needed { get; }

    protected override Linear Injection(Bus b, Slot t) => base.Injection(b, t) - Drawn[b, t];

    protected override double Required(ReserveNeed n, Slot t) => base.Required(n, t) + Needed[n, t];
}

/// <summary>Holds the prices of studies with slots of an hour against what a little more and less would cost.</summary>
internal sealed class CostDifferences
{
    private const double Step = 1e-4;

    private static readonly SolveOptions Quietly = new() { ExplainInfeasibility = false };

    private readonly List<string> _faults = [];
    private int _notUnique;

    /// <summary>The first result gives the commitment and the cost. The prices of all are compared.</summary>
    public void Compare(string name, ProbedStudy study, params SCUCResult[] results)
    {
        foreach (Slot t in study.Slots)
        {
            foreach (Bus b in study.Buses)
                Check($"lmp[{b.Index}, {t.Index}]", result => result.Lmp[b, t], more => study.Drawn[b, t] = more);
            foreach (ReserveNeed n in study.Needs)
            {
                Check(
                    $"reserve[{n.Index}, {t.Index}]",
                    result => result.ReservePrice[n, t],
                    more => study.Needed[n, t] = more
                );
            }
        }

        void Check(string price, Func<SCUCResult, double> read, Action<double> move)
        {
            double? next = Slope(move, Step);
            double? last = Slope(move, -Step);
            _notUnique += Math.Abs((next - last) ?? 1) < 0.01 ? 0 : 1;
            foreach ((int i, SCUCResult result) in results.Index())
            {
                if (!(Math.Abs(read(result) - (next ?? last ?? 0)) <= 0.005))
                    _faults.Add($"{name}, result {i}: {price} is {read(result)}, between {last} and {next}.");
            }
        }

        double? Slope(Action<double> move, double step)
        {
            move(step);
            SCUCResult moved = study.SolveFixed(results[0], Quietly);
            move(0);
            return moved.HasSolution ? (moved.Objective - results[0].Objective) / step / study.BaseMva : null;
        }
    }

    public void AssertAgreement(int leastNotUnique)
    {
        Assert.True(_faults.Count == 0, string.Join('\n', _faults));
        Assert.InRange(_notUnique, leastNotUnique, int.MaxValue);
    }
}
