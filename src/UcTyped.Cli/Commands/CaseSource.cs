using System.CommandLine;
using System.Globalization;

namespace UcTyped.Cli;

/// <summary>Where a case comes from: its file or folder, the days to take from it, and its load profile.</summary>
internal sealed class CaseSource
{
    // A century, far beyond any data and well within the calendar.
    private const int MostDays = 36_600;

    private readonly Argument<string> _case = new("CASE")
    {
        Description =
            "A file of AMS, MATPOWER, pglib-uc, Egret or UnitCommitment.jl, "
            + "gzipped or not; a folder of CSV files; or RTS-GMLC's source folder.",
    };
    private readonly Option<string?> _profile = new("--profile")
    {
        HelpName = "FILE.csv",
        Description = "Load factors that replace the case's slots.",
    };
    private readonly Option<string?> _from = new("--from")
    {
        HelpName = "DATE",
        Description = "For RTS-GMLC, the first day, such as 2020-07-05.",
    };
    private readonly Option<double?> _days = Numbers.Option(
        "--days",
        "N",
        "For RTS-GMLC, the number of days. By default 1.",
        $"a whole number of days from 1 to {MostDays}",
        days => days is >= 1 and <= MostDays && double.IsInteger(days)
    );

    public CaseSource(Command command)
    {
        command.Add(_case);
        foreach (Option option in (Option[])[_profile, _from, _days])
            command.Add(option);
    }

    /// <summary>The files that are read, which no output may replace.</summary>
    public string?[] Inputs(ParseResult parsed) => [parsed.GetValue(_case), parsed.GetValue(_profile)];

    /// <summary>Loads the case, or another in the same way.</summary>
    public Case Load(ParseResult parsed, string? other = null)
    {
        Case data = Open(other ?? parsed.GetRequiredValue(_case), parsed.GetValue(_from), (int?)parsed.GetValue(_days));
        return parsed.GetValue(_profile) is { } profile ? data.WithProfile(profile) : data;
    }

    private static Case Open(string path, string? from, int? days)
    {
        if (from is null)
            return days is null ? Case.Load(path) : throw new UsageException("--days needs --from, the first day");
        if (
            !DateOnly.TryParseExact(
                from,
                "yyyy-M-d",
                CultureInfo.InvariantCulture,
                DateTimeStyles.None,
                out DateOnly first
            )
            || first > DateOnly.MaxValue.AddDays(-MostDays)
        )
        {
            throw new UsageException($"--from takes a date such as 2020-07-05, not '{from}'");
        }
        return Case.LoadRtsGmlc(path, first, days ?? 1);
    }
}
