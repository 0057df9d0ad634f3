using UcTyped.CompilerServices;
using UcTyped.Matrix;

namespace UcTyped.Solving.Scenarios;

/// <summary>
/// Scenarios that one set of columns stands for, under the mean of their rows. That must cost no more than they do, so
/// a row that treats their own columns differently is left out, and their own integers are relaxed.
/// </summary>
/// <param name="members">Scenarios of one layout.</param>
internal sealed class Cluster(Future[] members)
{
    private readonly SparseRow _row = new();

    public Future[] Members => members;

    public Future Lead => members[0];

    public double Weight { get; } = members.Sum(member => member.Weight);

    public bool IsRelaxed => members.Length > 1;

    /// <summary>The stacked column of each of the lead's.</summary>
    public int[] Columns { get; } = new int[members[0].Matrix.ColumnCount];

    public int FirstKey { get; set; }

    /// <summary>What is added to the key of a cut.</summary>
    public int CutShift { get; set; }

    public string Name =>
        members.Length == 1 ? Lead.Name : $"the mean of {members.Length} scenarios, {Lead.Name} among them";

    /// <summary>Appends the mean of one of the lead's rows, if all members have it.</summary>
    public void AppendMean(RowSet target, Func<Future, RowSet> rowsOf, int row, int key)
    {
        RowSet lead = rowsOf(Lead);
        double limit = 0;
        double top = 0;
        _row.Clear();
        foreach (Future member in members)
        {
            RowSet rows = rowsOf(member);
            int twin = member == Lead ? row : Future.RowOf(rows, lead.Keys[row]);
            if (twin < 0 || rows.Senses[twin] != lead.Senses[row] || !Lead.HaveSameOwnEntries(lead, row, rows, twin))
            {
                return;
            }
            // Taken as changes from the lead's, so that what all have alike keeps every digit.
            double share = member == Lead ? 1 : member.Weight / Weight;
            if (member != Lead && Future.AreSame(lead, row, rows, twin))
                continue;
            Add(share, rows, twin, isLead: member == Lead);
            if (member != Lead)
                Add(-share, lead, row, isLead: false);
        }
        _row.DropNegligible();
        if (!double.IsFinite(limit))
            return;
        if (lead.Senses[row] == Sense.Between)
            target.SetTop(target.Count, top);
        target.Append(key, lead.Senses[row], limit, _row.Columns, _row.Values);

        void Add(double share, RowSet rows, int at, bool isLead)
        {
            limit += share * rows.Rhs[at];
            top += rows.Senses[at] == Sense.Between ? share * rows.Tops[at] : 0;
            for (int k = rows.Starts[at]; k < rows.Starts[at + 1]; k++)
            {
                if (isLead || Lead.Common[rows.Columns[k]] >= 0)
                    _row.Add(Columns[rows.Columns[k]], share * rows.Values[k]);
            }
        }
    }

    /// <summary>Adds a multiple of the mean linear cost to a row, and returns that of the constant.</summary>
    public double AddCost(SparseRow target, double multiple)
    {
        double constant = 0;
        foreach (Future member in members.Where(member => member.Matrix.Objective.Count > 0))
        {
            RowSet cost = member.Matrix.Objective;
            double share = multiple * member.Weight / Weight;
            constant -= share * cost.Rhs[0];
            for (int k = 0; k < cost.Starts[1]; k++)
                target.Add(Columns[cost.Columns[k]], share * cost.Values[k]);
        }
        return constant;
    }

    /// <summary>A stacked point in the members' columns.</summary>
    public double[] PointIn(double[] stacked) => Array.ConvertAll(Columns, column => stacked[column]);
}
