using System.CommandLine;

namespace UcTyped.Cli;

/// <summary><c>uctyped describe</c>.</summary>
internal static class DescribeCommand
{
    public static Command Create()
    {
        var name = new Argument<string?>("ROUTINE")
        {
            Description = $"{string.Join(", ", BuiltInRoutines.Names)}, or one in --assembly.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var option = new Option<string?>("--routine") { HelpName = "NAME", Description = "The same as ROUTINE." };
        var markdown = new Option<bool>("--markdown") { Description = "Write Markdown instead of plain text." };
        var own = new Option<bool>("--own")
        {
            Description = "List only what the routine adds to its base, or overrides.",
        };
        var command = new Command("describe", "Print a routine's variables, constraints, services and parameters.")
        {
            name,
            option,
            markdown,
            own,
        };
        var assembly = new AssemblyOption(command);
        command.SetAction(parsed =>
        {
            RoutineInfo routine = assembly.Find(parsed, parsed.GetValue(name) ?? parsed.GetValue(option))?.Info()
                ?? throw new UsageException(
                    $"name the ROUTINE to describe: {string.Join(", ", BuiltInRoutines.Names)}"
                );
            bool inherited = !parsed.GetValue(own);
            var page = new Page();
            foreach (
                string line in (parsed.GetValue(markdown) ? routine.ToMarkdown(inherited) : routine.ToText(inherited))
                    .TrimEnd()
                    .Split('\n')
            )
            {
                page.Line().Add(line);
            }
            Terminal.StandardOutput.Write(page);
            return ExitCode.Success;
        });
        return command;
    }
}
