namespace UcTyped.Cli;

/// <summary>How a piece of text stands out on a terminal. The words alone must say as much.</summary>
internal enum Tone
{
    Plain,
    Faint,
    Strong,
    Accent,
    Good,
    Caution,
    Bad,
}
