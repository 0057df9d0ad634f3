using System.CommandLine;
using System.CommandLine.Parsing;

namespace UcTyped.Cli;

/// <summary>The commands, and the turning of every failure into a message and an exit code.</summary>
internal static class Tool
{
    public static int Run(string[] args)
    {
        try
        {
            // Without the replacer, an argument that starts with @ is a file's name and not a list of more arguments.
            ParseResult parsed = Commands().Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
            // A list of cases would swallow a misspelt option without any error.
            if (parsed.Errors.Count > 0 || UnknownOption(parsed) is not null)
                return Refuse(parsed);
            return parsed.Invoke(
                new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null }
            );
        }
        catch (CaseException wrong)
        {
            Terminal.Report(wrong.Problems);
            return ExitCode.BadInput;
        }
        catch (Exception error)
        {
            (string message, int code) = Explain(error);
            Terminal.Error(message);
            return code;
        }
    }

    // A RootCommand would take its name in the help from the assembly.
    private static Command Commands() =>
        new("uctyped", "Unit commitment for power systems, solved with HiGHS.")
        {
            new System.CommandLine.Help.HelpOption(),
            new VersionOption { Action = new VersionAction() },
            SolveCommand.Create(),
            BatchCommand.Create(),
            WorkerCommand.Create(),
            CheckCommand.Create(),
            DescribeCommand.Create(),
            ConvertCommand.Create(),
        };

    private static (string Message, int Code) Explain(Exception error) =>
        error switch
        {
            _ when RoutineLoadContext.Explain(error) is { } cause => (cause, ExitCode.BadInput),
            UsageException or ModelException or IOException or UnauthorizedAccessException => (
                error.Message,
                ExitCode.BadInput
            ),
            SolverException or Cluster.ClusterException => (error.Message, ExitCode.NoSchedule),
            OutOfMemoryException => (
                "there is not enough memory for this case; solve fewer slots or scenarios at a time",
                ExitCode.NoSchedule
            ),
            _ when Environment.GetEnvironmentVariable("UCTYPED_TRACE") is not null => (
                error.ToString(),
                ExitCode.Defect
            ),
            _ => (
                $"a defect in uctyped: {error.Message} ({error.GetType().Name}; set UCTYPED_TRACE=1 to see where)",
                ExitCode.Defect
            ),
        };

    private static int Refuse(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        foreach (
            string message in Misspelling(parsed, command) is { } misspelt
                ? [misspelt]
                : parsed.Errors.Select(error => error.Message).Distinct()
        )
        {
            Terminal.Error(message);
        }
        Terminal.Note($"See 'uctyped {(command.Subcommands.Count > 0 ? "" : command.Name + " ")}--help'.");
        return ExitCode.BadInput;
    }

    /// <summary>The parser takes an unknown option for an argument, and then blames whatever follows it.</summary>
    private static string? Misspelling(ParseResult parsed, Command command)
    {
        if (command.Subcommands.Count > 0)
        {
            string[] names = [.. command.Subcommands.Select(subcommand => subcommand.Name)];
            string choice = $"the commands are {string.Join(", ", names)}";
            return parsed.UnmatchedTokens is [string word, ..]
                ? $"there is no command "
                    + $"'{word}'{(Spelling.Suggest(word, names) is { Length: > 0 } hint ? hint : $"; {choice}")}"
                : $"give a command; {choice}";
        }
        return UnknownOption(parsed) is { } option
            ? $"{command.Name} has no option "
                + $"'{option}'{Spelling.Suggest(option, command.Options.Select(known => known.Name))}"
            : null;
    }

    private static string? UnknownOption(ParseResult parsed) =>
        parsed
            .Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash)
            .Except(parsed.CommandResult.Children.OfType<OptionResult>().SelectMany(option => option.Tokens))
            .FirstOrDefault(token =>
                token.Type == TokenType.Argument && token.Value.StartsWith("--", StringComparison.Ordinal)
            )
            ?.Value.Split('=')[0];
}
