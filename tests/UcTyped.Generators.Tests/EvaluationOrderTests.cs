namespace UcTyped.Generators.Tests;

/// <summary>
/// Lowered code must mean what C# means. Each row is compared with its body run as C#, at several points.
/// </summary>
public class EvaluationOrderTests
{
    private static readonly string[] Bodies =
    [
        // Factors.
        "int n = 1; return Sum(Mills, m => { n++; return Made[m]; }) / n <= 4;",
        "int n = 0; return Made[Mills[n++]] * n <= 4;",
        "int n = 0; return Made[Mills[n]] * ++n <= 4;",
        "int n = 1; return n * Twice(Made[Mills[--n]]) <= 4;",
        "int n = 0; return n++ * (Linear)0 + Made[Mills[n]] <= 4;",
        "int n = 0; Linear Next() => Made[Mills[n++]]; return Next() * n + Next() * n <= 4;",
        "_n = 0; return Take() * _n + Take() / Count() <= 4;",
        "_n = 0; return Made[Mills[_n]] * Bump() + Made[Mills[_n]] * Ticket <= 4;",
        "_n = 0; return Taken() * _n <= 4;",
        "return Made[Mills[Size[A] is var s && s > 1 ? 1 : 0]] * s <= 4;",
        "int[] n = [0]; return Made[Mills[n[0]++]] * n[0] <= 4;",
        "Linear x = Made[A]; double Swap() { _n = 0; return 3; } x *= Swap(); return x <= 4;",
        // Arguments.
        "int n = 1; return Weighted(n, Made[Mills[--n]]) <= 4;",
        "int n = 0; return Weighted(++n, Made[Mills[n]]) <= 4;",
        "Linear x = Made[A]; return Less(x, Sum(Mills, m => { x += Open[m]; return x; })) <= 4;",
        "int n = 0; return Pair(second: Mills[n++], first: Mills[n++]) <= 4;",
        "int n = 0; return Made[A] <= Ratio(second: Mills[n++], first: Mills[n++]);",
        // Sums.
        "_n = 0; return Made[A] <= Sum(Mills, Maker()) + _n;",
        "_n = 0; return Sum(Mills.Where(Picker()), m => Made[m]) <= _n;",
        "_n = 0; return Made[A] <= Sum(Mills.Between(1, 0), Maker().Invoke) + _n;",
        "Func<Mill, double> f = m => 1; return Made[A] <= Sum(Mills.Where(m => (f = o => 5) != null), f);",
        "int n = 0; double Step() => n++; return Made[A] <= 1 + Sum(Mills, m => Step() + n);",
        // What a lambda may do and a loop may not.
        "return Sum(Mills, m => { m = Mills.First; return Made[m]; }) <= 4;",
        "return Sum(Mills, m => Made[m = A]) <= 4;",
        "return Sum(Mills.Where(m => (m = A).Index == 0), m => Made[m]) <= 4;",
        "return Sum(Mills.Where(m => { m = A; return true; }), m => Made[m]) <= 4;",
        "return Made[A] <= Sum(Mills, m => { Reset(ref m); return Size[m]; });",
        "return Sum(Mills, m => Sum(Mills, o => { m = o; return 1.0; }) * Made[m]) <= 4;",
        "Mill m = A; return Sum(Mills, m => { var q = (m, k: 2); return q.k * Made[q.m]; }) <= Size[m];",
        "return Sum(Mills.Where(o => (o, 1).o.Index > 0), m => Made[new { m }.m]) <= 4;",
        "Mill m = A; return Sum(Mills, m => { int k; (m, k) = (A, 2); return k * Made[(m, m).Item1]; }) <= Size[m];",
        "double x; return Made[A] <= 1 + Sum(Mills, m => { x = Size[m]; return x; });",
        "Linear x = 0; foreach (Counter c in new Counter[1]) x += (1 + Sum(Mills, "
            + "m => c.Peek())) * Made[A]; return x <= 4;",
        "return Twice(Made[A]) + Twice(Made[A], Open[A]) + Twice(Made[A], Open[A] <= 1) <= 4;",
        "int o = 1; return Sum(Mills, m => { int k = (from x in Mills select x.Index).Sum(); "
            + "return k * Made[m]; }) + Sum(Mills, x => Open[x]) <= o;",
        "return Sum(Mills, delegate (Mill m) { m = A; return Made[m]; }) <= 4;",
        "return Sum(Mills, m => { Linear Own() => Made[m]; m = A; return Own(); }) <= 4;",
        "return Sum(new[] { (m: A, w: 2.0) }, p => { p.w += 1; return p.w * Made[p.m]; }) <= 4;",
    ];

    private static readonly Lazy<Routine> Compiled = new(() => Build.Of(Examples.Plan, Source).Run<Routine>());

    private static string Source =>
        $$"""
            #pragma warning disable UCT032
            public struct Counter { private int _reads; public double Peek() => _reads; public void Read() => _reads++; }

            public partial class Mine : Plan
            {
                private int _n;

                private Mill A => Mills.First;
                private int Ticket => ++_n;

                [Expression] private Linear Pair(Mill first, Mill second) => Made[first] + 3 * Made[second];
                [Service] private double Ratio(Mill first, Mill second) => Size[first] / Size[second];
                [Expression] protected virtual Linear Taken() => Made[Mills[_n++ % 2]];

                private static void Reset(ref Mill m) => m = default;
                private int Count() => _n;
                private int Bump() => ++_n;
                private Linear Take() => Made[Mills[_n++]];
                private Linear Twice(Linear x) => 2 * x;
                private Linear Twice(Linear x, Linear y) => 2 * x + y;
                private Linear Twice(Linear x, Relation unused) => 7 * x;
                private Linear Less(Linear x, Linear y) => x - y;
                private Linear Weighted(double weight, Linear x) => weight * x;
                private Func<Mill, double> Maker() { int n = ++_n; return m => n; }
                private Func<Mill, bool> Picker() { int n = _n++; return m => m.Index == n; }

                {{string.Join('\n', Bodies.Select((body, i) => $"[Constraint] private Relation R{i}() {{ {body} }}"))}}
            }

            public static class Program
            {
                public static object Run() => new Mine(new TableSet([new Table("Mill", ["idx", "size"], [["A", 4], ["B", 10]])]));
            }
            """;

    public static TheoryData<string> Cases => [.. Bodies];

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_row_is_what_its_body_gives_as_plain_CSharp(string body)
    {
        Routine routine = Compiled.Value;
        var family = (CompilerServices.RowFamily)routine.Model.Members[$"R{Array.IndexOf(Bodies, body)}"];
        Matrix.RowSet rows = routine.Assembler.Constraints;
        int row = Array.IndexOf(rows.Keys, family.Offset);
        var random = new Random(1);
        for (int trial = 0; trial < 3; trial++)
        {
            double[] point = [.. Enumerable.Range(0, routine.Model.ColumnCount).Select(_ => random.NextDouble())];
            routine.Model.SetPoint(point);
            Relation written = family.AsWritten(0);

            Assert.Equal(written.Left - written.Right, rows.Activity(row, point) - rows.Rhs[row], 9);
        }
    }

    [Theory]
    [InlineData("int n = 0; return Made[Mills[n++]] * Made[Mills[n++]];")]
    [InlineData("int n = 0; return Made[Mills[n]] * ++n * Made[Mills[n]];")]
    [InlineData("int n = 0; Linear Next() => Made[Mills[n++]]; return Next() * Next();")]
    public void Factors_that_read_alike_but_differ_are_no_square(string body)
    {
        Build build = Build.Of(
            Examples.Plan,
            $"partial class Mine : Plan {{ protected override Quadratic Cost() {{ {body} }} }}"
        );

        Assert.Equal("UCT022", Assert.Single(build.Reported).Id);
    }

    [Fact]
    public void An_explicit_constructor_gets_no_warning_about_generated_fields() =>
        Build
            .Of(
                Examples.Plan,
                """
                partial class Mine : Plan
                {
                    public Mine(TableSet tables) : base(tables) { }
                    [Param(Default = 1)] public partial Param Most { get; }
                    [Constraint] private Relation R(Mill m) => Made[m] <= Most;
                }
                """
            )
            .AssertClean();
}
