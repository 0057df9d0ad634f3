namespace UcTyped.Cases;

/// <summary>Some rows and columns of a matrix, counted from 0, as in <c>mpc.bus(:, [PD QD])</c>.</summary>
internal sealed record MatlabSelection(MatlabValue Matrix, int[] Rows, int[] Columns)
{
    /// <summary>The positions that a list of numbers, or a mask, picks out of so many.</summary>
    public static int[] Positions(MatlabValue index, int extent)
    {
        IEnumerable<double> numbers = index.IsLogical
            ? index.Numbers().Index().Where(entry => entry.Item != 0).Select(entry => entry.Index + 1.0)
            : index.Numbers();
        return
        [
            .. numbers.Select(number =>
                double.IsInteger(number) && number >= 1 && number <= extent
                    ? (int)number - 1
                    : throw new MatlabRefusal($"the index {(Cell)number} is not a whole number from 1 to {extent}")
            ),
        ];
    }

    public MatlabValue Read(MatlabArithmetic arithmetic)
    {
        MatlabValue part = arithmetic.Fill(
            Rows.Length,
            Columns.Length,
            (row, column) => Matrix.Row(Rows[row])[Columns[column]],
            Matrix.IsLogical
        );
        for (int row = 0; row < part.Height; row++)
            part.Lines[row] = Matrix.Lines[Rows[row]];
        return part;
    }

    public void Write(MatlabValue value, MatlabArithmetic arithmetic)
    {
        long count = (long)Rows.Length * Columns.Length;
        if (count == 0 && value.Height == 0)
            return;
        if (Matrix.IsLogical && !value.IsLogical)
            throw new MatlabRefusal("numbers are not put into the result of a test");
        // A list fills a row or a column, whichever way it lies itself.
        bool isList = value.Height == 1 || value.Width == 1;
        if (isList && value.Height == Columns.Length && value.Width == Rows.Length)
            value = arithmetic.Transpose(value);
        if (!value.IsScalar && (value.Height != Rows.Length || value.Width != Columns.Length))
            throw new MatlabRefusal($"the left side is {Rows.Length} by {Columns.Length}, the right {value.Size}");
        arithmetic.Spend(count);
        for (int row = 0; row < Rows.Length; row++)
        {
            for (int column = 0; column < Columns.Length; column++)
                Matrix.Row(Rows[row])[Columns[column]] = value.Number(row, column);
        }
    }
}
