using UcTyped.Cases;

namespace UcTyped;

/// <summary>The routines that come with the library, by name.</summary>
public static class BuiltInRoutines
{
    private static readonly Entry[] Entries =
    [
        new(nameof(UC), () => UC.Info, data => new UC(data)),
        new(nameof(UCDG), () => UCDG.Info, data => new UCDG(data)),
        new(nameof(UCES), () => UCES.Info, data => new UCES(data)),
        new(nameof(UCAsPublished), () => UCAsPublished.Info, data => new UCAsPublished(data)),
        new(nameof(PglibUC), () => PglibUC.Info, data => new PglibUC(data)),
        new(nameof(SCUC), () => SCUC.Info, data => new SCUC(data)),
        new(nameof(EgretUC), () => EgretUC.Info, data => new EgretUC(data)),
        new(nameof(UcjlUC), () => UcjlUC.Info, data => new UcjlUC(data)),
    ];

    /// <summary>Their names. The other members take them in any letter case.</summary>
    public static IReadOnlyList<string> Names { get; } = [.. Entries.Select(entry => entry.Name)];

    /// <summary>The name of the smallest routine that models all of a case's tables.</summary>
    public static string NameFor(Case data)
    {
        ArgumentNullException.ThrowIfNull(data);
        if (data.Layout.Find("UCSlotReserve") is not null)
            return nameof(PglibUC);
        if (ConfigLayout.ModelOf(data.Layout.Find("Config")) is { } model)
            return model == ConfigLayout.Egret ? nameof(EgretUC) : nameof(UcjlUC);
        if (StudyData.In(data.Layout).Any())
            return nameof(SCUC);
        if (data.Layout.Find("ESD1") is { RowCount: > 0 })
            return nameof(UCES);
        return data.Layout.Find("DG") is { RowCount: > 0 } ? nameof(UCDG) : nameof(UC);
    }

    /// <summary>Makes a routine over a case.</summary>
    /// <param name="data">The case.</param>
    /// <param name="name">The routine; null for that of <see cref="NameFor"/>.</param>
    /// <exception cref="ArgumentException">There is no routine of this name.</exception>
    /// <exception cref="CaseException">The data is wrong.</exception>
    public static UC Create(Case data, string? name = null) => Find(name ?? NameFor(data)).Create(data);

    /// <summary>The reference of a routine.</summary>
    /// <exception cref="ArgumentException">There is no routine of this name.</exception>
    public static RoutineInfo InfoOf(string name) => Find(name).Info();

    private static Entry Find(string name) =>
        Array.Find(Entries, entry => string.Equals(entry.Name, name, StringComparison.OrdinalIgnoreCase))
        ?? throw new ArgumentException(
            $"There is no routine '{name}'. The routines are {string.Join(", ", Names)}.",
            nameof(name)
        );

    private sealed record Entry(string Name, Func<RoutineInfo> Info, Func<Case, UC> Create);
}
