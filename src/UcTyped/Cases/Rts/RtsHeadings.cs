using System.Text.RegularExpressions;

namespace UcTyped.Cases;

/// <summary>The headings of RTS-GMLC's files, which match whatever their letter case, spaces and punctuation.</summary>
internal sealed partial class RtsHeadings
{
    private readonly Dictionary<string, (string Heading, ColumnKind Kind)> _byKey = [];

    /// <param name="texts">The columns of ids and words, separated by commas.</param>
    /// <param name="numbers">The same for numbers.</param>
    private RtsHeadings(string texts, string numbers = "")
    {
        Add(texts, ColumnKind.Text);
        Add(numbers, ColumnKind.Numbers);

        void Add(string list, ColumnKind kind)
        {
            foreach (string heading in list.Split(',', StringSplitOptions.RemoveEmptyEntries))
                _byKey[Key(heading)] = (heading, kind);
        }
    }

    public static RtsHeadings Settings { get; } = new("Simulation_Parameters", "DAY_AHEAD");

    public static RtsHeadings Pointers { get; } = new("Simulation,Category,Object,Parameter,Data File");

    public static RtsHeadings Buses { get; } = new("Bus ID,Bus Name,Area", "MW Load,MW Shunt G,MVAR Shunt B");

    public static RtsHeadings Branches { get; } = new("UID,From Bus,To Bus", "X,Cont Rating,STE Rating,Tr Ratio");

    public static RtsHeadings Links { get; } = new("UID,From Bus,To Bus", "MW Load");

    public static RtsHeadings Reserves { get; } = new("Reserve Product", "Requirement (MW)");

    public static RtsHeadings Times { get; } = new("Year,Month,Day,Period");

    public static RtsHeadings Units { get; } =
        new(
            "GEN UID,Bus ID,Unit Type,Fuel",
            "PMin MW,PMax MW,Ramp Rate MW/Min,Min Up Time Hr,Min Down Time Hr,Fuel Price $/MMBTU,"
                + "Start Time Hot Hr,Start Time Warm Hr,Start Time Cold Hr,Non Fuel Start Cost $,"
                + "Start Heat Hot MBTU,Start Heat Warm MBTU,Start Heat Cold MBTU,HR_avg_0"
        );

    /// <summary>The shape of a file with these headings.</summary>
    /// <param name="name">The file's name.</param>
    /// <param name="others">What its other columns hold.</param>
    public TableShape Shape(string name, ColumnKind others = ColumnKind.Text) =>
        new(
            name,
            (names, _) => names.Count(heading => Find(heading) is not null),
            heading => Find(heading)?.Kind ?? others
        )
        {
            // As for pandas, a short row is blank to its end. A value that is needed is missed where it is read.
            MayBeLeftOff = _ => true,
        };

    public string Respell(string heading) => Find(heading)?.Heading ?? Cell.NormalizeId(heading);

    private static string Key(string heading) => string.Concat(heading.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    private (string Heading, ColumnKind Kind)? Find(string heading)
    {
        string key = Key(heading);
        if (_byKey.TryGetValue(key, out (string, ColumnKind) known))
            return known;
        // A fuel curve may have any number of points.
        if (this != Units || CurvePoint().Match(key) is not { Success: true } point)
            return null;
        return (
            (point.Groups["share"].Success ? "Output_pct_" : "HR_incr_") + point.Groups["k"].Value,
            ColumnKind.Numbers
        );
    }

    [GeneratedRegex("^(?:(?<share>outputpct)|hrincr)(?<k>[0-9]+)$")]
    private static partial Regex CurvePoint();
}
