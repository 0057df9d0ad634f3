namespace UcTyped.Structure;

/// <summary>A column or a row that stands for part of an Abs, a Max, a Min or a When.</summary>
internal readonly record struct Auxiliary(int Index) : IIndex
{
    /// <summary>Firmer than any row of a routine: these only define, and never give way.</summary>
    public const Firmness Firmness = UcTyped.Firmness.Rigid + 1;
}
