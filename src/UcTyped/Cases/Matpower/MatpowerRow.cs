namespace UcTyped.Cases;

/// <summary>One row of a MATPOWER matrix, with columns numbered from 1 as in MATPOWER's manual.</summary>
internal readonly struct MatpowerRow(MatlabValue matrix, int row, FileFindings findings)
{
    public int Index => row;

    public int Width => matrix.Rows[row].Length;

    public RowOrigin Origin => matrix.OriginOf(row);

    /// <summary>NaN, with an error, when the cell holds no number.</summary>
    public double Required(int column, string name)
    {
        double value = Optional(column);
        if (double.IsNaN(value))
            findings.Error(Origin, name, "a number is required, not NaN or text");
        return value;
    }

    /// <summary>NaN, which makes a blank cell, when the row is too short or the cell holds no number.</summary>
    public double Optional(int column) =>
        column <= Width && matrix.Rows[row][column - 1].TryGetNumber(out double value) ? value : double.NaN;
}
