using System.Text.RegularExpressions;
using static UcTyped.Tests.Cases.CaseFiles;

namespace UcTyped.Tests.Cases;

/// <summary>Damaged input gives a case or a <see cref="CaseException"/>, and never another exception.</summary>
public sealed partial class MutationTests : IDisposable
{
    private const int Runs = 1500;

    private const string Ams = $$"""
        { {{TwoAreas}}, "Config": {"mva": 100, "t": 1}, "Zone": [{"idx": "Z"}], "Shunt": [{"bus": 1}], "ESD1": [{"idx": "E", "tdc": 1}],
          "SR": [{"area": "N", "zone": "Z", "demand": NaN, "u": 1}], "UCTSlot": [{"idx": "23", "sd": "1, 2"}, {"idx": "0", "sd": [1, 2]}] }
        """;

    private static readonly string[] Splinters =
    [
        "",
        " ",
        "\n",
        "0",
        "-1",
        "0.5",
        "1e999",
        "-1e999",
        "2147483648",
        "NaN",
        "Inf",
        "null",
        "true",
        "[]",
        "{}",
        "[",
        "]",
        "{",
        "}",
        "\"",
        "'",
        ",",
        ";",
        "%",
        "\n%{\n",
        "...",
        "\\",
        "\\ud800",
        "\0",
        "é",
        "idx",
        "position",
        "slot",
        "sd",
        "Area",
        "Zone",
        "UCSlot",
        "UCSlotLoad",
        "StaticGen",
        "function",
        "XFD9",
        "<f/>",
    ];

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(Ams, "case.json")]
    [InlineData(Pglib, "case.json")]
    [InlineData(Matpower + "\nmpc.bus_name = {'a'; 'b'; 'c'};\nmpc.dcline = [1 2];", "case.m")]
    public void Text_formats_survive(string sound, string name) => Survive(random => Load(Mutate(sound, random), name));

    [Fact]
    public void Profiles_survive()
    {
        Case original = Json(TwoAreas);
        Survive(random =>
            original.WithProfile(
                _folder.Write("day.csv", Mutate("slot;N;S\n\"22:00\";0,5;1\n23:00;50%;1\n0:00;1;2\n1:00;1;1\n", random))
            )
        );
    }

    [Fact]
    public void Workbooks_survive_damage_to_their_XML()
    {
        Dictionary<string, string> sound = Workbooks.Parts([
            ("Bus", "Title\nidx|area\n1|N\n2|S"),
            ("PV", "idx|pmax|note\nG|@><f>1+1</f><v>2</v>|@t=\"e\"><v>#N/A</v>"),
            ("UCTSlot", "idx|sd\n@s=\"1\"><v>45292</v>|1; 2"),
        ]);
        Survive(random =>
        {
            string part = sound.Keys.ElementAt(random.Next(sound.Count));
            return Load(Workbooks.Zip(new(sound) { [part] = Mutate(sound[part], random) }));
        });
    }

    [Theory]
    [InlineData("case.xlsx")]
    [InlineData("case.json")]
    public void Saved_files_survive_damage_to_their_bytes(string name)
    {
        Json(Minimal).Save(_folder.PathOf(name));
        byte[] sound = File.ReadAllBytes(_folder.PathOf(name));
        Survive(random =>
        {
            byte[] bytes = random.Next(10) == 0 ? sound[..random.Next(1, sound.Length)] : [.. sound];
            bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
            return Load(bytes, name);
        });
    }

    private static void Survive(Func<Random, Case> load)
    {
        int refused = 0;
        for (int seed = 0; seed < Runs; seed++)
        {
            Exception? error = Record.Exception(() =>
                Assert.True(load(new Random(seed)).Layout["UCSlot"].RowCount > 0)
            );
            Assert.True(error is null or CaseException, $"Seed {seed}: {error}");
            refused += error is null ? 0 : 1;
        }
        // Both outcomes must be common, or the damage is not reaching the readers' later stages.
        Assert.InRange(refused, Runs / 50, Runs - (Runs / 50));
    }

    private static string Mutate(string sound, Random random)
    {
        List<string> tokens = [.. Token().Matches(sound).Select(match => match.Value)];
        int[] words = [.. Enumerable.Range(0, tokens.Count).Where(i => char.IsLetterOrDigit(tokens[i][0]))];
        for (int edits = random.Next(1, 4); edits > 0; edits--)
        {
            // Changing a word more often leaves the syntax whole.
            int at = random.Next(3) == 0 ? random.Next(tokens.Count) : words[random.Next(words.Length)];
            tokens[at] =
                random.Next(2) == 0
                    ? Splinters[random.Next(Splinters.Length)]
                    : tokens[words[random.Next(words.Length)]];
        }
        return string.Concat(random.Next(20) == 0 ? tokens[..random.Next(tokens.Count)] : tokens);
    }

    [GeneratedRegex(@"[\w.]+|[^\w.]")]
    private static partial Regex Token();
}
