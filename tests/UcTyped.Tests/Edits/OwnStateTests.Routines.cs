namespace UcTyped.Tests.Edits;

public partial class OwnStateTests
{
    private readonly record struct Dirty(int Index) : IIndex;

    private static class Market
    {
        public static double Limit { get; set; }

        public static double Read() => Limit;

        public static double ReadFrom(ByHelper routine) => routine.Limit;
    }

    private sealed class Policy
    {
        public double Limit { get; set; } = 1;
    }

    private abstract partial class Limited : UC
    {
        protected abstract double MostOfA { get; }

        [Constraint]
        private Relation Most(Slot t) => Pg[Gens["A"], t] <= MostOfA;
    }

    private sealed partial class ByProperty : Limited
    {
        public double Limit { get; set; } = 1;

        protected override double MostOfA => Limit;
    }

    private sealed partial class ByParameter(Case data, double limit) : Limited(data)
    {
        protected override double MostOfA => limit;

        public void Set(double value) => limit = value;
    }

    private sealed partial class ByDictionary : Limited
    {
        public Dictionary<string, double> Ceilings { get; set; } = new() { ["A"] = 1 };

        protected override double MostOfA => Ceilings["A"];

        protected override void Review(Findings warnings)
        {
            if (MostOfA < 1)
                warnings.Add("A is limited");
        }
    }

    private sealed partial class ByObject : Limited
    {
        public Policy Policy { get; } = new();

        protected override double MostOfA => Policy.Limit;
    }

    private sealed partial class ByStatic : Limited
    {
        protected override double MostOfA => Market.Read();
    }

    private sealed partial class ByFramework : Limited
    {
        protected override double MostOfA => AppContext.GetData(nameof(ByFramework)) as double? ?? 1;
    }

    private sealed partial class ByDelegate(Case data, Func<double> limit) : Limited(data)
    {
        protected override double MostOfA => limit();
    }

    private sealed partial class ByHelper : Limited
    {
        public double Limit { get; set; } = 1;

        protected override double MostOfA => Market.ReadFrom(this);
    }

    private sealed partial class ByService : UC
    {
        public double Limit { get; set; } = 1;

        protected override double PmaxAt(Gen g, Slot t) => g.Index == 0 ? Limit : base.PmaxAt(g, t);
    }

    private sealed partial class Uprated : UC
    {
        public double Factor { get; set; } = 1;

        protected override Linear Pmaxe(Gen g, Slot t) => Factor * base.Pmaxe(g, t);
    }

    private sealed partial class Steady(Case data, double share) : Limited(data)
    {
        private static readonly double Margin = Math.Sqrt(0.01);
        private readonly string _unit = "A";

        [Param(Default = 1)]
        public partial Param Limit { get; }

        public int Calls { get; private set; }

        protected override double MostOfA
        {
            get
            {
                Calls++;
                return (share * Limit * Pmax[_unit]) + Margin + Gens.Min(g => Pmin[g]);
            }
        }
    }

    private sealed partial class Taxed : UC
    {
        public double Tax { get; set; }

        [Service(nameof(ListRates))]
        public partial double[] Rates { get; }

        protected override Quadratic Cost() => base.Cost() + Sum(Slots, t => Rates[0] * Pg[Gens["A"], t]);

        protected override void Validate(Findings errors)
        {
            base.Validate(errors);
            if (Tax < 0)
                errors.Add("negative tax");
        }

        protected override void Review(Findings warnings)
        {
            if (Tax > 10)
                warnings.Add("high tax");
        }

        [Output]
        public double TaxPaid() => Tax * ValueOf(Pg[Gens["A"], Slots.First]);

        private double[] ListRates() => [Tax];
    }

    private sealed partial class Banned : UC
    {
        private readonly double[] _below;

        public Banned(Case data, double priceBelow)
            : base(data) => _below = [priceBelow];

        public double Extra { get; set; }

        [Axis(Where = nameof(IsBanned))]
        public partial Subset<Dirty, Gen> Dirties { get; }

        [Param(Default = 0)]
        public partial Param<Dirty> Allowance { get; }

        protected override void Validate(Findings errors)
        {
            base.Validate(errors);
            if (_below[0] <= 0)
                errors.Add("the price must be above 0");
        }

        private bool IsBanned(Gen g) => C1[g] < _below[0] + Extra;

        [Constraint]
        private Relation Off(Dirty d, Slot t) => Pg[Dirties[d], t] <= Allowance[d];
    }

    private sealed partial class Band : UC
    {
        [Param(Default = 0.4)]
        public partial Param Lo { get; }

        [Param(Default = 0.4)]
        public partial Param Hi { get; }

        [Constraint]
        private Relation Pin(Slot t) => Lo == Hi ? Pg[Gens["A"], t] == Lo : Relation.None;
    }
}
