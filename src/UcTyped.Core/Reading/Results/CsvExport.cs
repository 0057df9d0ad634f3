using System.Globalization;
using System.Text;
using UcTyped.Binding;
using UcTyped.CompilerServices;

namespace UcTyped.Export;

/// <summary>
/// Lays a result out as tidy tables: a row for each combination of ids, and a column for each member over those axes.
/// </summary>
internal static class CsvExport
{
    public static void Write(RoutineResult result, string folder)
    {
        Directory.CreateDirectory(folder);
        Sheet[] sheets = Plan(
            result.Store.Model,
            [.. (result.Store.Routine as CsvAxisColumn.ISource)?.ColumnsAbout(result) ?? []]
        );
        foreach (Sheet sheet in sheets)
            WriteSheet(result, sheet, Path.Combine(folder, sheet.File));

        WriteTexts(
            Path.Combine(folder, "columns.csv"),
            [
                ["file", "column", "kind", "unit", "description"],
                .. sheets.SelectMany(Describe),
            ]
        );
        foreach ((string file, List<string[]> rows) in result.Store.Routine.SheetsAbout(result))
            WriteTexts(Path.Combine(folder, file), rows);
        WriteTexts(
            Path.Combine(folder, "messages.csv"),
            [
                ["kind", "message"],
                .. result.Conflicts.Select(conflict => new[] { "conflict", conflict.ToString() }),
                .. result.Warnings.Select(warning => new[] { "warning", warning.ToString() }),
            ]
        );
        WriteTexts(
            Path.Combine(folder, "summary.csv"),
            [
                ["routine", "status", "objective", "bound", "gap"],
                [
                    result.RoutineInfo.Name,
                    StatusNames.Of(result.Status),
                    Text(result.Objective),
                    Text(result.Bound),
                    Text(result.Gap),
                ],
            ]
        );
    }

    private static Sheet[] Plan(Model model, CsvAxisColumn[] data)
    {
        // Some file systems do not tell letter cases apart.
        var files = new HashSet<string>(
            ["columns", "messages", "summary", "settlement", "settlement_system"],
            StringComparer.OrdinalIgnoreCase
        );
        return
        [
            .. Sheets(model.Valued, ""),
            .. Sheets(model.Stored, "duals_"),
            .. model.Pooled.SelectMany(pooled => Sheets([pooled], "binding_")),
        ];

        IEnumerable<Sheet> Sheets(IndexedMember[] members, string prefix) =>
            from member in members
            group member by string.Join(',', member.AxisArray.Select(axis => axis.Info.MemberName)) into alike
            let keys = alike.First().AxisArray.Select(axis => axis.Key).ToArray()
            let stem = keys.Length == 0
                ? "scalars"
                : string.Concat(string.Join('_', keys).Select(letter => char.IsLetterOrDigit(letter) ? letter : '_'))
            let beside = Array.FindAll(data, column =>
                prefix.Length == 0 && alike.First().AxisArray.SequenceEqual([column.Axis])
            )
            let names = keys.Concat(alike.Select(member => member.Info.Name))
                .Concat(beside.Select(column => column.Name))
            let columns = new HashSet<string>()
            select new Sheet(
                Unused(prefix + stem, files) + ".csv",
                [.. names.Select(name => Unused(name, columns))],
                [.. alike],
                beside
            );
    }

    private static string Unused(string name, HashSet<string> taken)
    {
        string candidate = name;
        for (int number = 2; !taken.Add(candidate); number++)
            candidate = string.Create(CultureInfo.InvariantCulture, $"{name}{number}");
        return candidate;
    }

    /// <summary>
    /// With no solution the header stands alone, so that the numbers of an earlier solve do not stay behind.
    /// </summary>
    private static void WriteSheet(RoutineResult result, Sheet sheet, string path) => AtomicFile.Write(path, stream =>
        {
            IndexedMember first = sheet.Members[0];
            using var csv = new CsvWriter(
                stream,
                IsAscii(first.AxisArray.SelectMany(axis => axis.Ids).Concat(sheet.Header))
                    && sheet.Data.All(column => IsAscii(column.Texts))
            );
            csv.WriteRow(sheet.Header);
            if (!result.HasSolution)
                return;
            if (first is RowFamily { Pool: not null } pooled)
            {
                foreach ((int[] at, double dual) in result.Store.NonZeroDuals(pooled))
                    csv.WriteRow([.. pooled.IdsAt(at), Text(dual)]);
                return;
            }

            ReadOnlyMemory<double>[] numbers = Array.ConvertAll(sheet.Members, result.Store.Numbers);
            for (int flat = 0; flat < first.Size; flat++)
            {
                for (int axis = 0; axis < first.AxisArray.Length; axis++)
                    csv.Write(first.AxisArray[axis].Ids[first.PositionOn(axis, flat)]);
                for (int i = 0; i < numbers.Length; i++)
                {
                    csv.Write(
                        ExportedNumber.Of(numbers[i].Span[flat], sheet.Members[i] is Variable { IsInteger: true })
                    );
                }
                foreach (CsvAxisColumn column in sheet.Data)
                    csv.Write(column.Texts[flat]);
                csv.EndRow();
            }
        });

    public static void WriteTexts(string path, List<string[]> rows) => AtomicFile.Write(path, stream =>
        {
            using var csv = new CsvWriter(stream, rows.TrueForAll(IsAscii));
            rows.ForEach(csv.WriteRow);
        });

    private static IEnumerable<string[]> Describe(Sheet sheet)
    {
        int column = sheet.Members[0].AxisArray.Length;
        foreach (IndexedMember member in sheet.Members)
            yield return Describe(sheet, sheet.Header[column++], member.Info);
        foreach (CsvAxisColumn data in sheet.Data)
            yield return [sheet.File, sheet.Header[column++], "data", data.Unit, data.Description];
    }

    private static string[] Describe(Sheet sheet, string column, RoutineMember member) =>
        member.Kind == MemberKind.Constraint
            ?
            [
                sheet.File,
                column,
                "dual",
                member.Unit.Length == 0 ? "cost" : $"cost per {member.Unit}",
                member.Description,
            ]
            : [sheet.File, column, member.Kind.ToString().ToLowerInvariant(), member.Unit, member.Description];

    private static bool IsAscii(IEnumerable<string> texts) => texts.All(text => Ascii.IsValid(text));

    public static string Text(double number) =>
        double.IsFinite(number) ? (number + 0.0).ToString(CultureInfo.InvariantCulture) : "";

    private sealed record Sheet(string File, string[] Header, IndexedMember[] Members, CsvAxisColumn[] Data);
}
