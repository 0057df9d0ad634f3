namespace UcTyped.Network;

/// <summary>Which line's flow each coupler holds. It allocates only when it is made.</summary>
internal sealed class CouplerPlaces(Axis<Line> lines, Axis<Coupler> couplers)
{
    private const int None = -1;

    private readonly int[] _couplerOf = new int[lines.Count];
    private readonly int[] _lineOf = new int[couplers.Count];

    public bool HasCoupler(Line line) => _couplerOf[line.Index] != None;

    public Coupler CouplerOf(Line line) => new(_couplerOf[line.Index]);

    public bool HasLine(Coupler coupler) => _lineOf[coupler.Index] != None;

    public Line LineOf(Coupler coupler) => new(_lineOf[coupler.Index]);

    /// <summary>
    /// Gives each line with no reactance the coupler of its own id, or else a free one while they last.
    /// </summary>
    public void Assign(ReadOnlySpan<double> reactances)
    {
        Array.Fill(_couplerOf, None);
        Array.Fill(_lineOf, None);
        for (int line = 0; line < reactances.Length; line++)
        {
            if (reactances[line] == 0)
                Pair(line, couplers.IndexOf(lines.Ids[line]));
        }
        for (int line = 0; line < reactances.Length; line++)
        {
            if (reactances[line] == 0 && _couplerOf[line] == None)
                Pair(line, Array.LastIndexOf(_lineOf, None));
        }
    }

    private void Pair(int line, int coupler)
    {
        if (coupler < 0)
            return;
        _couplerOf[line] = coupler;
        _lineOf[coupler] = line;
    }
}
