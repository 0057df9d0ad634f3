namespace UcTyped.Routines;

/// <summary>How much a unit could add to its output if it were called, and what keeps it from more.</summary>
internal readonly record struct Delivery(double Power, string Obstacle)
{
    public Delivery AtMost(double power, string obstacle) => power < Power ? new(Math.Max(power, 0), obstacle) : this;
}
