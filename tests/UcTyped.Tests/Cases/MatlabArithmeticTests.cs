using UcTyped.Cases;
using static UcTyped.Tests.Cases.CaseFiles;
using static UcTyped.Tests.Routines.Solved;

namespace UcTyped.Tests.Cases;

public class MatlabArithmeticTests
{
    private const string Start = "mpc.m = [1 2 3; 4 5 6];\n";

    [Theory]
    [InlineData("1 + 2 * 3 - 4 / 8", "6.5")]
    [InlineData("8 / 4 / 2 - 1 - 1", "-1")]
    [InlineData("-2^2", "-4")]
    [InlineData("2^3^2", "64")]
    [InlineData("2^-1^2", "0.25")]
    [InlineData("3 * -2 + 1", "-5")]
    [InlineData("1d2 + .5e+1 + 2.", "107")]
    [InlineData("12/sqrt(16) * cos(pi) + round(2.5)", "0")]
    [InlineData("[1 -2 + 3, 4 - 5 6-7 +8]", "1 1 -1 -1 8")]
    [InlineData("[50/2    -50/2 (1 -2) 1 / 4 -Inf]", "25 -25 -1 0.25 -Infinity")]
    [InlineData("[1 + ... more\n 2 % remark\n 4]", "3; 4")]
    [InlineData("2.*mpc.m.^2", "2 8 18; 32 50 72")]
    [InlineData("mpc.m(:, [3 1]) ./ mpc.m(:, 1:2)", "3 0.5; 1.5 0.8")]
    [InlineData("mpc.m(end, end:-2:1)'", "6; 4")]
    [InlineData("mpc.m(mpc.m(:, 1) > 0, 2)", "2; 5")]
    [InlineData("mpc.m([true true], 1)", "1; 4")]
    [InlineData("find(~isinf([1; Inf; 3]) & [1; 1; 1])", "1; 3")]
    [InlineData("[mpc.m; ones(1, size(mpc.m, 2))]", "1 2 3; 4 5 6; 1 1 1")]
    [InlineData("[mpc.m(1, 2) (3)]", "2 3")]
    public void An_expression_has_its_value_in_MATLAB(string expression, string expected) =>
        Assert.Equal(expected, ValueAfter($"mpc.m = {expression};"));

    [Theory]
    [InlineData("mpc.m(:, 3) = mpc.m(:, 3) / 1e3;", "1 2 0.003; 4 5 0.006")]
    [InlineData("mpc.m(:, [1, 2]) = mpc.m(:, [2 1])", "2 1 3; 5 4 6")]
    [InlineData("mpc.m(:, 1) = [7 8]; mpc.m(2, 2:end) = 0;", "7 2 3; 8 0 0")]
    [InlineData("kept = mpc.m; kept(1, 1) = 9;", "1 2 3; 4 5 6")]
    [InlineData("v = [7 8 9]; v(2) = 0; mpc.m = v([2 3]);", "0 9")]
    [InlineData("k = find(mpc.m(:, 1) > 9); mpc.m(k, 1) = mpc.m(k, 2);", "1 2 3; 4 5 6")]
    [InlineData("define_constants; mpc.m = [PD BR_X ANGMIN PF RAMP_30 MU_PMAX COST];", "3 4 12 14 19 22 5")]
    [InlineData("[~, ~, a, ~, ...\n b, c, d] = idx_bus; mpc.m = [a b c d];", "3 1 2 3")]
    [InlineData("[a b c d e f g h i j k] = idx_gen(); mpc.m = [j k];", "10 22")]
    [InlineData("fixed = 0;\nif fixed\n run(1);\n for i = 1:2\n end\n mpc.m = 1;\nend", "1 2 3; 4 5 6")]
    [InlineData("if 0, mpc.m = 1; elseif 2 > 1, mpc.m = 2; else mpc.m = 3; end", "2")]
    [InlineData("if 0\n if 1\n mpc.m = 1;\n else\n return\n end\nelse\n mpc.m = 3;\nend", "3")]
    public void Statements_change_what_they_would_in_MATLAB(string statements, string expected) =>
        Assert.Equal(expected, ValueAfter(statements));

    [Theory]
    [InlineData("mpc = loadcase('case9');", "field by field")]
    [InlineData("mpc.m = rand(2);", "'rand'")]
    [InlineData("mpc.m(:, PD) = 0;", "'PD'")]
    [InlineData("disp(mpc.m)", "only assignments")]
    [InlineData("for i = 1:2\n mpc.m(i, 1) = 0;\nend", "'for'")]
    [InlineData("if unknown\n mpc.m = x;\nend", "'unknown'")]
    [InlineData("mpc.m = mpc.m * mpc.m';", "'*' is not evaluated on matrices")]
    [InlineData("mpc.m = mpc.m + [1 2];", "2 by 3 and 1 by 2")]
    [InlineData("mpc.m(3, 1) = 0;", "from 1 to 2")]
    [InlineData("mpc.m(1, :) = [];", "1 by 3")]
    [InlineData("mpc.m = sqrt(-1);", "not a real number")]
    [InlineData("mpc.m = '2' + 1;", "text")]
    [InlineData("mpc.m = [1 2i];", "'2i'")]
    [InlineData("mpc.m = [mpc.m [1; 2]];", "one below another")]
    [InlineData("mpc.m = 1:1e12;", "limit of 10 million")]
    [InlineData("mpc.m = zeros(1e5, 1e5);", "limit of 10 million")]
    [InlineData("if 1\n mpc.m = 1;", "has no 'end'")]
    public void Anything_more_is_refused_at_its_line(string statements, string cause)
    {
        Problem first = Assert.Throws<CaseException>(() => ValueAfter(statements)).Problems[0];
        Assert.Contains(cause, first.Cause);
        Assert.Equal(2, first.Row);
    }

    [Theory]
    [InlineData("(")]
    [InlineData("-")]
    [InlineData("[")]
    [InlineData("mpc.m(1,")]
    public void Deep_nesting_is_refused(string opener) =>
        Assert.Throws<CaseException>(() => ValueAfter($"mpc.m = {string.Concat(Enumerable.Repeat(opener, 50_000))}1"));

    [Fact]
    public void Rows_still_point_at_their_lines_after_arithmetic()
    {
        Case loaded = Load(Matpower + "\nmpc.gen(:, 2) = 0;\nmpc.gen = mpc.gen([2 1 3], :);");
        Assert.Equal(new RowOrigin(null, "mpc.gen", 11), loaded.Layout["StaticGen"].OriginOf(0));
    }

    [SkippableFact]
    public void A_feeder_in_kW_and_ohms_is_converted_as_its_file_says()
    {
        // Baran and Wu's feeder carries 3,715 kW, and its first line has 0.047 ohms at 12.66 kV.
        Case feeder = Case.Load(TestPaths.Reference("matpower/case33bw.m"));
        Near(3.715, feeder.Tables["PQ"].Column("p0").Sum(cell => cell.NumberOr(0)) * feeder.BaseMva);
        Near(0.047, feeder.Tables["Line"][0, "x"].NumberOr(0) * 12.66 * 12.66 / feeder.BaseMva);
    }

    private static string ValueAfter(string statements)
    {
        var findings = new FileFindings("case.m");
        Dictionary<string, MatlabValue> fields = new MatlabParser(Start + statements, findings).Parse();
        findings.ThrowIfErrors();
        return string.Join("; ", fields["m"].Rows.Select(row => string.Join(' ', row)));
    }
}
