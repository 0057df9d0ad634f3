namespace UcTyped.Cases;

/// <summary>Finds slots by the instant that a text stands for, however either is spelt.</summary>
internal sealed class SlotIndex
{
    private const int Several = -1;

    private readonly Dictionary<double, int> _byUtc = [];
    private readonly Dictionary<double, int> _byClock = [];
    private readonly bool[] _hasOffset;

    /// <param name="texts">Each slot's time.</param>
    /// <param name="isDayFirst">How to read them where that is open.</param>
    public SlotIndex(string[] texts, bool isDayFirst)
    {
        _hasOffset = new bool[texts.Length];
        foreach ((int slot, string text) in texts.Index())
        {
            if (Timestamp.Moment(text, isDayFirst) is not { } seconds)
                continue;
            double? offset = Timestamp.Offset(text);
            _hasOffset[slot] = offset is not null;
            if (offset is not null)
                Add(_byUtc, seconds, slot);
            Add(_byClock, seconds + (offset ?? 0), slot);
        }

        static void Add(Dictionary<double, int> slots, double time, int slot) =>
            slots[time] = slots.ContainsKey(time) ? Several : slot;
    }

    /// <summary>
    /// The place of the one slot at this time, or -1. Unless both times have an offset from UTC, their clocks are
    /// compared.
    /// </summary>
    public int Find(string text, bool isDayFirst)
    {
        if (Timestamp.Moment(text, isDayFirst) is not { } seconds)
            return -1;
        double? offset = Timestamp.Offset(text);
        return offset is not null && _byUtc.Count > 0
            ? _byUtc.GetValueOrDefault(seconds, -1)
            : _byClock.GetValueOrDefault(seconds + (offset ?? 0), -1);
    }

    /// <summary>Whether one of the two has an offset from UTC and the other has none.</summary>
    public bool DiffersInZone(string text, int slot) => _hasOffset[slot] != Timestamp.Offset(text).HasValue;
}
