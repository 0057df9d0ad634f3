using System.CommandLine;

namespace UcTyped.Cli;

/// <summary>The options that show the model itself, and so need no solve.</summary>
internal sealed class ModelOptions
{
    private readonly Option<string?> _mps = new("--mps")
    {
        HelpName = "FILE",
        Description = "Write the model in MPS format.",
    };
    private readonly Option<string[]> _rows = new("--row")
    {
        HelpName = "NAME[ID,...]",
        Description = "Print a row as algebra, as in --row \"pb[1,T2]\". May be repeated.",
    };

    public ModelOptions(Command command)
    {
        command.Add(_mps);
        command.Add(_rows);
    }

    public bool AreGiven(ParseResult parsed) =>
        parsed.GetValue(_mps) is not null || parsed.GetValue(_rows) is { Length: > 0 };

    public Destination? Mps(ParseResult parsed, OutputPaths paths) => paths.File(_mps.Name, parsed.GetValue(_mps));

    public Page Rows(ParseResult parsed, Routine routine)
    {
        var page = new Page();
        try
        {
            foreach (string row in parsed.GetValue(_rows) ?? [])
                page.Line().Add(routine.FormatRow(row));
        }
        catch (KeyNotFoundException error)
        {
            throw new UsageException($"{_rows.Name}: {error.Message}");
        }
        return page;
    }
}
