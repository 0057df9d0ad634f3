using System.Text.Json;

namespace UcTyped.Reports;

/// <summary>
/// The numbers behind one figure, with a value for each column of the <see cref="Timeline"/>. The page's script draws
/// them.
/// </summary>
/// <param name="Kind">How they are drawn.</param>
/// <param name="Title">The figure's caption.</param>
/// <param name="Unit">The unit of the values.</param>
/// <param name="Rows">What is drawn.</param>
internal sealed record Chart(ChartKind Kind, string Title, string Unit, IReadOnlyList<ChartRow> Rows)
{
    public const int LongestName = 60;

    /// <summary>What a row of a heat map or a choice of view stands for, such as "bus".</summary>
    public string RowNoun { get; init; } = "";

    /// <summary>The decimals kept; null for five significant digits.</summary>
    public int? Decimals { get; init; }

    public void Write(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteString("kind", JsonNamingPolicy.CamelCase.ConvertName(Kind.ToString()));
        json.WriteString("title", Title);
        json.WriteString("unit", Unit);
        json.WriteString("noun", RowNoun);
        json.WriteStartArray("rows");
        foreach (ChartRow row in Rows)
        {
            json.WriteStartObject();
            json.WriteString("name", Wording.Shorten(row.Name, LongestName));
            if (row.Role != RowRole.Line)
                json.WriteString("role", JsonNamingPolicy.CamelCase.ConvertName(row.Role.ToString()));
            if (row.View is not null)
                json.WriteString("view", Wording.Shorten(row.View, LongestName));
            if (row.Capacity is { } capacity && double.IsFinite(capacity))
                json.WriteNumber("capacity", Round(capacity));
            WriteNumbers(json, "values", row.Values);
            if (row.Lows is not null)
                WriteNumbers(json, "lows", row.Lows);
            if (row.Congestion is not null)
                WriteNumbers(json, "congestion", row.Congestion);
            json.WriteEndObject();
        }
        json.WriteEndArray();
        json.WriteEndObject();
    }

    private void WriteNumbers(Utf8JsonWriter json, string name, double[] numbers)
    {
        json.WriteStartArray(name);
        foreach (double number in numbers)
        {
            if (double.IsFinite(number))
                json.WriteNumberValue(Round(number));
            else
                json.WriteNullValue();
        }
        json.WriteEndArray();
    }

    private double Round(double number)
    {
        int decimals = Decimals
            ?? (Math.Abs(number) < 1e-9 ? 0 : Math.Max(4 - (int)Math.Floor(Math.Log10(Math.Abs(number))), 0));
        return Math.Round(number, decimals) + 0.0;
    }
}
