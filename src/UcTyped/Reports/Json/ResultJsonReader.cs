using System.Text;
using System.Text.Json;
using UcTyped.CompilerServices;
using UcTyped.Export;
using UcTyped.Network;

namespace UcTyped.Reports;

/// <summary>
/// Fills an empty result from JSON. Ids must match the routine's, in any order. So that files outlive changes to a
/// routine, unknown members are skipped and absent ones are NaN, unless they are integer variables, without which a
/// result is of no use.
/// </summary>
internal sealed class ResultJsonReader(ResultStore store, string? file)
{
    private readonly UC? _uc = store.Routine as UC;

    // For each slot of the file, its position on the routine's axis.
    private int[] _slots = [];

    public void Read(ArraySegment<byte> bytes)
    {
        try
        {
            using var document = JsonDocument.Parse(AsUtf8(bytes));
            Read(document.RootElement);
        }
        catch (JsonException error)
        {
            throw new CaseException([
                new Problem("this is not valid JSON, or it is cut short")
                {
                    File = file,
                    Row = (int?)error.LineNumber + 1,
                },
            ]);
        }
        catch (InvalidOperationException)
        {
            throw Refusal("a text in it is not valid Unicode");
        }
    }

    // Windows PowerShell turns redirected output into UTF-16.
    private static ReadOnlyMemory<byte> AsUtf8(ArraySegment<byte> bytes) =>
        bytes.AsSpan() switch
        {
            [0xEF, 0xBB, 0xBF, ..] => bytes[3..],
            [0xFF, 0xFE, .. var rest] => Encoding.UTF8.GetBytes(Encoding.Unicode.GetString(rest)).AsMemory(),
            _ => bytes,
        };

    private void Read(JsonElement root)
    {
        RequireSameKind(root);
        string status = Text(root, "status");
        store.Status = StatusNames.Parse(status) ?? throw Refusal($"'{status}' is not a status");
        store.Objective = Number(root, "objective");
        store.Bound = Number(root, "bound") is var bound and not double.NaN ? bound : double.NegativeInfinity;
        if (root.TryGetProperty("prices", out _))
        {
            store.PriceKind = PriceKindNames.Parse(Text(root, "prices"))
                ?? throw Refusal($"'{Text(root, "prices")}' is not a kind of prices");
            store.HullBound = Number(root, "hullBound");
            store.HullGap = Number(root, "hullGap");
        }
        store.Warnings =
        [
            .. Items(root, "warnings")
                .Select(warning => new Problem(Expect(warning, JsonValueKind.String, "warnings").GetString()!)
                {
                    IsWarning = true,
                }),
        ];
        store.Conflicts = [.. Items(root, "conflicts").Select(ReadConflict)];
        if (_uc is not null)
        {
            RequireSame(root, "baseMva", _uc.BaseMva);
            RequireSame(root, "interval", _uc.Hours);
            _slots = Positions(_uc.Slots, Texts(root, "slots"), "slots");
        }
        if (!store.HasSolution)
            return;
        ReadMembers(Property(root, "values", JsonValueKind.Object), "values", store.Model.Valued, store.Values);
        ComputeAbsentExpressions(Property(root, "values"));
        FillAbsentTallies();
        JsonElement duals = Property(root, "duals", JsonValueKind.Object);
        ReadMembers(duals, "duals", store.Model.Stored, store.Duals);
        ClearDualsOfLaterRows(duals);
        Array.ForEach(store.Model.Pooled, pooled => ReadPooled(duals, pooled));
        store.HasDuals = duals.GetPropertyCount() > 0 || store.Model.Constraints.Length == 0;
        if (!store.HasDuals)
            Array.Fill(store.Duals, double.NaN);
    }

    /// <summary>An expression that the routine has gained since follows from the variables.</summary>
    private void ComputeAbsentExpressions(JsonElement values)
    {
        ILookup<bool, RowFamily> bySaved = store.Model.Expressions.ToLookup(member =>
            values.TryGetProperty(member.Info.Name, out _)
        );
        if (!bySaved[false].Any())
            return;
        double[] read = [.. store.Values];
        store.ComputeExpressions();
        foreach (RowFamily saved in bySaved[true])
            read.AsSpan(saved.Offset, saved.Size).CopyTo(store.Values.AsSpan(saved.Offset));
    }

    /// <summary>Release 0.2 saved no tallies of fuel. The least that each can be is the fuel that was burnt.</summary>
    private void FillAbsentTallies()
    {
        if (_uc is not SCUC)
            return;
        IndexedMember tallies = store.Model.Find("SCUC.FuelTally")!;
        Span<double> values = store.Values.AsSpan(tallies.Offset, tallies.Size);
        if (values.Contains(double.NaN))
            store.Numbers(store.Model.Find("GroupFuel")!).Span.CopyTo(values);
    }

    /// <summary>A row that a built-in routine has gained since had no price.</summary>
    private void ClearDualsOfLaterRows(JsonElement duals)
    {
        foreach (RowFamily constraint in store.Model.Stored.Where(constraint => constraint.Info.DeclaredBy.IsBuiltIn))
        {
            if (!duals.TryGetProperty(constraint.Info.Name, out _))
                store.Duals.AsSpan(constraint.Offset, constraint.Size).Clear();
        }
    }

    private void RequireSameKind(JsonElement root)
    {
        if (root.ValueKind != JsonValueKind.Object || !root.TryGetProperty("formatVersion", out _))
            throw Refusal("this is not a saved result: it has no formatVersion");
        if (root.TryGetProperty("scenarios", out _))
            throw Refusal("it is a plan for several scenarios; save the 'result' of one of them as a file of its own");
        double version = Number(root, "formatVersion");
        if (version != ResultJsonWriter.FormatVersion)
        {
            string advice = version > ResultJsonWriter.FormatVersion ? "; a later version of UcTyped wrote it" : "";
            throw Refusal(
                FormattableString.Invariant(
                    $"its formatVersion is {version}, and only {ResultJsonWriter.FormatVersion} can be read{advice}"
                )
            );
        }
        if (Text(root, "routine") is var routine && routine != store.Model.Info.Name)
            throw Refusal($"it is a result of {routine}, not of {store.Model.Info.Name}");
    }

    private void RequireSame(JsonElement root, string name, double own)
    {
        double saved = Number(root, name);
        if (!(Math.Abs(saved - own) <= 1e-9 * own))
            throw Refusal(FormattableString.Invariant($"its {name} is {saved}, but the routine's is {own}"));
    }

    private Violation ReadConflict(JsonElement conflict) =>
        new(
            Text(Expect(conflict, JsonValueKind.Object, "conflicts"), "constraint"),
            Texts(conflict, "ids"),
            Number(conflict, "amount"),
            Text(conflict, "message")
        );

    private void ReadMembers(JsonElement saved, string section, IndexedMember[] members, double[] target)
    {
        Array.Fill(target, double.NaN);
        foreach (IndexedMember member in members)
        {
            Span<double> numbers = target.AsSpan(member.Offset, member.Size);
            string place = $"{section}.{member.Info.Name}";
            bool isSaved = saved.TryGetProperty(member.Info.Name, out JsonElement nested);
            if (CouplerTable.Indexes(member))
                ReadCouplers(isSaved ? nested : null, member, numbers, place);
            else if (isSaved)
                ReadNested(nested, member.AxisArray, numbers, place);
            if (member is Variable { IsInteger: true } && numbers.IndexOf(double.NaN) is >= 0 and int flat)
                throw Refusal($"it has no value for {member.Label(flat)}");
        }
    }

    /// <summary>
    /// The couplers depend on the reactances, which a result need not share with the case. Those that it lacks are 0.
    /// </summary>
    private void ReadPooled(JsonElement duals, RowFamily constraint)
    {
        string place = $"duals.{constraint.Info.Name}";
        if (!duals.TryGetProperty(constraint.Info.Name, out JsonElement saved))
            return;

        // Release 0.1 wrote every row.
        if (saved.ValueKind != JsonValueKind.Object || !saved.TryGetProperty(ResultJsonWriter.SparseKey, out _))
        {
            ModelLimits.Require(constraint.Combinations.Count, place);
            double[] all = new double[constraint.Combinations.Count];
            ReadNested(saved, constraint.AxisArray, all, place);
            foreach ((int row, double dual) in all.Index().Where(entry => entry.Item != 0))
                store.SetDual(constraint, constraint.Combinations.Locate(row), dual);
            return;
        }

        foreach (JsonElement row in Items(saved, ResultJsonWriter.SparseKey))
        {
            string[] ids = Texts(Expect(row, JsonValueKind.Object, place), "ids");
            int[] at = [.. constraint.AxisArray.Zip(ids, (axis, id) => axis.IndexOf(id))];
            if (ids.Length != constraint.AxisArray.Length || at.Contains(-1))
                throw Refusal($"{place} has the row '{string.Join(", ", ids)}', which the case has not");
            store.SetDual(constraint, at, Number(row, "dual"));
        }
    }

    private void ReadCouplers(JsonElement? saved, IndexedMember member, Span<double> numbers, string place)
    {
        numbers.Clear();
        if (saved is not { } byId)
            return;
        foreach (JsonProperty coupler in Expect(byId, JsonValueKind.Object, place).EnumerateObject())
        {
            if (member.AxisArray[0].IndexOf(coupler.Name) is >= 0 and int position)
            {
                Span<double> bySlot = numbers.Slice(position * _slots.Length, _slots.Length);
                ReadNested(coupler.Value, member.AxisArray.AsSpan(1), bySlot, $"{place}.{coupler.Name}");
            }
        }
    }

    private void ReadNested(JsonElement element, ReadOnlySpan<Axis> axes, Span<double> numbers, string place)
    {
        if (axes.IsEmpty)
        {
            numbers[0] = AsNumber(element, place);
            return;
        }
        int stride = numbers.Length / Math.Max(axes[0].Count, 1);
        int i = 0;
        if (axes[0] == _uc?.Slots)
        {
            if (Expect(element, JsonValueKind.Array, place).GetArrayLength() != _slots.Length)
                throw Refusal($"{place} has {element.GetArrayLength()} values for {_slots.Length} slots");
            foreach (JsonElement item in element.EnumerateArray())
                ReadNested(item, axes[1..], numbers.Slice(_slots[i++] * stride, stride), place);
            return;
        }
        string[] ids =
        [
            .. Expect(element, JsonValueKind.Object, place).EnumerateObject().Select(property => property.Name),
        ];
        int[] positions = Positions(axes[0], ids, place);
        foreach (JsonProperty property in element.EnumerateObject())
        {
            ReadNested(property.Value, axes[1..], numbers.Slice(positions[i] * stride, stride), $"{place}.{ids[i]}");
            i++;
        }
    }

    private int[] Positions(Axis axis, string[] ids, string place)
    {
        int[] positions = Array.ConvertAll(ids, axis.IndexOf);
        bool[] isSeen = new bool[axis.Count];
        for (int i = 0; i < ids.Length; i++)
        {
            if (positions[i] < 0)
                throw Refusal($"{place} has {axis.Key} '{ids[i]}', which the case has not");
            if (isSeen[positions[i]])
                throw Refusal($"{place} has {axis.Key} '{ids[i]}' twice");
            isSeen[positions[i]] = true;
        }
        return ids.Length == axis.Count
            ? positions
            : throw Refusal($"{place} lacks the case's {axis.Key} '{axis.Ids[Array.IndexOf(isSeen, false)]}'");
    }

    private double Number(JsonElement parent, string name) => AsNumber(Property(parent, name), name);

    private double AsNumber(JsonElement element, string place) =>
        element.ValueKind switch
        {
            JsonValueKind.Null => double.NaN,
            JsonValueKind.Number when element.TryGetDouble(out double number) && double.IsFinite(number) => number,
            _ => throw Refusal($"{place} must hold finite numbers or null"),
        };

    private string Text(JsonElement parent, string name) => Property(parent, name, JsonValueKind.String).GetString()!;

    private string[] Texts(JsonElement parent, string name) =>
        [.. Items(parent, name).Select(item => Expect(item, JsonValueKind.String, name).GetString()!)];

    private JsonElement[] Items(JsonElement parent, string name) =>
        parent.TryGetProperty(name, out JsonElement list)
            ? [.. Expect(list, JsonValueKind.Array, name).EnumerateArray()]
            : [];

    private JsonElement Property(JsonElement parent, string name) =>
        parent.TryGetProperty(name, out JsonElement value) ? value : throw Refusal($"it has no '{name}'");

    private JsonElement Property(JsonElement parent, string name, JsonValueKind kind) =>
        Expect(Property(parent, name), kind, name);

    private JsonElement Expect(JsonElement element, JsonValueKind kind, string place) =>
        element.ValueKind == kind
            ? element
            : throw Refusal($"{place} has a value of kind {element.ValueKind} where one of kind {kind} belongs");

    private CaseException Refusal(string cause) =>
        new([new Problem($"the result cannot be loaded: {cause}") { File = file }]);
}
