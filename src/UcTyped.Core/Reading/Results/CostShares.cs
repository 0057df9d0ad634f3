using System.Reflection;
using UcTyped.Binding;
using UcTyped.CompilerServices;
using UcTyped.Matrix;

namespace UcTyped;

/// <summary>
/// Splits a result's objective by kind of cost. A kind's share is its total, unless the objective scales it, omits it
/// or adds it inside another. It is then what the objective loses when that kind is left out, inner kinds first.
/// </summary>
internal static class CostShares
{
    // As a share of the cost: the kinds add up in another order than the objective does.
    private const double Rounding = 1e-9;

    // As a share of the cost: how closely the objective's formula gives the solver's figure.
    private const double SolverTolerance = 1e-6;

    public static List<KeyValuePair<string, double>> Of(ResultStore store)
    {
        RowFamily[] costs = CostsOf(store.Model);
        double[] shares = Array.ConvertAll(costs, cost => store.Numbers(cost).ToArray().Sum());
        double size = Math.Max(1, Math.Abs(store.Objective));

        // Measuring writes the objective once for each kind, so built-in kinds that add up are taken as they are.
        // Totals that add up stay if the shares do not: a cost may reach the objective through a variable.
        bool addsUp = AddUp(shares);
        bool isPlain = addsUp && Array.TrueForAll(costs, IsBuiltIn);
        if (!isPlain && Measure(store, size) is { } measured && (!addsUp || AddUp(measured)))
        {
            // A total has more digits than a difference of objectives.
            shares = [.. shares.Zip(measured, (total, share) => IsRounding(total - share) ? total : share)];
        }

        List<KeyValuePair<string, double>> kinds =
        [
            .. costs.Zip(shares, (cost, share) => KeyValuePair.Create(cost.Info.Name, share)),
        ];
        if (!AddUp(shares))
            kinds.Add(KeyValuePair.Create("other", store.Objective - shares.Sum()));
        return kinds;

        bool AddUp(double[] parts) => IsRounding(store.Objective - parts.Sum());

        bool IsRounding(double amount) => Math.Abs(amount) <= Rounding * size;
    }

    private static bool IsBuiltIn(RowFamily cost) =>
        cost.Info.DeclaredBy.Type.Assembly.IsDefined(typeof(SelfContainedAttribute));

    private static RowFamily[] CostsOf(Model model) =>
        Array.FindAll(model.Expressions, expression =>
            expression.Info.Declaration is ExpressionAttribute { IsCost: true }
        );

    /// <summary>Null if the objective is no longer as it was solved, or a kind cannot be left out.</summary>
    private static double[]? Measure(ResultStore store, double size)
    {
        if (store.Model.Objectives.Length == 0 || CostsOf(store.Model).Length == 0)
            return null;
        Model model = store.Replay().Model;
        RowFamily[] costs = CostsOf(model);
        var trial = new CostTrial();
        double rest = Objective();
        bool isAsSolved = Math.Abs(rest - store.Objective) <= SolverTolerance * size;
        if (!isAsSolved || !Array.TrueForAll(costs, cost => CanBeLeftOut(cost, model)))
            return null;

        double[] shares = new double[costs.Length];
        foreach ((int i, RowFamily cost) in costs.Index().OrderBy(cost => CountCostsIn(cost.Item, model)))
        {
            trial.LeftOut.Add(cost.Info.Key);
            double without = Objective();
            shares[i] = rest - without;
            rest = without;
        }
        return shares;

        double Objective() => model.Objectives[0].WriteApart(model.ColumnCount, trial).TotalAt(store.Values);
    }

    // A class that was compiled with release 0.2 or earlier writes its terms whatever the trial says.
    private static bool CanBeLeftOut(RowFamily cost, Model model)
    {
        var trial = new CostTrial { LeftOut = { cost.Info.Key } };
        RowSet rows = cost.WriteApart(model.ColumnCount, trial);
        return rows.EntryCount + rows.TermsApart == 0 && rows.Rhs.Take(rows.Count).All(constant => constant == 0);
    }

    private static int CountCostsIn(RowFamily cost, Model model)
    {
        var trial = new CostTrial();
        cost.WriteApart(model.ColumnCount, trial);
        return trial.Called.Count;
    }
}
