namespace UcTyped.Highs;

/// <summary>
/// Columns whose entries HiGHS is not given until their reduced costs ask for them. Each costs something and begins at
/// 0, so without entries it stays there. The unserved parts of a network's loads are most of every row of shift
/// factors.
/// </summary>
internal sealed class HiddenColumns
{
    // A hundredth of the tolerance within which HiGHS calls a reduced cost 0.
    private const double LeastGain = 1e-9;

    private bool[] _isHidden = [];
    private double[] _reducedCosts = [];

    public bool IsEmpty => _isHidden.Length == 0;

    public void Choose(LinearProgram model, IEnumerable<int> columns)
    {
        _isHidden = new bool[model.ColumnCount];
        _reducedCosts = new double[model.ColumnCount];
        foreach (int column in columns)
            _isHidden[column] = true;
        if (!_isHidden.Contains(true))
            Clear();
    }

    public void Clear() => _isHidden = [];

    /// <summary>The model's columns and its rows from one on, as HiGHS is to have them.</summary>
    public LinearProgram Visible(LinearProgram model, int firstRow)
    {
        var visible = new LinearProgram();
        for (int column = 0; firstRow == 0 && column < model.ColumnCount; column++)
            visible.AddColumn(column, model.Cost[column], model.ColumnLower[column], model.ColumnUpper[column]);
        for (int row = firstRow; row < model.RowCount; row++)
        {
            visible.AddRow(row, model.RowLower[row], model.RowUpper[row], [], []);
            for (int k = model.Starts[row]; k < model.Starts[row + 1]; k++)
            {
                if (model.Columns[k] >= _isHidden.Length || !_isHidden[model.Columns[k]])
                    visible.ExtendLastRow(model.Columns[k], model.Values[k]);
            }
        }
        return visible;
    }

    /// <summary>Writes their true reduced costs, and shows those that are wanted. False if none is.</summary>
    public bool ShowWanted(LinearProgram model, double[] solution, double[] rowDuals, double[] columnDuals)
    {
        Optimality.WriteReducedCosts(model, rowDuals, _reducedCosts);
        bool isAnyWanted = false;
        for (int column = 0; column < _isHidden.Length; column++)
        {
            if (!_isHidden[column])
                continue;
            columnDuals[column] = _reducedCosts[column];
            bool isWanted =
                solution[column] != 0
                || (_reducedCosts[column] < -LeastGain && model.ColumnUpper[column] > 0)
                || (_reducedCosts[column] > LeastGain && model.ColumnLower[column] < 0);
            _isHidden[column] = !isWanted;
            isAnyWanted |= isWanted;
        }
        return isAnyWanted;
    }
}
