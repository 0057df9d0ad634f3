namespace UcTyped.Network;

/// <summary>
/// Solves Bbus · θ = injections with every reference bus at 0. MathNet factorises dense matrices only, which takes
/// minutes on a large grid; eliminating the bus with the fewest neighbours first keeps a grid sparse.
/// </summary>
internal sealed class AngleSolver
{
    // A smaller pivot is what rounding leaves of reactances that cancel.
    private const double SmallestPivot = 1e-10;

    private readonly List<(int Bus, double Pivot, (int Bus, double Factor)[] Neighbours)> _steps = [];
    private readonly int[] _references;

    /// <exception cref="ModelException">Reactances cancel, so the angles are not determined.</exception>
    public AngleSolver(Branch[] branches, int[] referenceOf)
    {
        _references = [.. referenceOf.Distinct()];
        double[] diagonal = new double[referenceOf.Length];
        double[] scale = new double[referenceOf.Length];
        Dictionary<int, double>?[] rows =
        [
            .. referenceOf.Select((reference, bus) => reference == bus ? null : new Dictionary<int, double>()),
        ];
        foreach (
            (int from, int to, double b, _) in branches.Where(branch =>
                branch.Susceptance != 0 && branch.From != branch.To
            )
        )
        {
            foreach ((int bus, int other) in (ReadOnlySpan<(int, int)>)[(from, to), (to, from)])
            {
                diagonal[bus] += b;
                scale[bus] += Math.Abs(b);
                if (rows[bus] is { } row && rows[other] is not null)
                    row[other] = row.GetValueOrDefault(other) - b;
            }
        }

        var queue = new PriorityQueue<int, int>(
            Enumerable.Range(0, rows.Length).Where(bus => rows[bus] is not null).Select(bus => (bus, rows[bus]!.Count))
        );
        while (queue.TryDequeue(out int bus, out int degree))
        {
            // A bus whose series capacitor cancels its pivot comes up again once a neighbour is eliminated.
            if (rows[bus]?.Count == degree && Math.Abs(diagonal[bus]) > SmallestPivot * scale[bus])
                Eliminate(bus, rows, diagonal, queue);
        }
        if (Array.Exists(rows, row => row is not null))
        {
            throw new ModelException(
                "The network has no shift factors: the reactances of some lines cancel each other."
            );
        }
    }

    /// <summary>Turns injections into angles, in place.</summary>
    public void Solve(double[] values)
    {
        foreach (int reference in _references)
            values[reference] = 0;
        foreach ((int bus, _, (int Bus, double Factor)[] neighbours) in _steps)
        {
            foreach ((int neighbour, double factor) in neighbours)
                values[neighbour] -= factor * values[bus];
        }
        for (int i = _steps.Count - 1; i >= 0; i--)
        {
            (int bus, double pivot, (int Bus, double Factor)[] neighbours) = _steps[i];
            values[bus] /= pivot;
            foreach ((int neighbour, double factor) in neighbours)
                values[bus] -= factor * values[neighbour];
        }
    }

    private void Eliminate(int bus, Dictionary<int, double>?[] rows, double[] diagonal, PriorityQueue<int, int> queue)
    {
        double pivot = diagonal[bus];
        (int Bus, double Factor)[] neighbours = [.. rows[bus]!.Select(entry => (entry.Key, entry.Value / pivot))];
        rows[bus] = null;
        _steps.Add((bus, pivot, neighbours));
        foreach ((int neighbour, double factor) in neighbours)
        {
            Dictionary<int, double> row = rows[neighbour]!;
            row.Remove(bus);
            foreach ((int other, double otherFactor) in neighbours)
            {
                if (other == neighbour)
                    diagonal[neighbour] -= factor * otherFactor * pivot;
                else
                    row[other] = row.GetValueOrDefault(other) - (factor * otherFactor * pivot);
            }
            queue.Enqueue(neighbour, row.Count);
        }
    }
}
