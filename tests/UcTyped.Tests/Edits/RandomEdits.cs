namespace UcTyped.Tests.Edits;

/// <summary>Seeded edits of every kind that a service makes, each leaving valid data.</summary>
internal sealed class RandomEdits(int seed, UC uc)
{
    private readonly Random _random = new(seed);

    /// <summary>Makes one edit and says which.</summary>
    public string Next()
    {
        Gen g = Any(uc.Gens);
        (string Name, Action Make)[] edits =
        [
            ("one load", () => uc.Pd[Any(uc.Loads)] *= Between(0.6, 1.3)),
            ("all loads", () => uc.Pd.SetAll([.. uc.Loads.Select(d => uc.Pd[d] * Between(0.98, 1.02))])),
            ("a profile", () => uc.Sd.SetRow(Any(uc.Areas), [.. uc.Slots.Select(_ => Between(0.4, 0.9))])),
            ("c1", () => uc.C1[g] = Between(1000, 5000)),
            ("c2", () => uc.C2[g] = Either(0, Between(20, 600))),
            ("fixed costs", () => (uc.C0[g], uc.Csu[g]) = (Between(0, 1500), Between(0, 800))),
            ("pmax", () => uc.Pmax[g] *= Between(1, 1.3)),
            ("pmin", () => uc.Pmin[g] *= Between(0.3, 1)),
            ("a derating", () => uc.SlotPmax[g, Any(uc.Slots)] = Math.Max(uc.Pmin[g], 0.1) + Between(0, 0.3)),
            ("a ramp", () => uc.R30[g] = Either(0, Between(0.4, 2))),
            ("minimum times", () => (uc.Td1[g], uc.Td2[g]) = (_random.Next(4), _random.Next(4))),
            ("a rating", () => uc.RateA[Any(uc.Lines)] = Either(0, Between(0.2, 1))),
            ("a reactance", () => uc.X[Any(uc.Lines)] *= Between(0.5, 2)),
            ("an outage", () => uc.Available[g, Any(uc.Slots)] = 0),
            ("a unit's service", () => uc.InService[g] = 1 - uc.InService[g]),
            ("a line's status", () => Switch(Any(uc.Lines))),
            ("an island", () => CutOff(Any(uc.Buses))),
            ("all lines back", () => uc.Ul.Fill(1)),
            ("an initial state", () =>
                (uc.Ug[g], uc.Ton0[g], uc.Toff0[g]) = (_random.Next(2), Between(0, 4), Between(0, 4))
            ),
            ("an initial output", () => uc.Pg0[g] = Between(uc.Pmin[g], uc.Pmax[g])),
            ("an initial charge", () => (uc as UCES)?.SOCinit.Fill(Between(0.2, 0.8))),
            ("a reserve", () => uc.Dsrp[Any(uc.Areas)] = Either(0, Between(0, 0.2))),
        ];
        (string name, Action make) = edits[_random.Next(edits.Length)];
        make();
        return name;
    }

    private void Switch(Line l) => uc.Ul[l] = 1 - uc.Ul[l];

    private void CutOff(Bus bus)
    {
        foreach (Line l in uc.Lines.Where(l => uc.FromBus[l] == bus || uc.ToBus[l] == bus))
            uc.Ul[l] = 0;
    }

    private T Any<T>(Axis<T> axis)
        where T : struct, IIndex => axis[_random.Next(axis.Count)];

    private double Between(double low, double high) => low + ((high - low) * _random.NextDouble());

    private double Either(double first, double second) => _random.Next(3) == 0 ? first : second;
}
