using UcTyped.Binding;
using UcTyped.CompilerServices;

namespace UcTyped.Solving.Scenarios;

/// <summary>Reads from the hints which columns the scenarios share, and matches them by their ids.</summary>
internal static class Sharing
{
    /// <exception cref="ModelException">A hint names no fitting service.</exception>
    /// <exception cref="CaseException">A scenario has other ids than the first.</exception>
    public static void Mark(Future[] futures, PlanClock clock)
    {
        Variable[] all = futures[0].Model.Variables;
        bool hasHints = Array.Exists(all, variable => HintOf(variable) is not null);
        foreach (Variable first in all)
        {
            if (
                hasHints ? HintOf(first) is { StatedSharing: not false } : first.IsInteger && !first.Declaration.Implied
            )
            {
                foreach (Future future in futures)
                {
                    clock.ThrowIfStopped();
                    Mark(future, futures[0], first);
                }
            }
        }
    }

    private static VarAttribute? HintOf(Variable variable) =>
        variable
            .Info.Lineage.Select(level => (VarAttribute)level.Declaration)
            .FirstOrDefault(declared => declared.StatedSharing is not null || declared.SharedWhere is not null);

    private static void Mark(Future future, Future firstFuture, Variable first)
    {
        var variable = (Variable)future.Model.Find(first.Info.Key)!;
        int[][] positions =
        [
            .. variable.AxisArray.Zip(first.AxisArray, (axis, other) => Positions(axis, other, future, firstFuture)),
        ];
        Func<int, bool> isShared = Test(future.Model, variable);
        for (int flat = 0; flat < variable.Size; flat++)
        {
            if (!isShared(flat))
                continue;
            int at = 0;
            for (int axis = 0; axis < positions.Length; axis++)
                at = (at * positions[axis].Length) + positions[axis][variable.PositionOn(axis, flat)];
            future.Common[variable.Offset + flat] = first.Offset + at;
            future.Shared.Add(variable.Offset + flat);
        }
    }

    private static int[] Positions(Axis axis, Axis first, Future future, Future firstFuture)
    {
        string? extra = axis.Ids.FirstOrDefault(id => first.IndexOf(id) < 0);
        string? missing = first.Ids.FirstOrDefault(id => axis.IndexOf(id) < 0);
        if (extra is null && missing is null)
            return [.. axis.Ids.Select(first.IndexOf)];
        string cause = extra is null ? $"lacks the {axis.Key} '{missing}' of" : $"has the {axis.Key} '{extra}', unlike";
        throw new CaseException([
            new Problem(
                $"scenario '{future.Name}' {cause} scenario '{firstFuture.Name}', so they cannot share one plan"
            ),
        ]);
    }

    private static Func<int, bool> Test(Model model, Variable variable)
    {
        if (HintOf(variable)?.SharedWhere is not { } name)
            return _ => true;
        // The name means what it meant where the hint stands, whatever namesakes a subclass has.
        if (
            model.Find(variable.Info.DeclaredBy.Find(name)?.Key ?? name)
                is not Service<bool> { AxisArray: { } axes } service
            || !axes.SequenceEqual(variable.AxisArray.Take(axes.Length))
        )
        {
            throw new ModelException(
                $"{variable.Info.MemberName}: SharedWhere names '{name}', "
                    + $"which is no bool service over that variable's first axes."
            );
        }
        int run = variable.StrideOf(axes.Length - 1);
        return flat => service[flat / run];
    }
}
