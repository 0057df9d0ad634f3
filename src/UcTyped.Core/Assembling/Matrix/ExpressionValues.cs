using System.ComponentModel;

namespace UcTyped.CompilerServices;

/// <summary>For an output: an expression's values, which a result holds after its columns.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ExpressionValues
{
    private readonly RowFamily _expression;
    private readonly List<IndexedMember> _members;
    private Variable? _anyVariable;

    internal ExpressionValues(RowFamily expression, List<IndexedMember> members)
    {
        _expression = expression;
        _members = members;
    }

    /// <summary>The value of an expression with no index.</summary>
    public Linear Value => this[0];

    /// <summary>A value by position.</summary>
    public Linear this[int index]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)index, (uint)_expression.Size, nameof(index));
            _anyVariable ??= (Variable?)_members.Find(member => member is Variable);
            return _anyVariable?.Point is { } values
                ? values[_expression.Offset + index]
                : _expression.AsWritten(index).Left;
        }
    }

    /// <summary>A value by positions.</summary>
    public Linear this[int first, int second] => this[_expression.Flat(first, second)];

    /// <summary>A value by positions.</summary>
    public Linear this[int first, int second, int third] => this[_expression.Flat(first, second, third)];

    /// <summary>A value by positions.</summary>
    public Linear this[int first, int second, int third, int fourth] =>
        this[_expression.Flat(first, second, third, fourth)];

    /// <summary>A value by positions.</summary>
    public Linear this[int first, int second, int third, int fourth, int fifth] =>
        this[_expression.Flat(first, second, third, fourth, fifth)];
}
