using static UcTyped.Generators.Support.CSharpText;

namespace UcTyped.Generators.Emitting;

/// <summary>
/// Writes a routine's result record and its class of duals, beside the routine and derived from those of its base.
/// </summary>
internal static class ResultEmitter
{
    private const string Store = $"{Services}ResultStore store";

    public static string Emit(RoutineModel routine)
    {
        CodeWriter code = GeneratedFile.Start(routine.Containers);
        string duals = routine.FullName + "Duals";

        Open(routine, "record", "Result", $"The outcome of solving {routine.Name}.", code);
        code.Member(
            "The duals of every constraint, with the integer variables fixed.",
            $"public new {duals} Duals => ({duals})base.Duals;"
        );
        WriteProperties(routine.Members.Where(member => member.Kind != MemberKind.Constraint), code);
        code.Member(
            null,
            $"protected override {Library}RoutineDuals CreateGeneratedDuals({Store}) => new {duals}(store);"
        );
        code.Close();

        Open(routine, "class", "Duals", $"The duals of the constraints of {routine.Name}.", code);
        WriteProperties(routine.Members.Where(member => member.Kind == MemberKind.Constraint), code);
        return code.Finish();
    }

    private static void Open(RoutineModel routine, string keyword, string suffix, string summary, CodeWriter code)
    {
        code.Gap();
        code.Summary(summary);
        code.Open(
            $"{routine.Accessibility} partial {keyword} {routine.Name}{suffix} : "
                + $"{routine.Base ?? Library + "Routine"}{suffix}"
        );
        code.Member(null, $"protected internal {routine.Name}{suffix}({Store}) : base(store) {{ }}");
    }

    private static void WriteProperties(IEnumerable<MemberModel> members, CodeWriter code)
    {
        foreach (MemberModel member in members)
        {
            if (member.Result is not { } property)
                continue;
            string indices = member.Indices.Count == 0 ? "" : $"<{List(member.Indices.Select(index => index.Type))}>";
            (string type, string getter) =
                member.Kind == MemberKind.Axis
                    ? (Library + "Axis", "GetAxis")
                    : (indices.Length == 0 ? "double" : Library + "Values", "Get");
            code.Member(
                member.Summary
                    ?? $"The {(member.Kind == MemberKind.Constraint ? "dual of the " : "")}{member.Kind.ToString().ToLowerInvariant()} {member.Name}.",
                $"{property.Accessibility} {type}{indices} {Identifier(property.Name)} "
                    + $"=> Store.{getter}{indices}({Literal(member.Key)});"
            );
        }
    }
}
