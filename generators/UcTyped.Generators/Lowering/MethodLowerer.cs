namespace UcTyped.Generators.Lowering;

/// <summary>Writes a method's signature and statements.</summary>
internal sealed class MethodLowerer
{
    public const string Sense = CSharpText.Services + "Sense";

    private readonly CodeWriter _code;
    private readonly NameScope _names;
    private readonly TermLowerer _terms;
    private readonly string _row;
    private readonly string _scale;

    private MethodLowerer(CodeWriter code, NameScope names)
    {
        _code = code;
        _names = names;
        _row = names.Fresh("row");
        _scale = names.Fresh("scale");
        _terms = new TermLowerer(code, names, _row, this);
    }

    public static void Write(MethodModel method, CodeWriter code) =>
        new MethodLowerer(code, new NameScope(method.Names)).Write(method);

    /// <summary>Writes steps; if they end their body, the last return needs no jump.</summary>
    public void Write(EquatableArray<Step> steps, Sink sink, Exit exit, bool endsBody)
    {
        Step? last = steps.LastOrDefault(step => step is not Step.Function);
        foreach (Step step in steps)
        {
            switch (step)
            {
                case Step.Plain(var text):
                    _code.Line(text);
                    break;
                case Step.Nested(var header, var inner, var hasBraces):
                    _code.Open(header, hasBraces);
                    Write(inner, sink, exit, endsBody: false);
                    _code.Close(hasBraces);
                    break;
                case Step.Return(var value):
                    _terms.Write(value, sink);
                    if (!(endsBody && ReferenceEquals(step, last)) && exit.Jump is { } jump)
                        _code.Line(jump);
                    break;
                case Step.Store(var name, var value, var isRelation, var adds):
                    _code.Line($"{name} = {_terms.Store(value, isRelation, adds ? name : "default")};");
                    break;
                case Step.ReturnTotal(var type, var sum):
                    string total = _names.Fresh("total");
                    _code.Line($"{type} {total} = 0;");
                    _terms.Write(sum, new Sink(default(Scale)) { Total = total });
                    _code.Line($"return {total};");
                    break;
                case Step.Function(var function):
                    _code.Gap();
                    Write(function);
                    break;
            }
        }
    }

    private void Write(MethodModel method)
    {
        string row = $"ref {CSharpText.Services}RowWriter {_row}";
        (string type, string[] leading, Sink sink, string? jump) = method.Kind switch
        {
            BodyKind.Row => (Sense, [row], new Sink(default(Scale)) { Sense = "return " }, null),
            BodyKind.Terms => ("void", [row, $"double {_scale}"], new Sink(new Scale(_scale)), "return;"),
            _ => (method.ReturnType, Array.Empty<string>(), new Sink(default(Scale)), (string?)null),
        };
        string signature =
            $"{method.Modifiers} {type} {method.Name}({CSharpText.List([.. leading, .. method.Parameters])}){method.Constraints}".TrimStart();
        Step[] guard = method.CostKey is { } cost
            ? [new Step.Plain($"if ({_row}.LeavesOut({CSharpText.Literal(cost)})) return;")]
            : [];
        if (method.Body is { } steps)
            _code.Block(signature, () => Write([.. guard, .. steps], sink, new Exit(jump), endsBody: true));
        else
            _code.Line(signature + ";");
    }
}
