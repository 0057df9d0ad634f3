using UcTyped.Highs;
using UcTyped.Solving.Reduction;

namespace UcTyped.Solving.Search;

/// <summary>
/// Stands in for the relaxation of a large model, whose simplex steps are slow because a few long rows tie everything together.
/// With a price on those rows instead, the rest falls apart into units and solves quickly, and its optimum is still a valid
/// (Lagrangian) bound. The prices come from a small part of the relaxation, which grows by whatever would move at those prices.
/// </summary>
internal sealed class Decomposition(FullModel full, Relaxation whole, SolveRun run)
{
    private const int ShortestLink = 100;
    private const int MostRounds = 8;
    private const int MostCutRounds = 2;
    private const double CeilingFactor = 3;

    private LinearProgram Model => whole.Model;

    /// <summary>The rounds stop short of a very small gap, which only branching can close.</summary>
    private double Gap => Math.Max(run.Gap, 2e-3);

    /// <summary>Whether the relaxation is large and has long rows.</summary>
    public bool IsWorthwhile => Model.EntryCount >= run.Options.EntriesToDecompose && whole.Rows.Decisions.Length > 0 && Links().Any();

    /// <summary>Raises the bound, and returns a solved part whose optimum is near it; null if none was found.</summary>
    public Relaxation? Run()
    {
        if (GuessPrices() is not { } prices)
            return null;
        var neighbourhood = new Neighbourhood(full, whole);
        long[] links = [.. Links().Select(row => Model.RowIds[row])];
        double ceiling = CeilingFactor * Math.Max(links.Max(id => Math.Abs(prices.GetValueOrDefault(id))), 1);
        Relaxation? part = null;
        bool isShort = true;
        for (int round = 0; round < MostRounds && !IsClose() && Respond(prices, neighbourhood) && !IsClose(); round++)
        {
            // A part may lack the units to meet a long row. It then pays the ceiling, and that price brings them in.
            using Relaxation? last = part;
            part = whole.Restrict(neighbourhood.Fixings(reach: 1, best: null), startFrom: last, links.ToDictionary(id => id, _ => ceiling));
            if (part.Tighten(0.2 * Gap) != RunStatus.Optimal)
            {
                isShort = true;
                break;
            }
            prices = PricesOf(part);
            isShort = part.Rows.Slacks.Exists(column => part.Lp.Solution[column] > Tolerance.Feasibility);
            ceiling *= isShort ? CeilingFactor : 1;
        }
        if (IsClose())
            return part;
        part?.Dispose();
        return null;

        bool IsClose() => !isShort && SolveProgress.RelativeGap(part!.Lp.Objective, run.Bound) <= 0.5 * Gap;
    }

    /// <summary>Every row's, by id: a row that is long in the whole may be short in a part.</summary>
    private static Dictionary<long, double> PricesOf(Relaxation solved) => Enumerable.Range(0, solved.Model.RowCount)
        .Where(row => solved.Lp.RowDuals[row] != 0)
        .ToDictionary(row => solved.Model.RowIds[row], row => solved.Lp.RowDuals[row]);

    private IEnumerable<int> Links() => Enumerable.Range(0, Model.RowCount).Where(row => Model.ColumnsOf(row).Length >= ShortestLink);

    /// <summary>The prices of the long rows when each slot is solved on its own.</summary>
    private Dictionary<long, double>? GuessPrices()
    {
        int[] places = new int[Model.ColumnCount];
        for (int column = 0; column < places.Length; column++)
            places[column] = column < whole.Rows.Columns.Kept.Length ? full.PlaceOf(whole.Rows.Columns.Kept[column]) : -1;
        int[] spanning = [.. Enumerable.Range(0, Model.RowCount).Where(row => Model.ColumnsOf(row).ToArray().Select(column => places[column]).Where(place => place >= 0).Distinct().Skip(1).Any())];
        if (!Without(spanning, () => whole.Run(confirm: false) == RunStatus.Optimal))
            return null;
        run.RaiseBound(whole.Lp.Objective);
        return PricesOf(whole);
    }

    /// <summary>Solves with the long rows priced instead of held, and puts in doubt what moves.</summary>
    private bool Respond(Dictionary<long, double> prices, Neighbourhood neighbourhood)
    {
        whole.Rows.LoadLazyRows();
        int[] links = [.. Links()];
        (double[] costs, double offset) = ([.. Model.Cost], Model.Offset);
        foreach (int row in links)
        {
            double price = prices.GetValueOrDefault(Model.RowIds[row]);
            double limit = price > 0 ? Model.RowLower[row] : Model.RowUpper[row];
            if (!double.IsFinite(limit))
                continue;
            Model.Offset += price * limit;
            for (int k = Model.Starts[row]; k < Model.Starts[row + 1]; k++)
                Model.Cost[Model.Columns[k]] -= price * Model.Values[k];
        }
        bool isSolved = Without(links, SolveWithCuts);
        costs.CopyTo(Model.Cost, 0);
        Model.Offset = offset;
        if (isSolved)
            neighbourhood.MarkMoves();
        return isSolved;
    }

    private bool SolveWithCuts()
    {
        for (int round = 1; whole.Run(confirm: true) == RunStatus.Optimal; round++)
        {
            run.RaiseBound(whole.Lp.Objective);
            double allowed = 0.1 * Gap * Math.Abs(whole.Lp.Objective);
            bool grew = whole.Rows.AddViolatedDeferred(whole.Point) | whole.Rows.AddViolatedCuts(whole.Point)
                | whole.Rows.AddTangents(whole.Rows.Tangents.Violated(whole.Point, whole.Lp.Solution, allowed));
            if (!grew || round == MostCutRounds)
                return true;
        }
        return false;
    }

    private bool Without(int[] rows, Func<bool> solve)
    {
        (double Lower, double Upper)[] limits = [.. rows.Select(row => (Model.RowLower[row], Model.RowUpper[row]))];
        foreach (int row in rows)
            (Model.RowLower[row], Model.RowUpper[row]) = (double.NegativeInfinity, double.PositiveInfinity);
        bool isSolved = solve();
        for (int i = 0; i < rows.Length; i++)
            (Model.RowLower[rows[i]], Model.RowUpper[rows[i]]) = limits[i];
        return isSolved;
    }
}
