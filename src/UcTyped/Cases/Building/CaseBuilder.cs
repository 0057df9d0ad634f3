using UcTyped.Cases;

namespace UcTyped;

/// <summary>
/// Builds a <see cref="Case"/> in code. Each method adds a row to a table, and its parameters are that table's columns.
/// Ids are numbers or text, and power is in p.u. of the base. The routine that is given the case checks the values.
/// </summary>
/// <example>
/// <code>
/// Case day = new CaseBuilder()
///     .AddBus(1)
///     .AddLoad("D1", bus: 1, p0: 1.0)
///     .AddGenerator("A", bus: 1, pmax: 2.0).With("co2", 90)
///     .AddCost("A", c1: 2000)
///     .AddSlots(0.5, 1.5, 0.5)
///     .Build();
/// </code>
/// </example>
public sealed partial class CaseBuilder
{
    private readonly TableDrafts _tables = new();
    private readonly List<(Cell Slot, Cell Factor)> _systemFactors = [];
    private readonly string? _name;
    private TableDraft? _latest;

    /// <summary>Starts an empty case.</summary>
    /// <param name="baseMva">The power that is 1 p.u. Default 100.</param>
    /// <param name="slotHours">The length of a slot. Default 1.</param>
    /// <param name="name">What errors call the case.</param>
    public CaseBuilder(double? baseMva = null, double? slotHours = null, string? name = null)
    {
        _name = name;
        if (baseMva is not null || slotHours is not null)
            AddRow("Config", ("mva", Given(baseMva)), ("t", Given(slotHours)));
    }

    /// <summary>Adds a row to any table, such as one that a subclass of a routine binds.</summary>
    /// <param name="table">The table, which is created by its first row.</param>
    /// <param name="cells">The row's values by column.</param>
    public CaseBuilder AddRow(string table, params ReadOnlySpan<(string Column, Cell Value)> cells)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(table);
        _latest = _tables[Schema.TableName(table)];
        _latest.Add(new RowOrigin(null, _latest.Name, _latest.RowCount + 1), cells);
        return this;
    }

    /// <summary>Sets a further column in the row that was added last.</summary>
    /// <param name="column">The column.</param>
    /// <param name="value">A number or text.</param>
    /// <exception cref="InvalidOperationException">No row has been added yet.</exception>
    public CaseBuilder With(string column, Cell value)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(column);
        TableDraft table = _latest ?? throw new InvalidOperationException("Add a row before setting its columns.");
        table.Set(table.RowCount - 1, column, value);
        return this;
    }

    /// <summary>The case so far. The builder can go on without changing it.</summary>
    public Case Build()
    {
        var findings = new FileFindings(_name);
        Table[] tables = [.. _tables.ToTables().Select(table => Header.Tidy(table, findings))];
        findings.ThrowIfErrors();
        var built = new Case(tables, _name, findings.Problems);
        return _systemFactors.Count == 0 ? built : WithSystemFactors(built);
    }

    // NaN would make a blank cell, and so turn a failed calculation into a default. As text, the routine refuses it.
    private static Cell Given(double? value) =>
        value switch
        {
            null => default(Cell),
            double.NaN => "NaN",
            double number => number,
        };

    private static Cell Given(bool? flag) =>
        flag is null ? default(Cell)
        : flag.Value ? 1
        : 0;
}
