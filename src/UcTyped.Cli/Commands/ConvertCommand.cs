using System.CommandLine;

namespace UcTyped.Cli;

/// <summary><c>uctyped convert</c>.</summary>
internal static class ConvertCommand
{
    public static Command Create()
    {
        Argument<string> source = CaseOptions.CaseArgument();
        Option<string?> profile = CaseOptions.ProfileOption();
        var target = new Argument<string>("OUTPUT") { Description = "A file name that ends in .json or .xlsx." };
        var command = new Command("convert", "Save a case of any format as AMS-style JSON or as a workbook.")
        {
            source,
            target,
            profile,
        };
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(target);
            if (Path.GetExtension(path).ToLowerInvariant() is not (".json" or ".xlsx"))
                throw new UsageException($"a case is saved as .json or .xlsx, and '{path}' is neither");
            Destination? output = new OutputPaths(parsed.GetValue(source), parsed.GetValue(profile)).File(
                command.Name,
                path
            );
            Case data = CaseOptions.Load(parsed.GetRequiredValue(source), parsed.GetValue(profile));
            Terminal.Report(data.Warnings);
            output?.Fill(data.Save);
            return ExitCode.Success;
        });
        return command;
    }
}
