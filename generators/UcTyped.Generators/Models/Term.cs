namespace UcTyped.Generators.Models;

/// <summary>
/// A formula or a relation. Whatever holds no variable is already C# text, safe to use as an operand.
/// </summary>
internal abstract record Term
{
    /// <summary>The number zero, or no row.</summary>
    public sealed record Nothing : Term;

    public sealed record Constant(string Code) : Term;

    /// <summary>
    /// One variable: the code of its column, its member if that is known, and the code of its indices.
    /// </summary>
    public sealed record Column(string Code, string? Variable, EquatableArray<string> Indices) : Term;

    public sealed record Plus(Term Left, Term Right) : Term;

    public sealed record Negated(Term Operand) : Term;

    /// <summary>The operand times, or divided by, a number.</summary>
    public sealed record Scaled(Term Operand, string Factor, bool Divides, FactorOrder Order) : Term;

    public sealed record Square(Term Root, string? IndicatorColumn) : Term;

    public sealed record Comparison(Term Left, string Sense, Term Right) : Term;

    /// <summary>A formula between two numbers, which are written in either order.</summary>
    public sealed record Range(string First, Term Middle, string Last, bool Descends) : Term;

    /// <summary>A relation with a term, or a condition, added to its left side.</summary>
    public sealed record Amended(Term Relation, Term Added) : Term;

    public sealed record Condition(Term Formula) : Term;

    public sealed record Absolute(Term Formula) : Term;

    /// <summary>The largest of the pieces that a term writes.</summary>
    public sealed record Maximum(Term Pieces) : Term;

    public sealed record Piece(Term Formula) : Term;

    public sealed record Choice(string Test, Term WhenTrue, Term WhenFalse) : Term;

    public sealed record Switch(string Subject, EquatableArray<Arm> Arms) : Term;

    public sealed record Sum(Loop Loop, Term Body) : Term;

    /// <summary>The body of a block lambda.</summary>
    public sealed record Block(EquatableArray<Step> Steps) : Term;

    /// <summary>A call of a lowered method.</summary>
    public sealed record Call(string Method, EquatableArray<Argument> Arguments) : Term;

    /// <summary>A local variable or a parameter that holds a formula.</summary>
    public sealed record Stored(string Name) : Term;

    public sealed record Throw(string Exception) : Term;
}

/// <summary>When a factor must be computed, relative to the formula that it scales.</summary>
internal enum FactorOrder
{
    Any,
    Before,
    After,
}

/// <summary>An arm of a switch expression; with no label, the default.</summary>
internal sealed record Arm(string? Label, Term Value);

/// <summary>An argument: its text, followed by a formula to store and pass if there is one.</summary>
internal sealed record Argument(string Code, Term? Formula = null, bool IsRelation = false)
{
    /// <summary>
    /// A value that follows the text instead, and must be computed before the formulas after it are stored.
    /// </summary>
    public Capture? Early { get; init; }
}

/// <summary>A value that is computed once, into a local variable.</summary>
internal sealed record Capture(string Type, string Name, string Code)
{
    public string Declaration => $"{Type} {Name} = {Code};";
}

/// <summary>How a loop gets its elements.</summary>
internal enum LoopForm
{
    Enumerated,

    /// <summary>For a list known only by an interface, whose enumerator would be boxed.</summary>
    Indexed,

    /// <summary>The source is the only element, as after a Select.</summary>
    Single,
}

/// <summary>The elements of a source that pass the filters.</summary>
/// <remarks>It is distinct if no element can come twice.</remarks>
internal sealed record Loop(
    string Type,
    string Element,
    string Source,
    LoopForm Form,
    bool IsDistinct,
    EquatableArray<Filter> Filters
)
{
    /// <summary>What is computed before the loop, in order.</summary>
    public EquatableArray<Capture> Captures { get; init; }

    /// <summary>The term's own copy of the element, if it assigns its parameter.</summary>
    public Capture? Copy { get; init; }
}

/// <summary>A test of a loop's element, or of a copy of it if the test assigns its parameter.</summary>
internal sealed record Filter(string Test, Capture? Copy);
