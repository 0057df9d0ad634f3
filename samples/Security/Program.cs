using MathNet.Numerics.LinearAlgebra;
using Security;
using UcTyped;

Case grid = Case.Load(Path.Combine(AppContext.BaseDirectory, "pjm5bus.json"));
using var uc = new UC(grid);
using var secureUc = new SecureUC(grid);

// The case starts Brighton so high that it could not ramp down to a secure output in the first hour.
uc.Pg0["Brighton"] = secureUc.Pg0["Brighton"] = 3;
UCResult ordinary = uc.Solve();
SecureUCResult secure = secureUc.Solve();

Console.WriteLine(
    $"The day's highest line loading after each outage. The emergency limit is {100 * secureUc.Emergency:F0}%."
);
Console.WriteLine();
Console.WriteLine("line lost   ordinary  N-1 secure");
NetworkMatrices intact = uc.Network;
foreach (Line lost in uc.Lines)
{
    // A check that uses no outage factor: take the line out, and send the same injections through what is left.
    uc.Ul[lost] = 0;
    // csharpier-ignore
    Console.WriteLine($"{uc.Lines.IdOf(lost),-9} {HighestLoading(ordinary),9:F1}% {HighestLoading(secure),10:F1}%");
    uc.Ul[lost] = 1;
}

// csharpier-ignore
Console.WriteLine($"{"cost $",-9} {ordinary.Objective,10:F0} {secure.Objective,11:F0}");

double HighestLoading(UCResult schedule) =>
    uc.Slots.Max(t =>
    {
        Vector<double> before = CreateVector.DenseOfEnumerable(uc.Lines.Select(l => schedule.Plf[l, t]));
        Vector<double> injections = intact.CftT.TransposeThisAndMultiply(before);
        Vector<double> after = (uc.Network.Ptdf * (injections - uc.Network.Pbusinj)) + uc.Network.Pfinj;
        return uc.Lines.Where(l => uc.RateA[l] > 0).Max(l => 100 * Math.Abs(after[l.Index]) / uc.RateA[l]);
    });
