using Google.OrTools.LinearSolver;
using Column = Google.OrTools.LinearSolver.Variable;

namespace UcTyped.Benchmarks.Building;

/// <summary>
/// UC written against OR-Tools the fast way: coefficients set one by one, no expression objects, no names, and bounds
/// instead of rows where they do. Its linear API takes no squares, so they are left out, as are cost curves and
/// start-up tiers, which the benchmark's cases do not have. It derives from UC only to read the same data.
/// </summary>
internal sealed partial class OrToolsTwin(Case data) : UC(data)
{
    private const double Infinity = double.PositiveInfinity;

    public Solver Build()
    {
        Solver solver = Google.OrTools.LinearSolver.Solver.CreateSolver("SCIP");
        Objective cost = solver.Objective();
        var balance = new Constraint[Buses.Count, Slots.Count];
        var spinning = new Constraint[Areas.Count, Slots.Count];
        var standing = new Constraint[Areas.Count, Slots.Count];
        double[] demand = new double[Buses.Count];
        foreach (Slot t in Slots)
        {
            Array.Clear(demand);
            foreach (Load d in Loads)
                demand[LoadBus[d].Index] += Pds(d, t);
            foreach (Shunt s in Shunts)
                demand[ShuntBus[s].Index] += Psh(s);
            AddNetwork(solver, t, demand, balance);
            foreach (Area a in Areas)
            {
                spinning[a.Index, t.Index] = solver.MakeConstraint(Dsr(a, t), Infinity);
                standing[a.Index, t.Index] = solver.MakeConstraint(Dnsr(a, t), Infinity);
            }
            foreach (Load d in Loads.Where(CanShed))
            {
                Column unserved = solver.MakeNumVar(0, Pdsp(d, t), "");
                balance[LoadBus[d].Index, t.Index].SetCoefficient(unserved, 1);
                cost.SetCoefficient(unserved, Hours * Cdp[d]);
            }
        }
        foreach (Gen g in Gens)
            AddUnit(solver, cost, g, balance, spinning, standing);
        cost.SetMinimization();
        return solver;
    }

    private static Constraint Row(
        Solver solver,
        double lower,
        double upper,
        params ReadOnlySpan<(Column? Column, double Value)> terms
    )
    {
        Constraint row = solver.MakeConstraint(lower, upper);
        foreach ((Column? column, double value) in terms)
        {
            if (column is not null && value != 0)
                row.SetCoefficient(column, value);
        }
        return row;
    }

    private void AddNetwork(Solver solver, Slot t, double[] demand, Constraint[,] balance)
    {
        var angles = new Column[Buses.Count];
        foreach (Line l in Lines)
        {
            demand[FromBus[l].Index] -= Susceptance(l) * Phi[l];
            demand[ToBus[l].Index] += Susceptance(l) * Phi[l];
        }
        Bus slack = GenBus[Gens[Slack.AsSpan().IndexOf(1.0)]];
        foreach (Bus b in Buses)
            angles[b.Index] = b == slack ? solver.MakeNumVar(0, 0, "") : solver.MakeNumVar(-Infinity, Infinity, "");
        var weights = new Dictionary<Bus, double>();
        foreach (Bus b in Buses)
        {
            weights.Clear();
            foreach (Line l in FromBus.To(b))
                Connect(b, ToBus[l], Susceptance(l));
            foreach (Line l in ToBus.To(b))
                Connect(b, FromBus[l], Susceptance(l));
            Constraint row = balance[b.Index, t.Index] = solver.MakeConstraint(demand[b.Index], demand[b.Index]);
            foreach ((Bus other, double weight) in weights)
                row.SetCoefficient(angles[other.Index], weight);
        }
        foreach (Line l in Lines.Where(IsClosed))
        {
            Column from = angles[FromBus[l].Index];
            Column to = angles[ToBus[l].Index];
            double b = Susceptance(l);
            if (HasFlowLimit(l))
                Row(solver, (b * Phi[l]) - RateA[l], (b * Phi[l]) + RateA[l], (from, b), (to, -b));
            double least = Amin[l] is not 0 and > -6.28 ? Amin[l] : -Infinity;
            double most = Amax[l] is not 0 and < 6.28 ? Amax[l] : Infinity;
            if (double.IsFinite(least) || double.IsFinite(most))
                Row(solver, least, most, (from, 1), (to, -1));
        }

        void Connect(Bus own, Bus other, double susceptance)
        {
            weights[own] = weights.GetValueOrDefault(own) - susceptance;
            weights[other] = weights.GetValueOrDefault(other) + susceptance;
        }
    }

    private void AddUnit(
        Solver solver,
        Objective cost,
        Gen g,
        Constraint[,] balance,
        Constraint[,] spinning,
        Constraint[,] standing
    )
    {
        Column[] starts = new Column[Slots.Count];
        Column[] stops = new Column[Slots.Count];
        Column? wasOn = null;
        Column? lastOutput = null;
        double initial = InitialStatus(g);
        double ramp = RampLimit(g);
        int history = HistorySlots(g);
        int area = BusArea[GenBus[g]].Index;
        foreach (Slot t in Slots)
        {
            double held =
                !IsAvailable(g, t) ? 0
                : t.Index < history ? initial
                : IsMustRun(g) ? 1
                : Commitment[g, t];
            Column on = double.IsNaN(held) ? solver.MakeIntVar(0, 1, "") : solver.MakeIntVar(held, held, "");
            Column start = starts[t.Index] = solver.MakeBoolVar("");
            Column stop = stops[t.Index] = solver.MakeBoolVar("");
            Column output = solver.MakeNumVar(-Infinity, Infinity, "");
            Column product = solver.MakeNumVar(-Infinity, Infinity, "");
            Column spin = solver.MakeNumVar(0, Infinity, "");
            Column stand = solver.MakeNumVar(0, Infinity, "");
            double capacity = IsAvailable(g, t) ? PmaxAt(g, t) : 0;

            Row(solver, 0, Infinity, (output, 1), (on, -LowestOutput(g, t)));
            Row(solver, -Infinity, 0, (output, 1), (on, -HighestOutput(g, t)));
            Row(solver, 0, 0, (product, 1), (output, -1));
            Row(solver, -Infinity, 0, (product, 1), (on, -Mzug(g, t)));
            Row(solver, 0, 0, (spin, 1), (on, -PmaxAt(g, t)), (product, 1));
            Row(solver, capacity, capacity, (stand, 1), (on, capacity));
            Row(solver, t.IsFirst ? initial : 0, t.IsFirst ? initial : 0, (on, 1), (wasOn, -1), (start, -1), (stop, 1));
            Row(solver, -Infinity, 1, (start, 1), (stop, 1));
            Constraint up = Row(solver, -Infinity, 0, (on, -1));
            Constraint down = Row(solver, -Infinity, 1, (on, 1));
            foreach (Slot s in Slots.Window(t, MinUpSlots(g)))
                up.SetCoefficient(starts[s.Index], 1);
            foreach (Slot s in Slots.Window(t, MinDownSlots(g)))
                down.SetCoefficient(stops[s.Index], 1);
            if (double.IsFinite(ramp) && IsAvailable(g, t))
            {
                double before = t.IsFirst ? InitialOutput(g) : 0;
                Row(
                    solver,
                    -Infinity,
                    before + (t.IsFirst ? ramp * initial : 0),
                    (output, 1),
                    (lastOutput, -1),
                    (wasOn, -ramp),
                    (start, -StartupLimit(g, t))
                );
                Row(
                    solver,
                    -Infinity,
                    -before,
                    (lastOutput, 1),
                    (output, -1),
                    (on, -ramp),
                    (stop, -ShutdownLimit(g, t))
                );
            }

            balance[GenBus[g].Index, t.Index].SetCoefficient(output, 1);
            spinning[area, t.Index].SetCoefficient(spin, 1);
            standing[area, t.Index].SetCoefficient(stand, 1);
            foreach (
                (Column column, double price) in (ReadOnlySpan<(Column, double)>)
                    [
                        (product, Hours * C1[g]),
                        (on, Hours * C0[g]),
                        (spin, Hours * Csr[g]),
                        (stand, Hours * Cnsr[g]),
                        (start, Csu[g]),
                        (stop, Csd[g]),
                    ]
            )
            {
                if (price != 0)
                    cost.SetCoefficient(column, price);
            }
            wasOn = on;
            lastOutput = output;
        }
    }
}
