namespace UcTyped.Tests.Modelling;

internal static class WorksData
{
    private static readonly string[] Fuels = ["water", "wind", "coal", "peat"];

    /// <summary>One town with mills of sizes 2 and 5, for two weeks.</summary>
    public static TableSet Small { get; } =
        Tables(
            towns: 1,
            weeks: 2,
            [
                ["A", 1, "water", 2],
                ["B", 1, "coal", 5],
            ]
        );

    public static Constructs Random(Random random)
    {
        int towns = random.Next(1, 4);
        Cell[][] mills =
        [
            .. Enumerable
                .Range(0, random.Next(1, 8))
                .Select(i =>
                    new Cell[]
                    {
                        $"M{i}",
                        random.Next(towns) + 1,
                        Fuels[random.Next(Fuels.Length)],
                        0.5 + (8 * random.NextDouble()),
                    }
                ),
        ];
        var routine = new Constructs(Tables(towns, random.Next(1, 6), mills));
        Shuffle(routine, random);
        return routine;
    }

    public static void Shuffle(Works routine, Random random)
    {
        foreach (Parameter parameter in new Parameter[] { routine.Rate, routine.Need, routine.Toll })
            parameter.SetAll([.. parameter.AsSpan().ToArray().Select(_ => 0.1 + (2 * random.NextDouble()))]);
    }

    private static TableSet Tables(int towns, int weeks, Cell[][] mills) =>
        new([
            Numbered("Town", towns),
            Numbered("Week", weeks),
            new Table("Mill", ["idx", "town", "fuel", "size"], mills),
        ]);

    private static Table Numbered(string name, int count) =>
        new(name, ["idx"], Enumerable.Range(1, count).Select(id => new Cell[] { id }));
}
