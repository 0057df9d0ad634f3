using System.Buffers;
using System.Buffers.Text;
using System.Text.Json;
using UcTyped.CompilerServices;
using UcTyped.Export;
using UcTyped.Network;
using UcTyped.Routines;

namespace UcTyped.Reports;

/// <summary>
/// Writes a result: each member nested by its axes, as an object by id or, for the slots, as an array.
/// </summary>
internal sealed class ResultJsonWriter(RoutineResult result, Utf8JsonWriter json)
{
    public const int FormatVersion = 1;

    /// <summary>The list of the duals that are not zero, of a constraint whose rows are not all written.</summary>
    public const string SparseKey = "nonZero";

    private const int FlushAt = 1 << 16;

    private readonly ResultStore _store = result.Store;
    private readonly UC? _uc = result.Store.Routine as UC;
    private readonly ArrayBufferWriter<byte> _line = new();

    public void Write()
    {
        json.WriteStartObject();
        json.WriteNumber("formatVersion", FormatVersion);
        json.WriteString("routine", result.RoutineInfo.Name);
        json.WriteString("status", StatusNames.Of(result.Status));
        WriteNumber("objective", result.Objective);
        WriteNumber("bound", result.Bound);
        WriteNumber("gap", result.Gap);
        if (result.PriceKind != PriceKind.Fixed)
        {
            json.WriteString("prices", PriceKindNames.Of(result.PriceKind));
            WriteNumber("hullBound", result.HullBound);
            WriteNumber("hullGap", result.HullGap);
        }
        if (_uc is not null)
        {
            WriteNumber("baseMva", Solved(_uc.BaseMva));
            WriteNumber("interval", Solved(_uc.Hours));
            WriteSlots();
        }
        json.WriteStartObject("costs");
        foreach ((string kind, double cost) in result.HasSolution ? result.Costs : [])
            WriteNumber(kind, cost);
        json.WriteEndObject();
        WriteMembers("values", result.HasSolution ? _store.Model.Valued : []);
        WriteMembers("duals", result.HasSolution && result.HasDuals ? _store.Model.Constraints : []);
        if (_uc is not null && result.HasSolution)
            WriteMember("lmp", _store.Model.Members[nameof(UCResult.Lmp)]);
        else if (_uc is not null)
            WriteMembers("lmp", []);
        WriteConflicts();
        WriteTexts("warnings", result.Warnings.Select(warning => warning.ToString()));
        json.WriteEndObject();
    }

    /// <summary>The slots' ids, lengths and any timestamps.</summary>
    public void WriteSlots()
    {
        if (SlotCalendar.Of(result) is not { } calendar)
            return;
        WriteTexts("slots", calendar.Ids);
        json.WritePropertyName("slotHours");
        WriteOnOneLine(calendar.Hours, isInteger: false);
        if (calendar.Timestamps is { } timestamps)
            WriteTexts("timestamps", timestamps);
    }

    private double Solved(Param parameter) =>
        _store.SolvedParameter(Array.IndexOf(_store.Model.Parameters, parameter))[0];

    private void WriteConflicts()
    {
        json.WriteStartArray("conflicts");
        foreach (Violation conflict in result.Conflicts)
        {
            json.WriteStartObject();
            json.WriteString("constraint", conflict.Name);
            WriteTexts("ids", conflict.Ids);
            WriteNumber("amount", conflict.Amount);
            json.WriteString("message", conflict.ToString());
            json.WriteEndObject();
        }
        json.WriteEndArray();
    }

    private void WriteMembers(string name, IndexedMember[] members)
    {
        json.WriteStartObject(name);
        foreach (IndexedMember member in members.Where(member => !IsIdleCoupler(member)))
            WriteMember(member.Info.Name, member);
        json.WriteEndObject();
    }

    /// <summary>
    /// Most networks have no line without reactance. The reader takes these members as 0 when they are absent.
    /// </summary>
    private bool IsIdleCoupler(IndexedMember member) =>
        CouplerTable.Indexes(member) && _store.Numbers(member).Span.IndexOfAnyExcept(0.0) < 0;

    private void WriteMember(string name, IndexedMember member)
    {
        json.WritePropertyName(name);
        if (member is RowFamily { Pool: not null } pooled)
            WriteSparse(pooled);
        else
            WriteNested(member.AxisArray, _store.Numbers(member).Span, member is Variable { IsInteger: true });
    }

    private void WriteSparse(RowFamily constraint)
    {
        json.WriteStartObject();
        json.WriteStartArray(SparseKey);
        foreach ((int[] at, double dual) in _store.NonZeroDuals(constraint))
        {
            json.WriteStartObject();
            WriteTexts("ids", constraint.IdsAt(at));
            WriteNumber("dual", dual);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private void WriteNested(ReadOnlySpan<Axis> axes, ReadOnlySpan<double> numbers, bool isInteger)
    {
        if (json.BytesPending > FlushAt)
            json.Flush();
        if (axes.IsEmpty)
        {
            WriteNumber(ExportedNumber.Of(numbers[0], isInteger));
            return;
        }
        Axis axis = axes[0];
        int stride = numbers.Length / Math.Max(axis.Count, 1);
        if (axis != _uc?.Slots)
        {
            json.WriteStartObject();
            for (int i = 0; i < axis.Count; i++)
            {
                json.WritePropertyName(axis.Ids[i]);
                WriteNested(axes[1..], numbers.Slice(i * stride, stride), isInteger);
            }
            json.WriteEndObject();
        }
        else if (axes.Length == 1)
        {
            WriteOnOneLine(numbers, isInteger);
        }
        else
        {
            json.WriteStartArray();
            for (int i = 0; i < axis.Count; i++)
                WriteNested(axes[1..], numbers.Slice(i * stride, stride), isInteger);
            json.WriteEndArray();
        }
    }

    /// <summary>An indenting writer would give every number a line.</summary>
    private void WriteOnOneLine(ReadOnlySpan<double> numbers, bool isInteger)
    {
        _line.ResetWrittenCount();
        _line.Write("["u8);
        ReadOnlySpan<byte> comma = json.Options.Indented ? ", "u8 : ","u8;
        for (int i = 0; i < numbers.Length; i++)
        {
            if (i > 0)
                _line.Write(comma);
            if (
                double.IsFinite(numbers[i])
                && Utf8Formatter.TryFormat(ExportedNumber.Of(numbers[i], isInteger), _line.GetSpan(32), out int length)
            )
            {
                _line.Advance(length);
            }
            else
            {
                _line.Write("null"u8);
            }
        }
        _line.Write("]"u8);
        json.WriteRawValue(_line.WrittenSpan, skipInputValidation: true);
    }

    private void WriteTexts(string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        foreach (string text in texts)
            json.WriteStringValue(text);
        json.WriteEndArray();
    }

    private void WriteNumber(string name, double number)
    {
        json.WritePropertyName(name);
        WriteNumber(number);
    }

    private void WriteNumber(double number)
    {
        if (double.IsFinite(number))
            json.WriteNumberValue(number + 0.0);
        else
            json.WriteNullValue();
    }
}
