using System.Globalization;
using UcTyped.Cases;

namespace UcTyped.Hosting;

/// <summary>
/// Copies of the parameters that a scenario changes, and its mistakes. The routine is touched only once all of it is
/// sound.
/// </summary>
internal sealed class ScenarioDraft(Routine routine)
{
    private readonly Dictionary<Parameter, double[]> _copies = [];
    private readonly List<(Parameter Parameter, Range Flats, EditMark Mark)> _named = [];
    private string _part = "";
    private int _index = -1;

    public Routine Routine => routine;

    public FileFindings Findings { get; } = new(null);

    /// <summary>Names the part of the scenario that later mistakes belong to.</summary>
    public void Enter(string part, int index = -1)
    {
        _part = part;
        _index = index;
    }

    public void Each<T>(IReadOnlyList<T>? items, string part, Action<ScenarioDraft, T> apply)
    {
        for (int i = 0; i < items?.Count && !Findings.IsFull; i++)
        {
            Enter(part, i);
            if (items[i] is { } item)
                apply(this, item);
            else
                Fail($"it is null");
        }
    }

    public void Fail(FormattableString cause) =>
        Findings.Error(
            $"{(_index < 0 ? _part : $"{_part}[{_index}]")}: {cause.ToString(CultureInfo.InvariantCulture)}"
        );

    /// <summary>The position of an id, or -1 once it is reported.</summary>
    public int Find(Axis axis, string? id)
    {
        int position = axis.IndexOf(id ?? "");
        if (position < 0)
            Fail($"{axis.NotFound(FileFindings.Shorten(id, 80))}");
        return position;
    }

    public Span<double> ValuesOf(Parameter parameter) =>
        _copies.TryGetValue(parameter, out double[]? copy) ? copy : _copies[parameter] = [.. parameter.Data];

    /// <summary>
    /// Notes that the scenario sets these values by name. What else it changes follows from its words.
    /// </summary>
    public void Name(Parameter parameter, Range flats, EditMark mark) => _named.Add((parameter, flats, mark));

    /// <exception cref="CaseException">
    /// The scenario is wrong, or makes the data wrong. The routine is then as it was.
    /// </exception>
    public void Commit()
    {
        Findings.ThrowIfErrors();
        var before = new ParameterSnapshot([.. _copies.Keys]);
        foreach ((Parameter parameter, double[] values) in _copies)
            parameter.SetAll(values, EditMark.Implied);
        foreach ((Parameter parameter, Range flats, EditMark mark) in _named)
            parameter.Mark(flats, mark);
        try
        {
            routine.RequireValidData();
        }
        catch
        {
            before.Restore();
            throw;
        }
    }
}
