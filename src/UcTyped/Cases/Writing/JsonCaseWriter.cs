using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace UcTyped.Cases;

/// <summary>Writes tables as AMS JSON, one row to a line so that changes show well in a diff.</summary>
internal static class JsonCaseWriter
{
    public static void Write(TableSet tables, Stream stream)
    {
        using var output = new StreamWriter(
            stream,
            new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
            leaveOpen: true
        );
        output.Write('{');
        string separator = "\n";
        foreach (Table table in tables)
        {
            output.Write($"{separator}  {Quote(table.Name)}: [");
            WriteRows(table, output);
            output.Write(']');
            separator = ",\n";
        }
        output.Write("\n}\n");
    }

    private static void WriteRows(Table table, StreamWriter output)
    {
        string[] keys = [.. table.Columns.Select(column => $"{Quote(column)}: ")];
        if (keys.Length == 0)
            return;
        // The first row names every column, which keeps their order. For a table with no rows it is all null, and is
        // read as none.
        for (int row = 0; row < Math.Max(1, table.RowCount); row++)
        {
            output.Write(row == 0 ? "\n    {" : ",\n    {");
            string separator = "";
            for (int column = 0; column < keys.Length; column++)
            {
                Cell cell = row < table.RowCount ? table[row, column] : default;
                if (cell.IsBlank && row > 0)
                    continue;
                output.Write(separator);
                output.Write(keys[column]);
                output.Write(Format(cell));
                separator = ", ";
            }
            output.Write('}');
        }
        output.Write("\n  ");
    }

    private static string Format(Cell cell) =>
        cell.IsBlank ? "null"
        : cell.IsNumber ? cell.ToString().Replace("Infinity", JsonText.Infinity)
        : Quote(cell.ToString());

    // Going through UTF-8 replaces half a surrogate pair, which the encoder would refuse.
    private static string Quote(string text) =>
        $"\"{JsonEncodedText.Encode(Encoding.UTF8.GetBytes(text), JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";
}
