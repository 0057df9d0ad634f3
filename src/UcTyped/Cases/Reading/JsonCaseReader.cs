using System.Text.Json;

namespace UcTyped.Cases;

/// <summary>Reads AMS JSON: an object that maps each table's name to a list of rows.</summary>
internal static class JsonCaseReader
{
    public static List<Table> Read(JsonElement root, FileFindings findings)
    {
        if (root.GetPropertyCount() > CaseLimits.Tables)
            throw findings.Fatal($"the case has more than the limit of {CaseLimits.Tables} tables");
        List<Table> tables = [];
        foreach (JsonProperty entry in root.EnumerateObject())
        {
            string name = Schema.TableName(entry.Name);
            JsonElement value = entry.Value;
            bool isList = value.ValueKind == JsonValueKind.Array;
            if (isList && (Schema.IsKnown(name) || value.EnumerateArray().All(IsRow)))
            {
                tables.Add(ReadTable(name, [.. value.EnumerateArray()], findings));
            }
            else if (
                value.ValueKind == JsonValueKind.Object
                && name.Equals("Config", StringComparison.OrdinalIgnoreCase)
            )
            {
                tables.Add(ReadTable(name, [value], findings));
            }
            else if (value.ValueKind == JsonValueKind.Null || name == "$schema")
            {
                continue;
            }
            else if (Schema.IsKnown(name))
            {
                findings.Error("a table is a list of rows, such as [{\"idx\": 1}, {\"idx\": 2}]", name);
            }
            else
            {
                findings.Warn("this is not a list of rows, so it is left out", name);
            }
        }
        if (tables.Count == 0 && findings.Problems.All(problem => problem.IsWarning))
        {
            throw new FileFindings(findings.File).Fatal(
                "the JSON holds no tables: it is neither an AMS case, "
                    + "which maps names such as Bus to lists of rows, nor a pglib-uc case"
            );
        }
        return tables;
    }

    private static bool IsRow(JsonElement row) => row.ValueKind is JsonValueKind.Object or JsonValueKind.Null;

    private static Table ReadTable(string name, JsonElement[] entries, FileFindings findings)
    {
        // The columns come first, so that the table's size is known before its cells are allocated.
        var header = new JsonHeader(name, entries, findings);
        string[] columns = header.Names;
        findings.Reserve(name, entries.Length, columns.Length);

        List<Cell[]> rows = [];
        List<RowOrigin> origins = [];
        var lastSetIn = new int[columns.Length];
        for (int i = 0; i < entries.Length; i++)
        {
            var origin = new RowOrigin(null, name, i + 1);
            if (!IsRow(entries[i]))
                findings.Error(origin, null, "a row is an object that maps column names to values");
            if (entries[i].ValueKind != JsonValueKind.Object)
                continue;
            var cells = new Cell[columns.Length];
            foreach (JsonProperty cell in entries[i].EnumerateObject())
            {
                int column = header.ColumnOf(cell.Name);
                if (lastSetIn[column] == origin.Row)
                    findings.Error(origin, columns[column], "the row gives this column twice");
                lastSetIn[column] = origin.Row;
                cells[column] = JsonText.ToCell(cell.Value);
            }
            if (Header.IsEmpty(cells))
                continue;
            rows.Add(cells);
            origins.Add(origin);
        }
        return new Table(name, columns, [.. rows], [.. origins]);
    }
}
