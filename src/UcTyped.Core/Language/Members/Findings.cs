namespace UcTyped;

/// <summary>
/// Collects what a routine finds in its data, and traces each finding to the file, table, row and column it came from.
/// </summary>
public sealed class Findings
{
    private readonly string? _file;
    private readonly bool _areWarnings;

    internal Findings(string? file, bool areWarnings)
    {
        _file = file;
        _areWarnings = areWarnings;
    }

    internal List<Problem> Problems { get; } = [];

    /// <summary>A finding about the case as a whole.</summary>
    public void Add(string cause) => Add(new Problem(cause) { File = _file });

    /// <summary>A finding about one element's row.</summary>
    public void Add<T>(Axis<T> axis, T element, string cause)
        where T : struct, IIndex =>
        Add(
            axis.Table is { } table
                ? Problem.At(_file, table.OriginOf(axis.Rows[element.Index]), column: null, cause)
                : new Problem($"{axis.Label(element.Index)}: {cause}") { File = _file }
        );

    /// <summary>A finding about a parameter.</summary>
    public void Add(Param parameter, string cause) => AddAt(parameter, 0, cause);

    /// <summary>A finding about one value.</summary>
    public void Add<T>(Param<T> parameter, T index, string cause)
        where T : struct, IIndex => AddAt(parameter, index.Index, cause);

    /// <summary>A finding about one value.</summary>
    public void Add<T1, T2>(Param<T1, T2> parameter, T1 first, T2 second, string cause)
        where T1 : struct, IIndex
        where T2 : struct, IIndex => AddAt(parameter, parameter.Flat(first.Index, second.Index), cause);

    /// <summary>A finding about one value.</summary>
    public void Add<T1, T2, T3>(Param<T1, T2, T3> parameter, T1 first, T2 second, T3 third, string cause)
        where T1 : struct, IIndex
        where T2 : struct, IIndex
        where T3 : struct, IIndex => AddAt(parameter, parameter.Flat(first.Index, second.Index, third.Index), cause);

    /// <summary>A finding about one value.</summary>
    public void Add<T1, T2, T3, T4>(
        Param<T1, T2, T3, T4> parameter,
        T1 first,
        T2 second,
        T3 third,
        T4 fourth,
        string cause
    )
        where T1 : struct, IIndex
        where T2 : struct, IIndex
        where T3 : struct, IIndex
        where T4 : struct, IIndex =>
        AddAt(parameter, parameter.Flat(first.Index, second.Index, third.Index, fourth.Index), cause);

    /// <summary>A finding about one value.</summary>
    public void Add<T1, T2, T3, T4, T5>(
        Param<T1, T2, T3, T4, T5> parameter,
        T1 first,
        T2 second,
        T3 third,
        T4 fourth,
        T5 fifth,
        string cause
    )
        where T1 : struct, IIndex
        where T2 : struct, IIndex
        where T3 : struct, IIndex
        where T4 : struct, IIndex
        where T5 : struct, IIndex =>
        AddAt(parameter, parameter.Flat(first.Index, second.Index, third.Index, fourth.Index, fifth.Index), cause);

    internal void AddAt(Parameter parameter, int flat, string cause)
    {
        if (parameter.IsEdited(flat) || parameter.IsAskedFor(flat))
            Add(new Problem($"{parameter.Label(flat)}, as set: {cause}"));
        else if (parameter.Source is ColumnSource source && source.Rows[flat] >= 0)
            Add(Problem.At(_file, source.Table.OriginOf(source.Rows[flat]), source.Column, cause));
        else
            Add($"{parameter.Label(flat)}: {cause}");
    }

    private void Add(Problem problem) => Problems.Add(problem with { IsWarning = _areWarnings });
}
