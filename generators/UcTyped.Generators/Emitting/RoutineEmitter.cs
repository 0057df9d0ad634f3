using static UcTyped.Generators.Support.CSharpText;

namespace UcTyped.Generators.Emitting;

/// <summary>Writes a routine's fields, constructors, reference, properties and typed solve methods.</summary>
internal static class RoutineEmitter
{
    private const string SolveParameters =
        $"{Library}SolveOptions? options = null, "
        + $"global::System.Threading.CancellationToken cancellationToken = default";

    public static string Emit(RoutineModel routine)
    {
        CodeWriter code = GeneratedFile.Start(routine.Containers);
        WriteAttributes(routine, code);
        code.Open($"partial class {Identifier(routine.Name)}");
        foreach (FieldModel field in routine.Fields)
            code.Line($"private {field.Type} {GeneratedNames.Field(field.Member)} = null!;");
        foreach (ConstructorModel constructor in routine.Constructors)
        {
            code.Member(
                "Binds the routine's axes and parameters to the data.",
                $"{constructor.Accessibility} {Identifier(routine.Name)}({constructor.Parameters}) : "
                    + $"base({constructor.Arguments}) {{ }}"
            );
        }
        WriteInfo(routine, code);
        code.Gap();
        foreach (MemberModel property in routine.Members.Where(member => member.PropertyModifiers is not null))
            WriteProperty(property, code);
        WriteSolveMethods(routine, code);
        RegistrationEmitter.Write(routine, code);
        return code.Finish();
    }

    private static void WriteProperty(MemberModel property, CodeWriter code)
    {
        string header = $"{property.PropertyModifiers} {property.Type} {Identifier(property.Name)}";
        string field = GeneratedNames.Field(property.Key);
        string value = property.Kind == MemberKind.Service ? $"({property.Type}){field}.Value" : field;
        code.Line(
            property.FollowsState
                ? $"{header} {{ get {{ {Services}RoutineState.Follow(this); return {value}; }} }}"
                : $"{header} => {value};"
        );
    }

    private static void WriteAttributes(RoutineModel routine, CodeWriter code)
    {
        foreach (MemberModel member in routine.Members)
        {
            string[] settings = member switch
            {
                { Kind: MemberKind.Axis } => [$"Index = typeof({member.Indices[0].Type})"],
                { IsCost: true } => ["IsCost = true"],
                _ => [],
            };
            code.Line(
                $"[{Services}GeneratedMember({List([Literal(member.Key), $"{Library}MemberKind.{member.Kind}", Literal(member.PublishedName), .. member.Calls.Select(Literal), .. settings])})]"
            );
        }
        if (routine.Skipped.Count > 0)
            code.Line($"[{Services}SkippedMembers({List(routine.Skipped.Select(Literal))})]");
    }

    private static void WriteInfo(RoutineModel routine, CodeWriter code)
    {
        code.Gap();
        code.Summary("The reference of this routine: its members, with their formulas, units and sources.");
        code.Open(
            $"public static {(routine.Base is null ? "" : "new ")}{Library}RoutineInfo Info {{ get; }} = new(",
            hasBraces: false
        );
        code.Line($"typeof({routine.FullName}),");
        code.Line($"{Literal(routine.Summary)},");
        code.Line(routine.Base is null ? "null," : $"{routine.Base}.Info,");
        code.Open("[", hasBraces: false);
        foreach (MemberModel member in routine.Members)
        {
            string indices = List(member.Indices.Select(index => Literal(index.TypeName)));
            code.Line(
                $"new({Literal(member.Key)}, {member.Attribute ?? "null"}, "
                    + $"[{indices}], {Literal(member.Summary)}, {Literal(member.Formula)}),"
            );
        }
        code.Close(hasBraces: false);
        code.Line("],");
        code.Open("[", hasBraces: false);
        foreach (CodeEntry entry in routine.Code)
            code.Line($"new({Literal(entry.Name)}, {Traits(entry.Traits)}, {Literal(string.Join(" ", entry.Uses))}),");
        code.Close(hasBraces: false);
        code.Line("]);");
        code.Close(hasBraces: false);
        code.Member(null, $"protected override {Library}RoutineInfo GeneratedInfo => Info;");
    }

    private static string Traits(CodeTraits traits) =>
        traits == CodeTraits.None
            ? "default"
            : string.Join(" | ", traits.ToString().Split(',').Select(trait => $"{Services}CodeTraits.{trait.Trim()}"));

    private static void WriteSolveMethods(RoutineModel routine, CodeWriter code)
    {
        string result = routine.FullName + "Result";
        foreach (string method in routine.SolveMethods)
        {
            (string parameter, string argument) =
                method == "Solve" ? ("", "") : ($"{Library}RoutineResult fixedAt, ", "fixedAt, ");
            code.Gap();
            code.Line($"/// <inheritdoc cref=\"{Library}Routine.{method}\"/>");
            code.Line($"public new {result} {method}({parameter}{SolveParameters}) =>");
            code.Line($"    ({result})base.{method}({argument}options, cancellationToken);");
        }
        code.Member(
            null,
            $"protected override {Library}RoutineResult "
                + $"CreateGeneratedResult({Services}ResultStore store) => new {result}(store);"
        );
    }
}
