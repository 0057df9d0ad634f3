using System.CommandLine;

namespace UcTyped.Cli;

/// <summary><c>uctyped convert</c>.</summary>
internal static class ConvertCommand
{
    public static Command Create()
    {
        var command = new Command(
            "convert",
            "Save a case of any format as AMS-style JSON, a workbook or a folder of CSV files."
        );
        var source = new CaseSource(command);
        var target = new Argument<string>("OUTPUT")
        {
            Description = "A file name that ends in .json or .xlsx, or a new folder: a name with no ending.",
        };
        command.Add(target);
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(target);
            string ending = Path.GetExtension(path).ToLowerInvariant();
            if (ending is not ("" or ".json" or ".xlsx") || path is "" or "-")
            {
                throw new UsageException(
                    $"a case is saved as .json or .xlsx, "
                        + $"or to a folder whose name has no ending, and '{path}' is neither"
                );
            }
            if (
                ending.Length == 0
                && (File.Exists(path) || (Directory.Exists(path) && Directory.EnumerateFileSystemEntries(path).Any()))
            )
            {
                throw new UsageException($"'{path}' exists and is no empty folder; CSV files are written to a new one");
            }
            Destination? file =
                ending.Length == 0 ? null : new OutputPaths(source.Inputs(parsed)).File(command.Name, path);
            Case data = source.Load(parsed);
            Terminal.Report(data.Warnings);
            if (ending.Length == 0)
                data.SaveFolder(path);
            file?.Fill(data.Save);
            return ExitCode.Success;
        });
        return command;
    }
}
