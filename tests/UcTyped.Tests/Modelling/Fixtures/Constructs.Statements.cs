namespace UcTyped.Tests.Modelling;

public partial class Constructs
{
    protected override Quadratic Cost()
    {
        Quadratic total = base.Cost();
        foreach (Mill m in Mills)
            total += Products(m, Weeks.Last) + Open[m];
        total *= 0.5;
        return total + (2 * total) + 7;
    }

    [Service]
    private double Tally(Town w)
    {
        const int Least = 2;
        int seen = 0;
        double weighted = Sum(Mills, m =>
        {
            seen++;
            if (Size[m] < Least)
                return 0;
            return Toll[m, w, Weeks.First] * Yield(m);
        });
        return (weighted / seen) + Doubled(w);
    }

    [Constraint]
    private Relation EarlyReturns(Mill m, Week t)
    {
        if (t.Index == 0)
            return Relation.None;
        else if (IsWet(m))
            return Made[m, t] == Tally(MillTown[m]);
        switch (Memory(m))
        {
            case 0:
            case 1 when t.Index > 2:
                return Open[m] <= 0;
            case < 0:
                throw new InvalidOperationException("A negative memory.");
            default:
                break;
        }
        double room = Size[m] - t.Index;
        return Made[m, t] <= room * Open[m];
    }

    [Constraint]
    private Relation Locals(Mill m, Week t)
    {
        double weight = Size[m];
        Linear flow = (weight * Made[m, t]) + 1,
            copy = flow;
        weight += 10;
        flow -= Supply(MillTown[m], t);
        Linear chosen;
        if (IsWet(m))
            chosen = copy;
        else
            chosen = 4;
        Relation row = flow + (weight * flow) <= chosen - Made[m, t];
        if (t.Index == 1)
            row = Relation.None;
        return t.Index == 2 ? copy == 0 : row;
    }

    [Constraint]
    private Relation Accumulates(Town w)
    {
        Linear total = 0;
        for (int i = 0; i < Weeks.Count; i++)
        {
            if (i == 1)
                continue;
            total = total + Supply(w, Weeks[i]) - i;
            total /= 2;
        }
        int at = 0;
        while (at < Mills.Count)
            total += Open[Mills[at++]];
        do
        {
            total += total;
        } while (--at > Mills.Count - 2);
        return total >= 0;
    }

    [Constraint]
    private Relation BlockLambdas(Week t) => Made[Mills.First, t] + Sum(Mills, m =>
            {
                Linear made = 2 * Made[m, t];
                foreach (Town w in Towns)
                {
                    if (Toll[m, w, t] > 1.5)
                        return made + Sent[m, w, t];
                }
                return IsWet(m) ? made : Size[m];
            }) <= 9;

    [Constraint]
    private Relation Helpers(Mill m, Week t) =>
        AtMost(Share(Made, m, of: Open[m] + 1) - Share(Made, m, Peak.Value, 3), Doubled(MillTown[m]) + t.Index);

    [Constraint]
    private Relation LocalFunctions(Mill m)
    {
        Linear open = Open[m];
        return Sum(Weeks, Step) + Chain(3) <= Half(Sum(Weeks, t => Half(Need[MillTown[m], t])));

        Linear Step(Week t) => Made[m, t] - open;
        Linear Chain(int links) => links == 0 ? Peak.Value : 2 * Chain(links - 1);
        static double Half(double value) => value / 2;
    }

    private static Relation AtMost(Linear formula, double limit) => formula <= limit;

    private Linear Share(Var<Mill, Week> variable, Mill m, Linear of, double weight = 0.25) =>
        weight * Sum(Weeks, t => variable[m, t] - of);

    private double Doubled(Town w) => 2 * Sum(MillTown.To(w), Yield);
}
