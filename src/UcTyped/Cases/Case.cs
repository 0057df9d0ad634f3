using UcTyped.Cases;

namespace UcTyped;

/// <summary>
/// The data of a power system: named tables, laid out as LTB AMS lays them out. A case is immutable, so any number of
/// routines and threads can share it.
/// </summary>
public sealed class Case
{
    private readonly Lazy<TableSet> _layout;

    internal Case(
        IEnumerable<Table> tables,
        string? source,
        IReadOnlyList<Problem> readingWarnings,
        double? slotHours = null
    )
    {
        var findings = new FileFindings(source);
        Table[] unified = SlotReferences.Unify([.. tables], findings);
        Tables = new TableSet(unified, source) { Problems = [.. readingWarnings.Union(findings.Problems)] };
        SlotHours = slotHours;
        _layout = new(() => CaseLayout.Arrange(Tables, slotHours));
    }

    /// <summary>
    /// The tables as the file has them, unknown tables and columns included. For MATPOWER and pglib-uc files, the
    /// tables that they are read into. A row that refers to a slot by its time has that slot's id.
    /// </summary>
    public TableSet Tables { get; }

    /// <summary>The file that errors name; null for a case built in code.</summary>
    public string? Source => Tables.Source;

    /// <summary>The power that is 1 p.u.: column <c>mva</c> of table <c>Config</c>, or 100.</summary>
    public double BaseMva => ConfigLayout.BaseMva(Tables);

    /// <summary>
    /// What is suspicious or not modelled in the file's structure. A routine adds what it finds in the values.
    /// </summary>
    public IReadOnlyList<Problem> Warnings => [.. Layout.Problems.Where(problem => problem.IsWarning)];

    /// <summary>The one shape that routines bind, whatever the file's. Its errors are carried, not thrown.</summary>
    internal TableSet Layout => _layout.Value;

    /// <summary>The length of a slot, if it was given from outside the tables.</summary>
    internal double? SlotHours { get; }

    /// <summary>
    /// Reads an AMS workbook (.xlsx) or JSON file, a MATPOWER case (.m), a case of pglib-uc, Egret or
    /// UnitCommitment.jl, any of them gzipped, or a folder of CSV files. The content decides which.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <exception cref="CaseException">The file cannot be opened or cannot be read into tables.</exception>
    public static Case Load(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Directory.Exists(path)
            ? CaseReader.ReadFolder(path, from: null, days: null)
            : CaseReader.Read(InputFile.Read(path), path);
    }

    /// <summary>Reads whole days of the day-ahead data of RTS-GMLC, as Egret reads them.</summary>
    /// <param name="folder">Its folder SourceData, or one of the two above that.</param>
    /// <param name="from">The first day.</param>
    /// <param name="days">The number of days.</param>
    /// <exception cref="CaseException">The folder cannot be read, or lacks a day.</exception>
    public static Case LoadRtsGmlc(string folder, DateOnly from, int days = 1)
    {
        ArgumentNullException.ThrowIfNull(folder);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(days);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(days, DateOnly.MaxValue.DayNumber - from.DayNumber);
        return CaseReader.ReadFolder(folder, from, days);
    }

    /// <summary>Reads a case in any of the formats from the rest of a stream, and leaves the stream open.</summary>
    /// <param name="stream">The content. It need not be seekable.</param>
    /// <param name="name">What errors call the content, such as the name of an upload.</param>
    /// <exception cref="CaseException">The content cannot be read into tables.</exception>
    public static Case Load(Stream stream, string? name = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return CaseReader.Read(InputFile.Read(stream, name), name);
    }

    /// <summary>Writes <see cref="Tables"/>, whole or not at all, so that they load back equal.</summary>
    /// <param name="path">A file name that ends in .json or .xlsx.</param>
    /// <exception cref="ArgumentException">The name has another ending.</exception>
    /// <exception cref="CaseException">
    /// A workbook cannot hold the tables, for instance because a name is too long for a sheet.
    /// </exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public void Save(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        if (InputFile.HasExtension(path, ".json"))
            AtomicFile.Write(path, stream => JsonCaseWriter.Write(Tables, stream));
        else if (InputFile.HasExtension(path, ".xlsx"))
            AtomicFile.Write(path, stream => WorkbookWriter.Write(Tables, stream, path));
        else
            throw new ArgumentException($"A case is saved as .json or .xlsx, and '{path}' is neither.", nameof(path));
    }

    /// <summary>
    /// Writes <see cref="Tables"/> as CSV files, whole or not at all. Each column of a table by slot gets a file with a
    /// row for each slot and a column for each id.
    /// </summary>
    /// <param name="folder">A folder that is empty or does not exist yet.</param>
    /// <exception cref="CaseException">A table's name cannot be that of a file.</exception>
    /// <exception cref="IOException">The folder is not empty, or cannot be written.</exception>
    public void SaveFolder(string folder)
    {
        ArgumentNullException.ThrowIfNull(folder);
        FolderWriter.Write(Tables, folder);
    }

    /// <summary>
    /// A copy whose slots and load factors are those of a CSV file or a workbook: <c>slot,sd</c> for the whole system,
    /// or <c>slot</c> and a column for each area. Other data by slot, such as <c>UCSlotGen</c> or a slot's duration,
    /// stays for the slots that the profile has too, and a warning names what is left out. Timestamps give the length
    /// of a slot, unless the case does.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <exception cref="CaseException">The profile cannot be read or does not fit the case.</exception>
    public Case WithProfile(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Profile.Apply(this, ProfileFile.Read(path), path);
    }

    /// <summary>A copy with this table added, or in place of the one of the same name.</summary>
    /// <param name="table">The table.</param>
    /// <exception cref="CaseException">The table has no name, or has a column that routines read twice.</exception>
    public Case WithTable(Table table)
    {
        ArgumentNullException.ThrowIfNull(table);
        var findings = new FileFindings(Source);
        Table added = Header.Tidy(table, findings);
        findings.ThrowIfErrors();
        Table? replaced = Tables.Find(added.Name);
        return new Case(
            replaced is null ? Tables.Append(added) : Tables.Select(other => other == replaced ? added : other),
            Source,
            [
                .. Tables.Problems.Where(problem => replaced is null || problem.Table != replaced.Name),
                .. findings.Problems,
            ],
            SlotHours
        );
    }

    /// <summary>A copy with the same tables, in which this slot length outranks what they say.</summary>
    internal Case WithSlotHours(double hours) => new(Tables, Source, Tables.Problems, hours);
}
