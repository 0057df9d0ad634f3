using System.Text;
using UcTyped.Cases;

namespace UcTyped.Tests.Cases;

/// <summary>Small inputs, and ways to look at what they become.</summary>
internal static class CaseFiles
{
    /// <summary>The tables of the smallest sound case, to be put inside braces.</summary>
    public const string Minimal = """
        "Bus": [{"idx": 1}], "PV": [{"idx": "G", "bus": 1, "pmax": 2}], "PQ": [{"idx": "D", "bus": 1, "p0": 1}]
        """;

    public const string TwoAreas = """
        "Area": [{"idx": "N"}, {"idx": "S"}], "Bus": [{"idx": 1, "area": "S"}, {"idx": 2, "area": "N"}],
        "PV": [{"idx": "G", "bus": 1, "pmax": 2}], "PQ": [{"idx": "D", "bus": 2, "p0": 1}]
        """;

    public const string Matpower = """
        function mpc = three
        mpc.version = '2';
        mpc.baseMVA = 50;
        mpc.bus = [
          10 2 0 0 0 0 2 1 0 230 1 1.1 0.9;
          20 3 75 0 5 0 1 1 0 230 1 1.1 0.9;
          30 4 10 0 0 0 1 1 0 0 1 1.1 0.9;
        ];
        mpc.gen = [
          10 25 0 0 0 1 100 1 100 10 0 0 0 0 0 0 0 5 20 0 0;
          20 50 0 0 0 1 100 1 Inf 0 0 0 0 0 0 0 0 0 0 0 0;
          20 0 0 0 0 1 100 0 40 0 0 0 0 0 0 0 0 0 0 0 0;
        ];
        mpc.branch = [
          10 20 0.01 0.1 0 60 0 0 0.95 90 1 -45 360;
          20 30 0.01 0.2 0 0 0 0 0 0 0 0 0;
        ];
        mpc.gencost = [
          2 100 20 3 0.5 10 7 0;
          1 0 0 2 0 0 100 3000;
          2 0 0 2 30 4 99 99;
        ];
        """;

    public const string Pglib = """
        {"time_periods": 2, "demand": [100, 200], "reserves": [5, 10],
         "thermal_generators": {
          "coal": {"must_run": 1, "power_output_minimum": 50, "power_output_maximum": 250, "ramp_up_limit": 40, "ramp_down_limit": 30,
           "ramp_startup_limit": 60, "ramp_shutdown_limit": 70, "time_up_minimum": 4, "time_down_minimum": 3, "power_output_t0": 80,
           "unit_on_t0": 1, "time_down_t0": 0, "time_up_t0": 2, "co2": 95,
           "startup": [{"lag": 3, "cost": 500}, {"lag": 8, "cost": 900}],
           "piecewise_production": [{"mw": 50, "cost": 1000}, {"mw": 250, "cost": 6000}]}},
         "renewable_generators": {"wind": {"power_output_minimum": [0, 10], "power_output_maximum": [30, 20]}}}
        """;

    public static Case Load(string text, string name = "case") => Load(Encoding.UTF8.GetBytes(text), name);

    public static Case Load(byte[] bytes, string name = "case") => Case.Load(new MemoryStream(bytes), name);

    public static Case Json(params string[] tables) => Load($"{{{string.Join(',', tables)}}}");

    /// <summary>Rows separated by " | " and cells by spaces, with _ for a blank.</summary>
    public static string Show(this Table table, string columns) =>
        string.Join(
            " | ",
            table.Rows().Select(row => string.Join(' ', columns.Split(' ').Select(column => Show(table[row, column]))))
        );

    /// <summary>Every name, cell and cell type.</summary>
    public static string Show(this TableSet tables) =>
        string.Join(
            '\n',
            tables.Select(table =>
                $"{table.Name}({string.Join(',', table.Columns)}) "
                + string.Join(
                    ';',
                    table
                        .Rows()
                        .Select(row =>
                            string.Join(
                                ',',
                                table
                                    .CopyRow(row, table.Columns.Count)
                                    .Select(cell => cell.IsNumber ? $"{cell}" : $"'{cell}'")
                            )
                        )
                )
            )
        );

    public static Problem[] Errors(this Case loaded) =>
        [.. loaded.Layout.Problems.Where(problem => !problem.IsWarning)];

    public static Problem[] Refusal(Func<Case> load) =>
        [.. Assert.Throws<CaseException>(load).Problems.Where(problem => !problem.IsWarning)];

    public static void AssertOne(IEnumerable<Problem> problems, string? table, int? row, string? column, string cause)
    {
        Problem problem = Assert.Single(problems);
        Assert.Equal((table, row, column), (problem.Table, problem.Row, problem.Column));
        Assert.Contains(cause, problem.Cause);
    }

    private static string Show(Cell cell) => cell.IsBlank ? "_" : cell.Id;
}
