using System.CommandLine;
using UcTyped.Reports;

namespace UcTyped.Cli;

/// <summary>
/// <c>uctyped check</c>: reads, binds and assembles a case, which finds everything wrong with it short of
/// infeasibility.
/// </summary>
internal static class CheckCommand
{
    public static Command Create()
    {
        var command = new Command("check", "Report everything wrong or suspicious in a case, without solving it.");
        var caseOptions = new CaseOptions(command);
        var edits = new EditOptions(command);
        var model = new ModelOptions(command);
        command.SetAction(parsed =>
        {
            var paths = new OutputPaths([.. caseOptions.Inputs(parsed), edits.Input(parsed)]);
            Destination? mps = model.Mps(parsed, paths);
            using UC routine = edits.Apply(parsed, caseOptions.Create(parsed, caseOptions.Load(parsed)));
            routine.RequireValidData();
            routine.Assembler.Reassemble();
            Page page = model.Rows(parsed, routine);
            mps?.Write(routine.WriteMps);
            IReadOnlyList<Problem> warnings = routine.Warnings;
            Terminal.Report(warnings, limit: int.MaxValue);

            page.Line()
                .Add($"{routine.Case.Source}: ")
                .Add(
                    $"no errors, {Wording.Count(warnings.Count, "warning")}",
                    warnings.Count == 0 ? Tone.Good : Tone.Caution
                );
            page.Line().Add(Wording.Size(routine));
            page.Line().Add($"{routine.RoutineInfo.Name}: {SizeOfModel(routine)}");
            (paths.UsesStandardOutput ? Terminal.StandardError : Terminal.StandardOutput).Write(page);
            return ExitCode.Success;
        });
        return command;
    }

    private static string SizeOfModel(UC routine)
    {
        int integers = routine.Model.Variables.Where(variable => variable.IsInteger).Sum(variable => variable.Size);
        return $"{Wording.Count(routine.Model.ColumnCount, "variable")} ({Wording.Number(integers, 0)} integer), "
            + $"{Wording.Count(routine.Assembler.Constraints.Count, "row")}, "
            + $"{Wording.Count(routine.Assembler.Constraints.EntryCount, "coefficient")}";
    }
}
