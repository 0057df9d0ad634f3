namespace UcTyped;

public partial class UC
{
    /// <summary>The data that a result was solved with. It is nested so that it can read the routine's protected services.</summary>
    internal sealed class SolvedData(UCResult result)
    {
        public UC Routine { get; } = (UC)result.Store.Replay();

        public double Demand(Load d, Slot t) => Routine.Pds(d, t);

        public double Demand(Shunt s) => Routine.Psh(s);

        public double Capacity(Gen g, Slot t) => Math.Max(Math.Abs(Routine.HighestOutput(g, t)), Math.Abs(Routine.LowestOutput(g, t)));

        public double SpinningNeed(Area a, Slot t) => Routine.Dsr(a, t);

        public double NonSpinningNeed(Area a, Slot t) => Routine.Dnsr(a, t);

        /// <summary>Null for a line with no limit.</summary>
        public double? Limit(Line l) => Routine.HasFlowLimit(l) ? Routine.RateA[l] : null;

        public Bus ReferenceOf(Bus b) => Routine.ReferenceBus(b);
    }
}
