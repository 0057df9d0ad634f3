using System.Runtime.InteropServices;

namespace UcTyped.Highs;

/// <summary>The leading fields of HighsCallbackDataOut.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct CallbackOutput
{
    public nint Data;
    public int LogType;
    public double RunningTime;
    public int SimplexIterations;
    public int IpmIterations;
    public int PdlpIterations;
    public double Objective;
    public long Nodes;
    public long LpIterations;
    public double PrimalBound;
    public double DualBound;
    public double Gap;
    public double* Solution;
    public int SolutionSize;
}

/// <summary>The leading field of HighsCallbackDataIn.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct CallbackInput
{
    public int Interrupt;
}
