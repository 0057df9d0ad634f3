namespace UcTyped.Cases;

/// <summary>The tables of a case under construction, in the order of their first use.</summary>
internal sealed class TableDrafts
{
    private readonly List<TableDraft> _drafts = [];
    private readonly Dictionary<string, TableDraft> _byName = new(StringComparer.OrdinalIgnoreCase);

    public TableDraft this[string name]
    {
        get
        {
            if (!_byName.TryGetValue(name, out TableDraft? draft))
                _drafts.Add(_byName[name] = draft = new TableDraft(name));
            return draft;
        }
    }

    public List<Table> ToTables() => [.. _drafts.Select(draft => draft.ToTable())];
}
