using UcTyped.Generators.Lowering;
using static UcTyped.Generators.Support.CSharpText;

namespace UcTyped.Generators.Emitting;

/// <summary>
/// Writes <c>DeclareGenerated</c>, which registers the members that a class introduces, and the loops that it hands
/// over.
/// </summary>
internal static class RegistrationEmitter
{
    public static void Write(RoutineModel routine, CodeWriter code)
    {
        MemberModel[] introduced =
        [
            .. routine.Registrations.Select(key => routine.Members.First(member => member.Key == key)),
        ];
        code.Gap();
        code.Hide();
        code.Open($"protected override void DeclareGenerated({Services}ModelBuilder model)");
        code.Line("base.DeclareGenerated(model);");
        foreach (FieldModel field in routine.Fields.Where(field => !routine.Registrations.Contains(field.Member)))
            code.Line(Lookup(field));
        foreach (MemberModel member in introduced)
        {
            FieldModel? field = routine.Fields.FirstOrDefault(candidate => candidate.Member == member.Key);
            bool isAssigned = field is not null && member.Kind != MemberKind.Expression;
            code.Line(
                $"{(isAssigned ? GeneratedNames.Field(member.Key) + " = " : "")}model.{member.Factory}({List([Literal(member.Key), .. Arguments(member)])});"
            );
            if (field is not null && !isAssigned)
                code.Line(Lookup(field));
        }

        foreach (MemberModel lazy in routine.Members.Where(member => member.IsLazy))
            WriteLazy(lazy, routine, code);
        code.Close();
        foreach (
            MemberModel member in introduced.Where(member =>
                member.Kind is not (MemberKind.Axis or MemberKind.Parameter or MemberKind.Variable)
            )
        )
        {
            WriteLoop(member, code);
        }
    }

    private static void WriteLazy(MemberModel member, RoutineModel routine, CodeWriter code)
    {
        string row = $"{GeneratedNames.Lowered(member.Name, member.Kind)}({List(["ref row", .. Elements(member)])})";
        code.Line(
            $"model.Lazy({Literal(member.Key)}, (ref {Services}RowWriter row, "
                + $"scoped global::System.ReadOnlySpan<int> at) => {row});"
        );
        if (member.Screen is not null)
        {
            code.Line(
                $"model.Screen({Literal(member.Key)}, typeof({routine.FullName}), this.{Identifier(member.Screen)});"
            );
        }
    }

    private static IEnumerable<string> Elements(MemberModel member) =>
        member.Indices.Select((index, i) => $"{GeneratedNames.Field(index.Axis)}[at[{i}]]");

    private static string Lookup(FieldModel field) =>
        $"{GeneratedNames.Field(field.Member)} = "
        + $"{Services}MemberLookup.{(field.Kind == MemberKind.Expression ? "ValuesOf" : $"Find<{field.Type}>")}(model, {Literal(field.Member)});";

    private static string[] Arguments(MemberModel member)
    {
        string axes = $"[{List(member.Indices.Select(index => GeneratedNames.Field(index.Axis)))}]";
        string loop = GeneratedNames.Loop(member.Name);
        string indices = List(Elements(member));
        return member.Kind switch
        {
            MemberKind.Axis when member.IsComputedAxis => [GeneratedNames.Lowered(member.Name, member.Kind)],
            MemberKind.Axis or MemberKind.Parameter or MemberKind.Variable => [],
            MemberKind.Service => [axes, $"values => {loop}(values)"],
            MemberKind.Output => [axes, loop],
            _ => [axes, loop, $"at => this.{Identifier(member.Name)}({indices})"],
        };
    }

    private static void WriteLoop(MemberModel member, CodeWriter code)
    {
        var names = new NameScope(member.Indices.Select(index => index.Parameter));
        string row = names.Fresh("row");
        string values = names.Fresh("values");
        string at = names.Fresh("at");
        BodyKind kind = GeneratedNames.BodyOf(member.Kind);
        bool writesRows = kind is BodyKind.Row or BodyKind.Terms;
        code.Gap();
        code.Open(
            $"private void {GeneratedNames.Loop(member.Name)}({(writesRows ? $"ref {Services}RowWriter {row}" : $"global::System.Span<{member.Type}> {values}")})"
        );
        if (!writesRows)
            code.Line($"int {at} = 0;");
        foreach (IndexModel index in member.Indices)
            code.Open($"foreach ({index.Type} {Identifier(index.Parameter)} in {GeneratedNames.Field(index.Axis)})");
        switch (kind)
        {
            case BodyKind.Row:
                code.Line($"{row}.End({Call($"ref {row}")});");
                break;
            case BodyKind.Terms:
                code.Line($"{Call($"ref {row}", "1")};");
                code.Line($"{row}.MergeRepeats();");
                code.Line($"{row}.End({MethodLowerer.Sense}.Equal);");
                break;
            default:
                code.Line($"{values}[{at}++] = {Call()};");
                break;
        }
        for (int open = 0; open <= member.Indices.Count; open++)
            code.Close();

        string Call(params string[] leading) =>
            $"{GeneratedNames.Lowered(member.Name, kind)}({List([.. leading, .. member.Indices.Select(index => Identifier(index.Parameter))])})";
    }
}
