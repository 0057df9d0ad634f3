using Microsoft.CodeAnalysis;
using UcTyped.Generators.Reading;
using UcTyped.Generators.Reading.Bodies;

namespace UcTyped.Generators.Units;

/// <summary>Words the warnings of one method, and picks the side that lacks a slot's length or BaseMva.</summary>
internal sealed class Mismatches(IMethodSymbol method, Action<Diagnostic> report)
{
    private const string Hours = "Hours";

    private readonly Unit? _declared = DeclaredUnits.Of(method);
    private readonly SlotLengths? _slots = SlotLengths.Of(method.ContainingType);

    /// <summary>Reports two sides that differ, and returns the unit of the one that is taken to be right.</summary>
    public Unit Between(IOperation left, Unit leftUnit, IOperation right, Unit rightUnit)
    {
        string fault = $"left is {leftUnit}, right is {rightUnit}";
        if (IsLeftToBlame(left, leftUnit, right, rightUnit))
        {
            Report(left, fault, "the left ", rightUnit, leftUnit);
            return rightUnit;
        }

        Report(right, fault, "", leftUnit, rightUnit);
        return leftUnit;
    }

    public void CheckResult(IOperation result, Unit? unit)
    {
        if (_declared is not null && unit is not null && !unit.Fits(_declared))
            Report(result, $"'{method.Name}' is {_declared}, but this is {unit}", "", _declared, unit);
    }

    private static string Verb(int power) => power > 0 ? "multiply" : "divide";

    private static string? TimeAdvice(Unit ratio)
    {
        if (ratio.IsHoursOver(Unit.Second))
            return "an hour is 3600 s";
        return ratio.IsHoursOver(Unit.Minute) ? "an hour is 60 min" : null;
    }

    private bool IsLeftToBlame(IOperation left, Unit leftUnit, IOperation right, Unit rightUnit)
    {
        if (_declared is not null && leftUnit.Fits(_declared) != rightUnit.Fits(_declared))
            return rightUnit.Fits(_declared);

        Unit ratio = leftUnit.Times(rightUnit, -1);
        if (TimeAdvice(ratio) is not null)
            return ratio[Unit.Hour] > 0;

        // A sum of rates over slots has no one length to divide the other side by.
        if (ratio[Unit.Hour] != 0 && _slots?.Summed(ratio[Unit.Hour] < 0 ? left : right) is not null)
            return ratio[Unit.Hour] < 0;

        bool leftIsFormula = PlainPrinter.AsWritten(left).Type.HoldsVariables();
        if (leftIsFormula != PlainPrinter.AsWritten(right).Type.HoldsVariables())
            return !leftIsFormula;

        // What is forgotten is usually to take MW to p.u., or a rate to an amount.
        return ratio[Unit.Hour] == 0
            ? Math.Abs(leftUnit[Unit.Base]) > Math.Abs(rightUnit[Unit.Base])
            : ratio[Unit.Hour] < 0;
    }

    private void Report(IOperation place, string fault, string side, Unit wanted, Unit found)
    {
        (string Name, int Power)[] factors = Missing(wanted, found);

        // A row has two sides, so it gets no fix.
        bool hasFix = !place.Type.IsRelation();
        if (_slots is not null && factors is [(Hours, int power), ..])
        {
            (IOperation Term, string Slot)? summed = _slots.Summed(place);
            string? slot = summed?.Slot ?? _slots.SlotOf(place);
            factors[0] = ($"{SlotLengths.Method}({CSharpText.Identifier(slot ?? "t")})", power);
            if (summed is not null || slot is null)
                side = "each slot's term ";
            place = summed?.Term ?? place;
            hasFix &= slot is not null;
        }

        IEnumerable<string> steps = factors.Select(factor =>
            $"{Verb(factor.Power)} {side}by {factor.Name}{(Math.Abs(factor.Power) == 2 ? " twice" : "")}"
        );
        string? advice = factors.Length > 0 ? string.Join(" and ", steps) : TimeAdvice(wanted.Times(found, -1));

        // The code fix appends the second argument to the code.
        IEnumerable<string> fix = factors.SelectMany(factor =>
            Enumerable.Repeat($" {(factor.Power > 0 ? '*' : '/')} {factor.Name}", Math.Abs(factor.Power))
        );
        report(
            new Finding(
                Rules.UnitsDiffer,
                place.Syntax.GetLocation(),
                [advice is null ? fault : $"{fault}: {advice}", hasFix ? string.Concat(fix) : ""]
            ).ToDiagnostic()
        );
    }

    /// <summary>The powers of Hours and BaseMva that turn one unit into another; none if they cannot.</summary>
    private (string Name, int Power)[] Missing(Unit wanted, Unit found)
    {
        Unit ratio = wanted.Times(found, -1);
        (string Name, int Power)[] factors = [(Hours, ratio[Unit.Hour]), ("BaseMva", ratio[Unit.Base])];
        factors = Array.FindAll(factors, factor => factor.Power != 0);
        foreach ((string name, int power) in factors)
        {
            if (method.IsStatic || Math.Abs(power) > 2 || DeclaredUnits.Of(method.ContainingType, name) is not { } unit)
                return [];
            found = found.Times(unit, power);
        }

        return found.HasPowersOf(wanted) ? factors : [];
    }
}
