using UcTyped.CompilerServices;
using UcTyped.Matrix;
using UcTyped.Solving.Hull;
using UcTyped.Structure;

namespace UcTyped.Routines;

/// <summary>
/// Reads from the balance of power what feeds it or draws on it beside units' output and loads' demand.
/// </summary>
internal sealed class FurtherSupply
{
    private readonly UC _uc;
    private readonly ModelStructure _structure;
    private readonly ILookup<int, (RowFamily Balance, int Flat)> _rowsBySlot;

    public FurtherSupply(UCResult result)
    {
        _uc = result.AsSolved<UC>();
        _structure = _uc.Model.Structure;
        double[]?[] supplyOf = SuppliesByColumn();
        List<(int Slot, RowFamily Balance, int Flat)> read = [];
        foreach (RowFamily balance in _uc.Model.Stored.Where(family => family.Info.Market == Settlement.Energy))
        {
            RowSet rows = balance.WriteApart(supplyOf.Length);
            Func<int, int> slotOf = _structure.SlotsIn(balance);
            for (int row = 0; row < rows.Count; row++)
            {
                int flat = rows.Keys[row] - balance.Offset;
                if (slotOf(flat) is not (>= 0 and int slot))
                    continue;
                read.Add((slot, balance, flat));
                double weight = _uc.PriceWeight(balance, flat);
                for (int k = rows.Starts[row]; k < rows.Starts[row + 1]; k++)
                {
                    if (supplyOf.ElementAtOrDefault(rows.Columns[k]) is { } supply)
                        supply[slot] += rows.Values[k] * result.Store.Values[rows.Columns[k]] / weight;
                }
            }
        }
        _rowsBySlot = read.ToLookup(row => row.Slot, row => (row.Balance, row.Flat));
    }

    /// <summary>
    /// The net supply in each slot, in p.u.: by the owners' axis, as for links or a subclass's plants, and otherwise by
    /// variable.
    /// </summary>
    public Dictionary<string, double[]> ByName { get; } = [];

    private ConstantOwners Constants => field ??= new ConstantOwners(_uc.Model, _uc.ConstantsIn);

    /// <summary>Adds the owners' constants in a slot. Finding them is slow, and most slots have none.</summary>
    public void AddConstants(Slot t)
    {
        foreach ((RowFamily balance, int flat) in _rowsBySlot[t.Index])
        {
            foreach ((int owner, double constant) in Constants.Of(balance, flat, isTop: false))
            {
                if (NameOf(owner) is { } name)
                    Named(name)[t.Index] += constant / _uc.PriceWeight(balance, flat);
            }
        }
    }

    private double[] Named(string name) =>
        ByName.TryGetValue(name, out double[]? known) ? known : ByName[name] = new double[_uc.Slots.Count];

    /// <summary>Null for nobody, and for units, loads and shunts, which the caller has an account of.</summary>
    private string? NameOf(int owner)
    {
        Axis? axis = owner == ModelStructure.None ? null : _structure.Owners[owner].Axis;
        return axis == _uc.Gens || axis == _uc.Loads || axis == _uc.Shunts ? null : axis?.Info.Name;
    }

    private double[]?[] SuppliesByColumn()
    {
        // Starts and stops are in the balance for their trajectories, which count as output.
        var study = _uc as SCUC;
        Variable?[] counted = [_uc.Pg, _uc.Pdu, study?.BidServed, study?.Vgd, study?.Wgd];
        var supplies = new double[]?[_uc.Model.ColumnCount];
        foreach (Variable variable in _uc.Model.Variables.Where(own => own.Size > 0 && !counted.Contains(own)))
        {
            string name = NameOf(_structure.OwnerOf(variable.Offset)) ?? variable.Info.Name;
            Array.Fill(supplies, Named(name), variable.Offset, variable.Size);
        }
        return supplies;
    }
}
