namespace UcTyped.Cli;

/// <summary>What the process tells the script that ran it.</summary>
internal static class ExitCode
{
    public const int Success = 0;
    public const int NoSchedule = 1;
    public const int BadInput = 2;

    /// <summary>A schedule failed verification, or the tool has a defect.</summary>
    public const int Defect = 3;
}
