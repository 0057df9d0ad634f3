using System.Reflection;

namespace UcTyped.Tests.Routines.Mutants;

/// <summary>
/// No override may leave a cut or a hint in force that it has made false: the default path agrees with the plain one.
/// </summary>
/// <remarks>Each routine has a class of its own, so that they run side by side.</remarks>
public abstract class GeneratedSubclassTests(Type routine)
{
    private static readonly SolveOptions Options = new() { Gap = 1e-4, ExplainInfeasibility = false };

    [Fact]
    public void Dropping_shifting_or_relaxing_any_member_leaves_both_paths_in_agreement() => Compare(share: 0.5);

    [Fact]
    [Trait("Category", "Slow")]
    public void So_does_scaling_it_or_dropping_some_of_its_rows() => Compare(share: 1);

    /// <summary>Solves that share of each mutant's variants, from the first.</summary>
    private void Compare(double share)
    {
        Mutant[] mutants = [.. Mutant.Of(routine, BuiltInRoutines.InfoOf(routine.Name))];
        Assembly library = MutantLibrary.Compile($"{routine.Name}Mutants", mutants.Select(mutant => mutant.Source));
        Case data = BindingCases.Day();
        using UC original = BuiltInRoutines.Create(data, routine.Name);
        double unchanged = original.Optimum(Options).Objective;
        List<string> faults = [];
        HashSet<string> solved = [Fingerprint(original)!];
        int moved = 0;

        foreach (Mutant mutant in mutants)
        {
            using var uc = (UC)Activator.CreateInstance(library.GetType(mutant.Name)!, data)!;
            bool hasEffect = false;
            int count = (int)Math.Ceiling(share * mutant.Variants.Length);
            foreach ((int variant, string body) in mutant.Variants.Take(count).Index())
            {
                uc.Parameters.Single(parameter => parameter.Info.Name == "variant").Fill(variant);
                // Many overrides give a model that has been tried: a scaled 0 is 0, and a service may only pass on
                // another.
                bool isNew =
                    Fingerprint(uc) is { } model
                    && solved.Add(model + (mutant.Variants.Length == 1 ? mutant.Name : ""));
                if (!isNew)
                    continue;
                if (Disagreement(uc, out double cost) is { } fault)
                    faults.Add($"{mutant.Name} => {body}: {fault}");
                hasEffect |= !IsNear(cost, unchanged);
            }
            moved += hasEffect ? 1 : 0;
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.True(
            moved > mutants.Length / 3,
            $"The case is too slack: only {moved} of {mutants.Length} members move its cost."
        );
    }

    /// <summary>
    /// The rows, the cuts and the cost as text; null if a coefficient is infinite, which is refused before either path
    /// starts.
    /// </summary>
    private static string? Fingerprint(UC uc)
    {
        if (Record.Exception(() => (uc.Assembler.Constraints, uc.Assembler.Objective)) is ModelException)
            return null;
        Matrix.SquareSet squares = uc.Assembler.Objective.Squares;
        return string.Join(
            '|',
            Text(uc.Assembler.Constraints),
            Text(uc.Assembler.Cuts),
            Text(uc.Assembler.Objective),
            string.Join(',', Enumerable.Range(0, squares.Count).Select(term => squares[term]))
        );

        static string Text(Matrix.RowSet rows) =>
            string.Join(
                ';',
                string.Join(',', rows.Keys[..rows.Count]),
                string.Join(',', rows.Rhs[..rows.Count]),
                string.Join(',', rows.Columns[..rows.EntryCount]),
                string.Join(',', rows.Values[..rows.EntryCount])
            );
    }

    private static string? Disagreement(UC uc, out double cost)
    {
        cost = double.NaN;
        UCResult plain;
        UCResult guided;
        try
        {
            plain = uc.Solve(Options with { Plain = true });
            guided = uc.Solve(Options);
        }
        catch (Exception error) when (error is ModelException or SolverException)
        {
            return error.Message;
        }
        cost = plain.Objective;
        if (guided.Status != plain.Status || (plain.HasSolution && !IsNear(guided.Objective, plain.Objective)))
            return $"default {guided}, plain {plain}";
        if (guided.HasSolution && guided.Verify() is { Passed: false } verification)
            return verification.ToString();
        // A false cut can cost nothing, where another schedule is as cheap, or be dropped once the default path sees it
        // broken.
        return guided
            .Warnings.Concat(plain.Warnings)
            .FirstOrDefault(warning => warning.Cause.Contains("breaks the cut"))
            ?.Cause;
    }

    private static bool IsNear(double one, double other) =>
        Math.Abs(one - other) <= 3 * Options.Gap * Math.Max(1, Math.Abs(other));

    public sealed class OfStorage() : GeneratedSubclassTests(typeof(UCES));

    public sealed class OfPglib() : GeneratedSubclassTests(typeof(PglibUC));
}
