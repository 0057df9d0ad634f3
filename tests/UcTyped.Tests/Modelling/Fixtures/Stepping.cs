namespace UcTyped.Tests.Modelling;

// Apart from the other constructs, which the generator's tests compile as C# 13.
public partial class Constructs
{
    [Constraint]
    private Relation Steps(Mill m, Week t) =>
        t == Weeks.First || t == Weeks.Last ? Relation.None : Made[m, t - 1] + Made[m, t + 1] <= Made[m, t + 1 - 1];
}
