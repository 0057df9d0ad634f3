using System.Runtime.CompilerServices;

namespace UcTyped;

/// <summary>Decision variables, whatever their axes.</summary>
public abstract class Variable : IndexedMember
{
    private protected Variable(RoutineMember info, Axis[] axes)
        : base(info, axes) { }

    internal VarAttribute Declaration => (VarAttribute)Info.Declaration;

    internal bool IsInteger => Declaration.Domain != Domain.Continuous && !IsRelaxed;

    /// <summary>Set on a copy whose values need not be whole.</summary>
    internal bool IsRelaxed { get; set; }

    internal double Lower => Declaration.Domain == Domain.Binary ? Math.Max(Declaration.Lower, 0) : Declaration.Lower;

    internal double Upper => Declaration.Domain == Domain.Binary ? Math.Min(Declaration.Upper, 1) : Declaration.Upper;

    /// <summary>The values of all columns at which bodies are being run as plain C#.</summary>
    internal double[]? Point { get; set; }

    private protected Linear At(int column) =>
        new(
            (Point ?? throw new InvalidOperationException($"{Info.Name} has no value here: read it from a result."))[
                column
            ]
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private protected int ColumnAt(int flat)
    {
        if ((uint)flat >= (uint)Size)
            ThrowOutsideAxis();
        return Offset + flat;
    }
}
