using System.Globalization;

namespace UcTyped.Solving;

// TUNE: switches for experiments.
internal static class Tune
{
    public static readonly double Level = Get("ULOG", 0);

    public static readonly bool Ascent = Get("ASCENT", 1) == 1;

    public static readonly double AllCuts = Get("ALLCUTS", 1);

    public static double Get(string name, double otherwise) =>
        Environment.GetEnvironmentVariable(name) is { } text ? double.Parse(text, CultureInfo.InvariantCulture) : otherwise;

    public static void Log(string text, int level = 1)
    {
        if (Level >= level)
            Console.Error.WriteLine(text);
    }
}
