using System.Text.Json.Nodes;
using UcTyped.Tests.Routines;

namespace UcTyped.Tests.Studies.Tools;

/// <summary>The small files of other tools in Fixtures, and changes of them.</summary>
internal static class ToolFile
{
    public static string Text(string name) =>
        File.ReadAllText(
            Path.Combine(TestPaths.Repository, "tests", "UcTyped.Tests", "Studies", "Tools", "Fixtures", $"{name}.json")
        );

    /// <summary>
    /// A file with changes merged into it, which are JSON with single quotes. The word 'remove' takes a key out.
    /// </summary>
    public static Case Changed(string name, string changes)
    {
        JsonObject file = JsonNode.Parse(Text(name))!.AsObject();
        Merge(file, JsonNode.Parse($"{{{changes.Replace('\'', '"')}}}")!.AsObject());
        return Study.Load(file.ToJsonString());
    }

    public static UCResult Solve(Case data)
    {
        using UC study = BuiltInRoutines.Create(data);
        return study.Optimum();
    }

    /// <summary>Requires a cost, and of the file either no warning or just one, which has this text.</summary>
    public static void Expect(Case data, double cost, string? warning)
    {
        Solved.Near(cost, Solve(data).Objective);
        if (warning is null)
            Assert.Empty(data.Warnings);
        else
            Assert.Contains(warning, Assert.Single(data.Warnings).ToString(), StringComparison.Ordinal);
    }

    private static void Merge(JsonObject target, JsonObject changes)
    {
        foreach ((string key, JsonNode? value) in changes)
        {
            if (value is JsonObject part && target[key] is JsonObject own)
                Merge(own, part);
            else if (value?.ToString() == "remove")
                target.Remove(key);
            else
                target[key] = value?.DeepClone();
        }
    }
}
