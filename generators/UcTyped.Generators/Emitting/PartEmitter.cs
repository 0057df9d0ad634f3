using UcTyped.Generators.Lowering;

namespace UcTyped.Generators.Emitting;

/// <summary>Writes the lowered methods of one partial declaration, each under its source.</summary>
internal static class PartEmitter
{
    public static string Emit(PartModel part)
    {
        CodeWriter code = GeneratedFile.Start([]);
        foreach (ScopeModel scope in part.Scopes)
        {
            code.Gap();
            if (scope.Summary is not null)
                code.Summary(scope.Summary);
            if (scope.Header is not null)
                code.Open(scope.Header);
            foreach (string directive in scope.Directives)
                code.Line(directive);
        }
        foreach (MethodModel method in part.Methods)
        {
            code.Gap();
            if (method.Source is not null)
                code.Comment(method.Source);
            if (method.Modifiers.Contains("protected") || method.Modifiers.Contains("public"))
                code.Hide();
            if (method.IsPure)
                code.Line($"[{CSharpText.Services}PureHelper]");
            MethodLowerer.Write(method, code);
        }
        return code.Finish();
    }
}
