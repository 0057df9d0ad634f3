using Microsoft.CodeAnalysis;
using static Microsoft.CodeAnalysis.DiagnosticSeverity;

namespace UcTyped.Generators.Diagnostics;

/// <summary>
/// Every diagnostic. Each has an entry in docs/diagnostics.md and in the analyzer release files, and its id is never
/// reused.
/// </summary>
internal static class Rules
{
    private const string Category = "UcTyped";

    public static readonly DiagnosticDescriptor NotPartial = new(
        "UCT001",
        "A routine must be partial",
        "Declare '{0}' partial, so that the routine's generated code can be added to it",
        Category,
        Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor UnsupportedClass = new(
        "UCT002",
        "A routine cannot be generic or file-local",
        "'{0}' is {1}, so no code can be generated for the routine; use an ordinary class",
        Category,
        Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor BaseNotGenerated = new(
        "UCT003",
        "The base routine has no generated code",
        "'{0}' was compiled without the UcTyped generator; build its project with a reference to the UcTyped package",
        Category,
        Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor OutsideRoutine = new(
        "UCT004",
        "A member is outside a routine",
        "[{0}] has no effect here; derive '{1}' from Routine or from another routine",
        Category,
        Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor PropertyNotPartial = new(
        "UCT005",
        "A member property must be partial",
        "Declare '{0}' as a partial instance property with only '{{ get; }}'; the generator writes its body",
        Category,
        Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor WrongType = new(
        "UCT006",
        "A member has the wrong type",
        "'{0}' is marked [{1}], so its type must be {2}",
        Category,
        Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor WrongSignature = new(
        "UCT007",
        "A member has an unsupported signature",
        "'{0}' must {1}",
        Category,
        Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor IndexNotAxis = new(
        "UCT008",
        "An index is not an axis",
        "This routine has no axis of '{0}'; use the index type of an axis, "
            + "or declare an [Axis] property of type Axis<{0}>",
        Category,
        Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor BadIndexStruct = new(
        "UCT009",
        "An index type must hold only its position",
        "'{0}' must hold one int, its public Index, and nothing else; "
            + "declare it as 'readonly record struct {0}(int Index) : IIndex'",
        Category,
        Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor SecondAxis = new(
        "UCT010",
        "Two axes have one index type",
        "'{0}' is already the index type of '{1}'; declare a new index type for this axis",
        Category,
        Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor SecondObjective = new(
        "UCT011",
        "A routine has one objective",
        "'{0}' is already the objective; override it, and add to 'base.{0}()'",
        Category,
        Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor RepeatedName = new(
        "UCT012",
        "Two members have one name",
        "The name '{0}' is already taken by '{1}'; {2}",
        Category,
        Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor BadSource = new(
        "UCT013",
        "A parameter's source is malformed",
        "'{0}' {1}",
        Category,
        Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor BadArgument = new(
        "UCT014",
        "An attribute does not fit its member",
        "'{0}' {1}",
        Category,
        Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor UnknownPremise = new(
        "UCT015",
        "A cut's premise is not a member",
        "'{0}' is not a member of this routine; name the members that the cut follows from, with nameof",
        Category,
        Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor WrongKind = new(
        "UCT016",
        "A member has an attribute of the wrong kind",
        "'{0}' is already marked [{1}]; remove [{2}]",
        Category,
        Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor Hides = new(
        "UCT017",
        "A member hides an inherited one",
        "'{0}' hides the member of '{1}', which the model would go on using; {2}",
        Category,
        Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor ReservedName = new(
        "UCT018",
        "A name is needed by generated code",
        "The generator needs the name '{0}'; {1}",
        Category,
        Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor Cycle = new(
        "UCT019",
        "Members depend on each other in a cycle",
        "'{0}' depends on itself: {1}; remove one of these calls, or use 'base.' to reach the inherited body",
        Category,
        Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor UnusedVariable = new(
        "UCT020",
        "A variable is not used",
        "No constraint, expression or objective uses '{0}', so its values would mean nothing; use it or remove it",
        Category,
        Warning,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor ProductInConstraint = new(
        "UCT021",
        "A constraint is not linear",
        "'{0}' is quadratic, and a constraint must be linear; "
            + "make one factor data, or linearise the product with a new variable",
        Category,
        Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor NotASquare = new(
        "UCT022",
        "A product of variables is not a square",
        "'{0}' multiplies different formulas; "
            + "only the square of a linear formula can be minimised, so write Square(x) or c * x * x",
        Category,
        Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor DivisionByVariable = new(
        "UCT023",
        "Division by a variable",
        "'{0}' divides by a variable; multiply both sides by the divisor, or divide by data",
        Category,
        Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor StrictRelation = new(
        "UCT024",
        "A relation must be <=, >= or ==",
        "A row cannot use '{0}'; {1}",
        Category,
        Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor VariableInCondition = new(
        "UCT025",
        "A condition holds a variable",
        "'{0}' has no value until the model is solved, so it cannot be tested; test data, "
            + "compare ValueOf(...) in an [Output], or model the choice with a binary variable",
        Category,
        Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor VariableInService = new(
        "UCT026",
        "A service holds a variable",
        "'{0}' has no value when services are computed; make the member an [Expression], "
            + "or an [Output] if it is needed only after the solve",
        Category,
        Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor OnlyInOutput = new(
        "UCT027",
        "A solved value is used before the solve",
        "'{0}' is known only after the solve; use it in an [Output]",
        Category,
        Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor BadDual = new(
        "UCT028",
        "DualOf needs a constraint",
        "'{0}' is not a call of a [Constraint]; write DualOf(Balance(bus, slot))",
        Category,
        Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor BadIndicator = new(
        "UCT029",
        "zeroUnless needs a binary variable",
        "'{0}' is not one binary variable; pass one, or leave zeroUnless out",
        Category,
        Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor UnmarkedFormula = new(
        "UCT030",
        "A method that returns a formula cannot be reached",
        "The body of '{0}' cannot be compiled from here; mark it [{1}], "
            + "or make it an ordinary method that is not virtual",
        Category,
        Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor CannotLower = new(
        "UCT031",
        "A body cannot be compiled to rows",
        "'{0}' cannot be compiled to rows; {1}",
        Category,
        Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor Allocates = new(
        "UCT032",
        "A body allocates at every assembly",
        "'{0}' allocates each time the matrix is assembled; "
            + "use Sum and Where over an axis, or compute it in a [Service]",
        Category,
        Warning,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor UsesGeneratedCode = new(
        "UCT033",
        "A member uses generated code",
        "'{0}' names something that a source generator writes, "
            + "which the UcTyped generator cannot see; move that part into a method of its own",
        Category,
        Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor GeneratorFault = new(
        "UCT034",
        "The generator failed",
        "The generator failed on '{0}' ({1}); please report this with the routine's source",
        Category,
        Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor NotLinear = new(
        "UCT035",
        "This cannot be a linear row",
        "'{0}' {1}",
        Category,
        Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor NotConvex = new(
        "UCT036",
        "Abs, Max or Min is on the wrong side",
        "'{0}' can only be {1}; to choose one of its pieces, use a binary variable and When",
        Category,
        Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor UnitsDiffer = new(
        "UCT037",
        "Units do not agree",
        "Units do not agree: {0}",
        Category,
        Warning,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor UnreadableUnit = new(
        "UCT038",
        "A unit cannot be read",
        "The unit '{0}' cannot be read, so nothing that uses '{1}' is checked; "
            + "join names with *, / and ^, as in $/(MW*h), and put remarks in the description",
        Category,
        Warning,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor CostNotAdded = new(
        "UCT039",
        "The objective does not add a cost",
        "The objective never adds the cost {0}; {1}",
        Category,
        Warning,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor WrongRole = new(
        "UCT040",
        "A declaration of time, owners, markets or cuts cannot be right",
        "'{0}' {1}",
        Category,
        Error,
        isEnabledByDefault: true
    );
}
