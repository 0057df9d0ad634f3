using UcTyped.CompilerServices;
using UcTyped.Matrix;
using UcTyped.Tests.Routines.Oracle;
using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Routines;

public partial class PropertyTests
{
    private static readonly Dictionary<string, CaseShape> TinyShapes = new()
    {
        ["network"] = new()
        {
            Buses = 3,
            Units = 3,
            Slots = 3,
            Storage = false,
        },
        ["two areas"] = new()
        {
            Buses = 4,
            Units = 4,
            Slots = 2,
            Storage = false,
            Wind = false,
        },
        ["long"] = new()
        {
            Buses = 1,
            Units = 2,
            Slots = 5,
            Storage = false,
            Wind = false,
            Quadratic = false,
            Reserves = false,
        },
        ["storage"] = new()
        {
            Buses = 2,
            Units = 2,
            Slots = 4,
            Wind = false,
        },
        ["pglib"] = new()
        {
            Buses = 1,
            Units = 3,
            Slots = 3,
            Storage = false,
            Shedding = false,
            Quadratic = false,
            Pglib = true,
        },
    };

    public static TheoryData<string> TinyShapeNames => [.. TinyShapes.Keys];

    [Theory]
    [MemberData(nameof(EveryRoutine), MemberType = typeof(Solved))]
    public void Each_assembled_row_equals_its_body_as_written(string routine)
    {
        HashSet<string> familiesMet = [];
        for (int seed = 0; seed < 12; seed++)
        {
            using UC uc = BuiltInRoutines.Create(RandomCases.Create(seed, CaseShape.For(routine)), routine);
            var random = new Random(seed);
            uc.Commitment["G1", "T2"] = 1;
            uc.Dnsrp["N"] = 0.01 * (seed % 2);
            uc.Ub["3"] = seed % 5 == 0 ? 0 : 1;
            if (uc is UCES storage)
                storage.Udg["E1"] = seed % 6 == 0 ? 0 : 1;
            double[] point = [.. Enumerable.Range(0, uc.Model.ColumnCount).Select(_ => (4 * random.NextDouble()) - 2)];
            uc.Model.SetPoint(point);

            familiesMet.UnionWith(CompareRows(uc.Model.Constraints, uc.Assembler.Constraints, point));
            CompareRows(uc.Model.Cuts, uc.Assembler.Cuts, point);
            CompareRows(uc.Model.Objectives, uc.Assembler.Objective, point);
            CompareRows(uc.Model.Expressions, uc.Assembler.Expressions, point);
        }

        Assert.DoesNotContain(BuiltInRoutines.InfoOf(routine).Members, member =>
            member.Kind == MemberKind.Constraint
            && !member.DeclaredBy.Type.IsAssignableTo(typeof(SCUC))
            && !familiesMet.Contains(member.Name)
            && !member.Description.StartsWith("Not in", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Each_assembled_row_of_a_study_equals_its_body_as_written()
    {
        var random = new Random(1);
        foreach (object[] feature in Studies.HandDerivedTests.Features)
        {
            using var study = new SCUC(Studies.Study.With((string)feature[0]));
            double[] point = [.. Enumerable.Range(0, study.Model.ColumnCount).Select(_ => random.NextDouble())];
            study.Model.SetPoint(point);

            // A maximum has further columns, and a link's range with equal ends is assembled as an equation.
            if (study.FuelPoints.Count + study.Links.Count == 0)
                Assert.NotEmpty(CompareRows(study.Model.Constraints, study.Assembler.Constraints, point));
        }
    }

    [Theory]
    [MemberData(nameof(TinyShapeNames))]
    public void The_optimum_of_a_tiny_case_is_that_of_brute_force(string shape) =>
        CompareWithBruteForce(shape, firstSeed: 0, seeds: 25);

    [Theory]
    [Trait("Category", "Slow")]
    [MemberData(nameof(TinyShapeNames))]
    public void The_optima_of_many_more_tiny_cases_are_those_of_brute_force(string shape) =>
        CompareWithBruteForce(shape, firstSeed: 25, seeds: 250);

    // The presolve of HiGHS 1.12 crashes on these if a unit's start-up tiers are tied to its start by an equation.
    [Theory]
    [InlineData("network", 209, false)]
    [InlineData("two areas", 120, true)]
    public void Start_up_tiers_pass_through_presolve(string shape, int seed, bool plain)
    {
        Case data = RandomCases.Create(seed, TinyShapes[shape]);
        using UC uc = BuiltInRoutines.Create(data);

        UCResult result = uc.Solve(
            new SolveOptions
            {
                Gap = 1e-7,
                Plain = plain,
                ExplainInfeasibility = false,
            }
        );

        Assert.True(Agrees(result, BruteForce.Optimum(data)), result.ToString());
    }

    [Theory]
    [InlineData(1, false)]
    [InlineData(2, false)]
    [InlineData(3, true)]
    [InlineData(4, true)]
    public void Each_price_lies_between_the_finite_differences(int seed, bool quadratic)
    {
        const double step = 0.01;
        var shape = new CaseShape
        {
            Slots = 4,
            Reserves = false,
            Shedding = false,
            Quadratic = quadratic,
        };
        using var uc = new WithExtraLoad(RandomCases.Feasible(seed, shape));
        UCResult priced = uc.Optimum();
        int bracketed = 0;

        foreach (Load d in uc.Loads)
        {
            foreach (Slot t in uc.Slots)
            {
                double left = -CostOfMore(d, t, -step) / step;
                double right = CostOfMore(d, t, step) / step;
                Assert.InRange(priced.Pi[uc.LoadBus[d], t], left - 1, right + 1);
                bracketed += double.IsFinite(right - left) ? 1 : 0;
            }
        }

        Assert.InRange(bracketed, 10, 20);

        double CostOfMore(Load d, Slot t, double extra)
        {
            uc.Extra[d, t] = extra;
            RoutineResult moved = uc.SolveFixed(priced, Exactly with { ExplainInfeasibility = false });
            uc.Extra.Reset();
            return moved.HasSolution ? moved.Objective - priced.Objective : double.PositiveInfinity;
        }
    }

    private static void CompareWithBruteForce(string shape, int firstSeed, int seeds)
    {
        int feasible = 0;
        foreach (int seed in Enumerable.Range(firstSeed, seeds))
        {
            Case data = RandomCases.Create(seed, TinyShapes[shape]);
            double expected = BruteForce.Optimum(data);
            using UC uc = BuiltInRoutines.Create(data);

            UCResult result = uc.Solve(new SolveOptions { Gap = 1e-7, ExplainInfeasibility = false });

            Assert.True(Agrees(result, expected), $"Seed {seed}: brute force gives {expected}, but {result}.");
            Assert.True(!result.HasSolution || result.Verify().Passed, $"Seed {seed} does not verify.");
            feasible += result.HasSolution ? 1 : 0;
        }

        Assert.InRange(feasible, seeds / 3, seeds);
    }

    private static bool Agrees(UCResult result, double optimum) =>
        double.IsFinite(optimum)
            ? Math.Abs(result.Objective - optimum) <= 1e-5 * Math.Abs(optimum)
            : result.Status == SolveStatus.Infeasible;

    /// <summary>Returns the names of the families that have a row.</summary>
    private static HashSet<string> CompareRows(RowFamily[] families, RowSet rows, double[] point)
    {
        HashSet<string> met = [];
        int row = 0;
        foreach (RowFamily family in families)
        {
            for (int flat = 0; flat < family.Size; flat++)
            {
                Relation written = family.AsWritten(flat);
                if (written.Sense == Sense.None)
                    continue;
                if (row == rows.Count || rows.Keys[row] != family.Offset + flat || rows.Senses[row] != written.Sense)
                    Assert.Fail($"{family.Label(flat)} was not assembled as {written.Sense}.");
                double squares = Enumerable
                    .Range(0, rows.Squares.Count)
                    .Where(term => rows.Squares[term].Row == row)
                    .Sum(term => rows.Squares.Value(term, point));
                double expected = written.Left - written.Right;
                double actual = rows.Activity(row, point) + squares - rows.Rhs[row];
                if (!(Math.Abs(expected - actual) <= 1e-9 * Math.Max(1, Math.Abs(expected))))
                    Assert.Fail($"{family.Label(flat)} is {actual}, not {expected}.");
                met.Add(family.Info.Name);
                row++;
            }
        }
        Assert.Equal(rows.Count, row);
        return met;
    }

    private sealed partial class WithExtraLoad(Case data) : UCES(data)
    {
        [Param(Default = 0)]
        public partial Param<Load, Slot> Extra { get; }

        protected override double Pds(Load d, Slot t) => base.Pds(d, t) + Extra[d, t];
    }
}
