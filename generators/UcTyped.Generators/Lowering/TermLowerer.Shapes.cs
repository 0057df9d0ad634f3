namespace UcTyped.Generators.Lowering;

// Terms that are more than a sum of entries: ranges, amended rows, conditions, and the largest of some pieces.
internal sealed partial class TermLowerer
{
    private const string NoPieces = CSharpText.Services + "RowWriter.NoPieces";

    private static Sink Unscaled => new(default(Scale));

    private void WriteShape(Term term, Sink sink)
    {
        switch (term)
        {
            case Term.Range range:
                Write(range, sink);
                break;
            case Term.Amended amended:
                Write(amended, sink);
                break;
            case Term.Condition(var formula):
                code.Line($"{row}.AddCondition({WritePiece(formula, NoPieces)});");
                break;
            case Term.Absolute(var formula):
                code.Line($"{row}.AddAbsolute({sink.Scale.Code}, {WritePiece(formula, NoPieces)});");
                break;
            case Term.Maximum(var pieces):
                string chain = names.Fresh("pieces");
                code.Line($"int {chain} = {NoPieces};");
                Write(pieces, Unscaled with { Chain = chain });
                code.Line($"{row}.AddMaximum({sink.Scale.Code}, {chain});");
                break;
            case Term.Piece(var formula):
                code.Line($"{sink.Chain} = {WritePiece(formula, sink.Chain!)};");
                break;
        }
    }

    private void Write(Term.Range range, Sink sink)
    {
        string first = names.Fresh("end");
        code.Line($"double {first} = {range.First};");
        Write(range.Middle, Unscaled);
        if (Repeats.ArePossible(range.Middle))
            code.Line($"{row}.MergeRepeats();");
        string ends = range.Descends ? $"{range.Last}, {first}" : $"{first}, {range.Last}";
        code.Line($"{sink.Sense}{row}.Between({ends});");
    }

    private void Write(Term.Amended amended, Sink sink)
    {
        string sense = names.Fresh("sense");
        string relation = names.Fresh("relation");
        code.Line($"{MethodLowerer.Sense} {sense};");
        Write(amended.Relation, Unscaled with { Sense = $"{sense} = " });
        code.Line($"var {relation} = {row}.Amend({sense});");
        Write(amended.Added, Unscaled);
        code.Line($"{sink.Sense}{row}.Amended({relation});");
    }

    /// <summary>Writes a formula aside, and returns the expression that adds it to a chain.</summary>
    private string WritePiece(Term formula, string chain)
    {
        string mark = names.Fresh("piece");
        code.Line($"var {mark} = {row}.BeginPiece();");
        Write(formula, Unscaled);
        return $"{row}.EndPiece({mark}, {chain})";
    }
}
