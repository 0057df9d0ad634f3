namespace UcTyped.Routines;

/// <summary>Picks the units that the initial guess turns off.</summary>
internal sealed class PriorityList(int unitCount)
{
    private readonly List<(double Weight, int Unit)> _ranked = new(unitCount);
    private readonly bool[] _isTurnedOff = new bool[unitCount];
    private bool _areAllOn;

    public bool TurnsOff(Gen unit) => _isTurnedOff[unit.Index];

    public void Clear()
    {
        _ranked.Clear();
        Array.Clear(_isTurnedOff);
        _areAllOn = true;
    }

    public void Add(Gen unit, double weight, bool isOn)
    {
        _ranked.Add((weight, unit.Index));
        _areAllOn &= isOn;
    }

    /// <summary>
    /// The lightest 30%, and at least one, unless some unit is off already. Of equal weights the earlier unit comes
    /// first.
    /// </summary>
    public void Choose()
    {
        if (!_areAllOn || _ranked.Count == 0)
            return;
        _ranked.Sort();
        for (int i = 0; i < Math.Max(1, _ranked.Count * 3 / 10); i++)
            _isTurnedOff[_ranked[i].Unit] = true;
    }
}
