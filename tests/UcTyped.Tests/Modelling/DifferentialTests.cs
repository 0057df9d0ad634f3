using UcTyped.CompilerServices;
using UcTyped.Matrix;

namespace UcTyped.Tests.Modelling;

/// <summary>The generated rows against the same bodies run as plain C#, with which they share no code.</summary>
public class DifferentialTests
{
    [Fact]
    public void Every_row_equals_its_body_at_random_points()
    {
        HashSet<string> written = [];
        for (int seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            using Constructs routine = WorksData.Random(random);
            for (int round = 0; round < 3; round++)
            {
                double[] point =
                [
                    .. Enumerable.Range(0, routine.Model.ColumnCount).Select(_ => (6 * random.NextDouble()) - 3),
                ];
                routine.Model.SetPoint(point);
                written.UnionWith(Compare(routine.Model.Constraints, routine.Assembler.Constraints, point, seed));
                written.UnionWith(Compare(routine.Model.Cuts, routine.Assembler.Cuts, point, seed));
                written.UnionWith(Compare(routine.Model.Expressions, routine.Assembler.Expressions, point, seed));
                written.UnionWith(Compare(routine.Model.Objectives, routine.Assembler.Objective, point, seed));
                WorksData.Shuffle(routine, random);
            }
        }

        IEnumerable<RoutineMember> formulas = Constructs.Info.Members.Where(member =>
            member.Kind is MemberKind.Constraint or MemberKind.Cut or MemberKind.Expression or MemberKind.Objective
        );
        Assert.Equal(formulas.Select(member => member.MemberName).Order(), written.Order());
    }

    [Fact]
    public void Assembling_again_allocates_nothing()
    {
        using Constructs routine = WorksData.Random(new Random(3));
        routine.Assembler.Reassemble();

        long before = GC.GetAllocatedBytesForCurrentThread();
        routine.Assembler.Reassemble();

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    [Fact]
    public void Assembling_after_an_edit_allocates_nothing_though_services_with_sums_run_again()
    {
        using Constructs routine = WorksData.Random(new Random(3));
        for (int warmUp = 0; warmUp < 2; warmUp++)
        {
            routine.Toll.Fill(warmUp + 1);
            routine.Assembler.Reassemble();
        }

        // The count can jump when another test's thread causes a collection, so the least of a few edits counts.
        Assert.Equal(0, Enumerable.Range(3, 3).Min(AllocatedBy));

        long AllocatedBy(int toll)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            routine.Toll.Fill(toll);
            routine.Assembler.Reassemble();
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }

    /// <summary>Returns the members that had a row.</summary>
    private static List<string> Compare(RowFamily[] families, RowSet rows, double[] point, int seed)
    {
        List<string> written = [];
        int row = 0;
        point = rows.Inner.Extend(point);
        foreach (RowFamily family in families)
        {
            for (int flat = 0; flat < family.Size; flat++)
            {
                Relation expected = family.AsWritten(flat);
                double[] conditions =
                    row < rows.Count && rows.Keys[row] == family.Offset + flat ? Conditions(rows, row, point) : [];
                if (conditions.Any(condition => condition <= 0.5))
                {
                    Assert.Equal(Sense.None, expected.Sense);
                    row++;
                }

                if (expected.Sense == Sense.None)
                    continue;
                double actual =
                    rows.Activity(row, point)
                    - conditions.Sum()
                    - rows.Rhs[row]
                    + Enumerable
                        .Range(0, rows.Squares.Count)
                        .Where(term => rows.Squares[term].Row == row)
                        .Sum(term => rows.Squares.Value(term, point));
                string where = $"seed {seed}, {family.Label(flat)}";
                Assert.Equal((where, family.Offset + flat, expected.Sense), (where, rows.Keys[row], rows.Senses[row]));
                Assert.True(
                    Math.Abs(expected.Left - expected.Right - actual) <= 1e-9 * (1 + Math.Abs(actual)),
                    $"{where}: {expected.Left - expected.Right} as written, {actual} assembled"
                );
                if (expected.Sense == Sense.Between)
                    Assert.Equal(expected.Top - expected.Right, rows.Upper(row) - rows.Rhs[row], 1e-9);
                Assert.Distinct(rows.ColumnsOf(row).ToArray());
                Assert.DoesNotContain(0, rows.ValuesOf(row).ToArray());
                written.Add(family.Info.MemberName);
                row++;
            }
        }
        Assert.Equal(row, rows.Count);
        return written;
    }

    /// <summary>
    /// The values of the conditions under which a row holds. Each stands in the row with a coefficient of 1.
    /// </summary>
    private static double[] Conditions(RowSet rows, int row, double[] point) =>
        [
            .. rows.ColumnsOf(row)
                .ToArray()
                .Where(column => rows.Inner.Owns(column) && rows.Inner[column].IsCondition)
                .Select(column => point[column]),
        ];
}
