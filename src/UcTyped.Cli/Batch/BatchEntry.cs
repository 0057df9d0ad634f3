using UcTyped.Hosting;

namespace UcTyped.Cli;

/// <summary>One scenario of a file. It is kept as text, which is several times smaller than the parsed form.</summary>
internal sealed class BatchEntry(int index, string file, int line, ReadOnlyMemory<byte> json)
{
    public int Index => index;

    public string Place => $"{file}, line {line}";

    /// <exception cref="CaseException">The text is not a scenario.</exception>
    public Scenario Parse() => ScenarioReader.Read(json, file: null, isExcerpt: true);

    /// <summary>Of what the scenario says, whatever its spacing and comments; null if it cannot be read.</summary>
    public string? Fingerprint()
    {
        try
        {
            return FingerprintOf(Parse());
        }
        catch (CaseException)
        {
            return null;
        }
    }

    public static string FingerprintOf(Scenario scenario) => Fingerprints.Of(scenario.ToJson());
}
