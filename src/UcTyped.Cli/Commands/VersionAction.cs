using System.CommandLine;
using System.CommandLine.Invocation;
using System.Reflection;
using UcTyped.Highs;

namespace UcTyped.Cli;

/// <summary><c>uctyped --version</c>: the tool's version alone on the first line, and HiGHS's on the second.</summary>
internal sealed class VersionAction : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        Assembly tool = typeof(VersionAction).Assembly;
        string version = tool.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;
        Terminal.StandardOutput.Write(new Page().Line().Add(version).Line().Add(DescribeHighs()));
        return ExitCode.Success;
    }

    private static string DescribeHighs()
    {
        try
        {
            string source = HighsLoader.ChosenPath is { Length: > 0 } path ? $", from {path}" : "";
            return $"HiGHS {HighsLoader.LoadedVersion}{source}";
        }
        catch (SolverException missing)
        {
            return missing.Message;
        }
    }
}
