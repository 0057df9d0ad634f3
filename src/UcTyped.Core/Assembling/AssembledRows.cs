using UcTyped.Binding;
using UcTyped.CompilerServices;

namespace UcTyped.Matrix;

/// <summary>
/// The rows of some families, one after another in reused buffers. Each family is cached as a service is, so an edit
/// runs only the loops that read it. A family whose size has not changed is overwritten in place.
/// </summary>
internal sealed class AssembledRows
{
    private readonly RowCheck _check;
    private readonly RowSet _rows = new();
    private readonly RowSet _draft = new();
    private readonly ColumnMarks _marks;
    private readonly Service<RowSet> _all;
    private readonly Service<Place>[] _places;
    private Stage _stage = Stage.Outgrown;

    public AssembledRows(Model model, RowFamily[] families)
    {
        _check = new RowCheck(model, families);
        _marks = new ColumnMarks(model.ColumnCount);
        _all = model.Cached("rows", Refresh);
        _places = Array.ConvertAll(families, Track);

        Service<Place> Track(RowFamily family)
        {
            Place place = default;
            Service<Place> service = model.Cached(family.Info.Name, () => place = Write(family, place));
            service.ReadsState = model.StateReadBy(family.Info) != CodeTraits.None;
            return service;
        }
    }

    private enum Stage
    {
        /// <summary>Every family has its place.</summary>
        LaidOut,

        /// <summary>Some family no longer fits its place, so all must be written again.</summary>
        Outgrown,
        Appending,
    }

    public RowSet Current => _all.Value;

    public void Forget()
    {
        _stage = Stage.Outgrown;
        _all.Invalidate();
    }

    private RowSet Refresh()
    {
        for (int i = 0; i < _places.Length && _stage == Stage.LaidOut; i++)
            _ = _places[i].Value;
        if (_stage == Stage.LaidOut)
            return _rows;

        _stage = Stage.Appending;
        _rows.Clear();
        foreach (Service<Place> place in _places)
        {
            place.Invalidate();
            _ = place.Value;
        }
        _check.RequireUsable(_rows);
        _rows.NoteChange(isOfLimitsOnly: false);
        _stage = Stage.LaidOut;
        return _rows;
    }

    private Place Write(RowFamily family, Place earlier)
    {
        if (_stage == Stage.Appending)
            return Append(family, _rows);

        if (earlier.IsPlain)
        {
            _draft.Clear();
            bool isPlain = Append(family, _draft).IsPlain;
            _check.RequireUsable(_draft);
            if (isPlain && _draft.Count == earlier.Count && _rows.TryOverwrite(earlier.FirstRow, _draft))
                return earlier;
        }
        _stage = Stage.Outgrown;
        return earlier;
    }

    private Place Append(RowFamily family, RowSet target)
    {
        int firstRow = target.Count;
        int termsApart = target.TermsApart;
        var writer = new RowWriter(target, family, _marks);
        try
        {
            family.Loop(ref writer);
        }
        catch (Exception error)
            when (error is not (ModelException or CaseException or OutOfMemoryException) && family.Size > 0)
        {
            throw new ModelException($"{family.Label(writer.Key - family.Offset)}: {error.Message}", error);
        }
        writer.Finish();
        return new Place(firstRow, target.Count - firstRow, IsPlain: target.TermsApart == termsApart);
    }

    /// <summary>
    /// Where a family's rows are. They are plain if they have no terms that are kept apart, as squares are.
    /// </summary>
    private readonly record struct Place(int FirstRow, int Count, bool IsPlain);
}
