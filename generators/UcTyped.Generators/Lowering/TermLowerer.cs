namespace UcTyped.Generators.Lowering;

/// <summary>
/// Writes a term as statements that append its entries, pushing each factor down to the variables it multiplies.
/// </summary>
internal sealed partial class TermLowerer(CodeWriter code, NameScope names, string row, MethodLowerer steps)
{
    public void Write(Term term, Sink sink)
    {
        if (sink.Scale.IsComputed && !UsesScaleOnce(term))
            sink = sink with { Scale = Computed(sink.Scale) };
        Scale scale = sink.Scale;
        switch (term)
        {
            case Term.Nothing when sink.Sense is not null:
                code.Line($"{sink.Sense}{MethodLowerer.Sense}.None;");
                break;
            case Term.Constant(var value):
                code.Line(
                    sink.Total is null
                        ? $"{row}.AddConstant({scale.By(value, divides: false).Code});"
                        : $"{sink.Total} += {value};"
                );
                break;
            case Term.Column(var column, _, _):
                code.Line($"{row}.Add({scale.Code}, {column});");
                break;
            case Term.Stored(var name):
                code.Line($"{sink.Sense}{row}.AddStored({scale.Code}, {name});");
                break;
            case Term.Plus(var left, var right):
                Write(left, sink);
                Write(right, sink);
                break;
            case Term.Negated(var operand):
                Write(operand, sink.Negated);
                break;
            case Term.Scaled(var operand, var factor, var divides, FactorOrder.After):
                string stored = names.Fresh("operand");
                code.Line($"var {stored} = {Store(operand, isRelation: false, "default")};");
                Write(new Term.Stored(stored), sink with { Scale = scale.By(factor, divides) });
                break;
            case Term.Scaled(var operand, var factor, var divides, FactorOrder.Before):
                Write(operand, sink with { Scale = Computed(scale.By(factor, divides)) });
                break;
            case Term.Scaled(var operand, var factor, var divides, _):
                Write(operand, sink with { Scale = scale.By(factor, divides) });
                break;
            case Term.Square(var root, var indicator):
                string mark = names.Fresh("square");
                code.Line($"var {mark} = {row}.BeginSquare();");
                Write(root, new Sink(default(Scale)));
                code.Line($"{row}.EndSquare({mark}, {scale.Code}, {indicator ?? "-1"});");
                break;
            case Term.Comparison(var left, var sense, var right):
                var difference = new Term.Plus(left, new Term.Negated(right));
                Write(difference, new Sink(scale));
                if (Repeats.ArePossible(difference))
                    code.Line($"{row}.MergeRepeats();");
                code.Line($"{sink.Sense}{MethodLowerer.Sense}.{sense};");
                break;
            case Term.Choice(var condition, var whenTrue, var whenFalse):
                code.Block($"if ({condition})", () => Write(whenTrue, sink));
                if (whenFalse is not Term.Nothing || sink.Sense is not null)
                    code.Block("else", () => Write(whenFalse, sink));
                break;
            case Term.Switch choice:
                Write(choice, sink);
                break;
            case Term.Sum(var loop, var body):
                Write(loop, body, sink);
                break;
            case Term.Block(var inner):
                var exit = new Exit(null, () => names.Fresh("next"));
                code.Block("", () => steps.Write(inner, sink, exit, endsBody: true));
                if (exit.Label is not null)
                    code.Line($"{exit.Label}: ;");
                break;
            case Term.Call(var method, var arguments):
                string[] leading = sink.Sense is null ? [$"ref {row}", scale.Code] : [$"ref {row}"];
                code.Line($"{sink.Sense}{method}({CSharpText.List([.. leading, .. arguments.Select(Pass)])});");
                break;
            case Term.Throw(var exception):
                code.Line($"throw {exception};");
                break;
            default:
                WriteShape(term, sink);
                break;
        }
    }

    /// <summary>Writes a formula aside, and returns the expression that finishes storing it.</summary>
    public string Store(Term value, bool isRelation, string start)
    {
        string mark = names.Fresh("mark");
        string sense = isRelation ? names.Fresh("sense") : $"{MethodLowerer.Sense}.None";
        code.Line($"var {mark} = {row}.BeginStore({start});");
        if (isRelation)
            code.Line($"{MethodLowerer.Sense} {sense};");
        Write(value, new Sink(default(Scale)) { Sense = isRelation ? $"{sense} = " : null });
        return $"{row}.EndStore({mark}, {sense})";
    }

    private static bool UsesScaleOnce(Term term) =>
        term is not (Term.Plus or Term.Sum or Term.Block or Term.Choice or Term.Switch);

    private Scale Computed(Scale scale)
    {
        string factor = names.Fresh("factor");
        code.Line($"double {factor} = {scale.Code};");
        return new Scale(factor);
    }

    private void Declare(Capture? capture)
    {
        if (capture is not null)
            code.Line(capture.Declaration);
    }

    private string Pass(Argument argument)
    {
        Declare(argument.Early);
        if (argument.Early is not null)
            return argument.Code + argument.Early.Name;
        if (argument.Formula is null or Term.Stored)
            return argument.Code + (argument.Formula as Term.Stored)?.Name;
        string name = names.Fresh("argument");
        code.Line($"var {name} = {Store(argument.Formula, argument.IsRelation, "default")};");
        return argument.Code + name;
    }

    private void Write(Term.Switch choice, Sink sink)
    {
        Arm[] unmatched = choice.Arms.Any(arm => arm.Label is null)
            ? []
            :
            [
                new Arm(
                    null,
                    new Term.Throw("new global::System.Runtime.CompilerServices.SwitchExpressionException()")
                ),
            ];
        code.Open($"switch ({choice.Subject})");
        foreach (Arm arm in choice.Arms.Concat(unmatched))
        {
            code.Open(arm.Label is null ? "default:" : $"case {arm.Label}:");
            Write(arm.Value, sink);
            if (sink.Sense != "return " && arm.Value is not Term.Throw)
                code.Line("break;");
            code.Close();
        }
        code.Close();
    }

    private void Write(Loop loop, Term body, Sink sink)
    {
        foreach (Capture capture in loop.Captures)
            Declare(capture);
        if (loop.Form == LoopForm.Single)
        {
            code.Open("");
            code.Line($"{loop.Type} {loop.Element} = {loop.Source};");
        }
        else if (loop.Form == LoopForm.Indexed)
        {
            string list = names.Fresh("list");
            string at = names.Fresh("at");
            code.Line($"var {list} = {loop.Source};");
            code.Open($"for (int {at} = 0; {at} < {list}.Count; {at}++)");
            code.Line($"{loop.Type} {loop.Element} = {list}[{at}];");
        }
        else
        {
            code.Open($"foreach ({loop.Type} {loop.Element} in {loop.Source})");
        }
        foreach (Filter filter in loop.Filters)
        {
            Declare(filter.Copy);
            code.Open($"if ({filter.Test})");
        }
        Declare(loop.Copy);
        Write(body, sink);
        for (int open = 0; open <= loop.Filters.Count; open++)
            code.Close();
    }
}
