using UcTyped.Binding;
using UcTyped.CompilerServices;
using UcTyped.Matrix;
using UcTyped.Solving.Scaling;
using UcTyped.Structure;

namespace UcTyped.Solving.Hull;

/// <summary>Settles a schedule at any prices: each term of each priced row is paid to whoever it belongs to.</summary>
internal sealed class Accounts
{
    // A unit's own problem over a year of slots would take longer than the year did.
    private const int LargestBlock = 50_000;

    // Of a row's constants: a smaller rest is the rounding of the owners' shares.
    private const double Rounding = 1e-9;

    private readonly ScaledMatrix _matrix;
    private readonly Market _market;
    private readonly double[] _point;
    private readonly Account[] _ofOwners;
    private readonly Dictionary<IndexedMember, Account> _ofMembers = [];
    private readonly Account[] _byColumn;

    /// <param name="source">The model.</param>
    /// <param name="columns">The schedule.</param>
    /// <param name="duals">The prices, by row key.</param>
    /// <param name="constants">Tells whose the constants of a row are.</param>
    public Accounts(IMatrix source, double[] columns, Func<int, double> duals, ConstantOwners constants)
    {
        _matrix = new ScaledMatrix(source);
        _matrix.Refresh();
        _point = new double[_matrix.ColumnCount];
        _matrix.ScalePoint(columns, _point);
        _market = new Market(_matrix, _point);
        _ofOwners = [.. source.Model.Structure.Owners.Select(owner => new Account(owner, member: null))];
        _byColumn = OpenAccounts(source.Model);

        double[] prices = new double[_market.Rows.Count];
        foreach (int row in _market.Links)
        {
            prices[row] = _market.Admissible(row, duals(_market.Rows.Keys[row]) * _matrix.UnitOfRow(row));
            if (prices[row] != 0)
                Pay(row, prices[row], constants);
        }
        double[] netCosts = _market.NetCosts(prices);
        _market.LooseColumns.ForEach(column => SettleColumn(column, netCosts[column]));
        SettleBlocks(netCosts);
    }

    /// <summary>The owners' in their order, and then the system's.</summary>
    public IEnumerable<Account> All => _ofOwners.Concat(_ofMembers.Values).Where(account => account.TakesPart);

    /// <summary>
    /// What the prices pay for limits that the schedule does not use, and what owners whose costs cannot be told apart
    /// forgo.
    /// </summary>
    public double UpliftOfNobody { get; private set; }

    private Account Of(IndexedMember member) =>
        _ofMembers.TryGetValue(member, out Account? known) ? known : _ofMembers[member] = new(owner: null, member);

    private Account[] OpenAccounts(Model model)
    {
        var byColumn = new Account[model.ColumnCount];
        foreach (Variable variable in model.Variables)
        {
            for (int column = variable.Offset; column < variable.Offset + variable.Size; column++)
            {
                int owner = _market.Ownership.OwnerOfColumn(column);
                byColumn[column] = owner == ModelStructure.None ? Of(variable) : _ofOwners[owner];
                byColumn[column].TakesPart = true;
            }
        }
        return byColumn;
    }

    private void Pay(int row, double price, ConstantOwners constants)
    {
        RowSet rows = _market.Rows;
        RowFamily constraint = _market.Ownership.FamilyOf(row);
        for (int k = rows.Starts[row]; k < rows.Starts[row + 1]; k++)
            _byColumn[rows.Columns[k]].Earn(constraint, price * rows.Values[k] * _point[rows.Columns[k]]);
        double limit = _market.LimitPriced(row, price);
        UpliftOfNobody += price * (rows.Activity(row, _point) - limit);

        // What a maximum has at zero is in its column, and would count twice.
        bool isLinear = !rows.ColumnsOf(row).ContainsAnyInRange(_market.Ownership.FirstAuxiliaryColumn, int.MaxValue);
        int flat = rows.Keys[row] - constraint.Offset;
        double rest = -price * limit;
        double turnover = Math.Abs(rest);
        foreach ((int owner, double constant) in isLinear ? constants.Of(constraint, flat, isTop: price < 0) : [])
        {
            double amount = price / _matrix.UnitOfRow(row) * constant;
            _ofOwners[owner].Earn(constraint, amount);
            rest -= amount;
            turnover += Math.Abs(amount);
        }
        if (Math.Abs(rest) <= Rounding * turnover)
            return;
        int holder = constants.OwnerOfRest(constraint, flat);
        (holder == ModelStructure.None ? Of(constraint) : _ofOwners[holder]).Earn(constraint, rest);
    }

    private void SettleColumn(int column, double netCost)
    {
        Account account = _byColumn[column];
        account.Cost += _market.Objective.Cost[column] * _point[column];
        account.LostOpportunity += Math.Max((netCost * _point[column]) - _market.LeastCostOf(column, netCost), 0);
    }

    private void SettleBlocks(double[] netCosts)
    {
        var run = new SolveRun(0);
        run.Begin(new SolveSettings { Gap = 0 }, CancellationToken.None);
        double[] scratch = new double[_point.Length];
        foreach (Block block in _market.Blocks)
        {
            double lost = Math.Max(_market.CostOf(block, netCosts, _point) - LeastNetCost(block), 0);
            Account[] accounts = [.. block.Columns.Select(column => _byColumn[column]).Distinct()];
            if (accounts is [Account only] && HasCost(only))
            {
                only.Cost += _market.CostOf(block, _market.Objective.Cost, _point);
                only.LostOpportunity += lost;
                continue;
            }
            UpliftOfNobody += lost + accounts.Where(HasCost).Sum(account => account.LostOpportunity);
            Array.ForEach(accounts, account => account.Cost = account.LostOpportunity = double.NaN);
        }

        static bool HasCost(Account account) => !double.IsNaN(account.Cost);

        double LeastNetCost(Block block)
        {
            if (block.Columns.Count > LargestBlock)
                return double.NaN;
            using var response = new BestResponse(_market, block, scratch, run);
            response.Solve(netCosts);
            return response.Bound;
        }
    }
}
