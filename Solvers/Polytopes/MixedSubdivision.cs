namespace Radii.Solvers;

/// <summary>
/// The mixed cells of a fine mixed subdivision. Every decision on the way to them is a strict inequality between exact
/// integers, so it is also the decision for all nearby heights, among which are generic ones. A tie starts the work anew.
/// </summary>
internal sealed class MixedSubdivision
{
    // Heights this wide make ties rare, and leave 64-bit integers room for volumes in the millions.
    private const int HeightBits = 34;

    // The search is cut into this many subtrees, whatever the threads, so that the order of the cells is fixed.
    private const int Subtrees = 128;

    private readonly bool keepCells;
    private bool tied;

    private MixedSubdivision(bool keepCells) => this.keepCells = keepCells;

    /// <summary>The sum of the cells' volumes.</summary>
    public BigInteger Volume { get; private set; }

    /// <summary>The cells, if they were asked for.</summary>
    public List<MixedCell> Cells { get; } = [];

    /// <summary>Subdivides n supports, none empty, of distinct non-negative points in dimension n.</summary>
    public static MixedSubdivision Of(int[][][] supports, bool keepCells, ComputeOptions options)
    {
        var random = new Random(options.Seed);
        for (int bits = HeightBits; ; bits = Math.Min(bits + 4, 62))
        {
            var lifted = new LiftedSupports(supports, bits, random);
            if (Of(lifted, keepCells, options) is { } subdivision)
            {
                return subdivision;
            }
        }
    }

    /// <summary>The subdivision by given heights; null if they are not generic.</summary>
    public static MixedSubdivision? Of(LiftedSupports lifted, bool keepCells, ComputeOptions options)
    {
        try
        {
            return Search<long>(lifted, keepCells, options);
        }
        catch (OverflowException)
        {
            return Search<BigInteger>(lifted, keepCells, options);
        }
    }

    private static MixedSubdivision? Search<T>(LiftedSupports lifted, bool keepCells, ComputeOptions options)
        where T : struct, IBinaryInteger<T>
    {
        var whole = new MixedSubdivision(keepCells);
        List<MovingCell<T>> roots = [new(lifted)];
        while (roots.Count is > 0 and < Subtrees && !whole.tied)
        {
            List<MovingCell<T>> level = roots;
            roots = [];
            foreach (MovingCell<T> cell in level)
            {
                whole.Advance(cell, roots, options);
            }
        }

        var parts = new MixedSubdivision[roots.Count];
        Workers.For(parts.Length, options, index =>
        {
            options.Report("finding mixed cells", index, parts.Length);
            MixedSubdivision part = parts[index] = new(keepCells);
            List<MovingCell<T>> stack = [roots[index]];
            while (stack.Count > 0 && !part.tied && !Volatile.Read(ref whole.tied))
            {
                MovingCell<T> cell = stack[^1];
                stack.RemoveAt(stack.Count - 1);
                part.Advance(cell, stack, options);
            }

            if (part.tied)
            {
                Volatile.Write(ref whole.tied, true);
            }
        });

        foreach (MixedSubdivision part in parts)
        {
            whole.Volume += part.Volume;
            whole.Cells.AddRange(part.Cells);
        }

        return whole.tied ? null : whole;
    }

    /// <summary>Follows a cell until it ends, or splits into two that are added to <paramref name="open"/>.</summary>
    private void Advance<T>(MovingCell<T> cell, List<MovingCell<T>> open, ComputeOptions options)
        where T : struct, IBinaryInteger<T>
    {
        CellFate fate;
        while ((fate = cell.Advance(out MovingCell<T>? twin)) == CellFate.Moving)
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            if (twin is not null)
            {
                open.Add(cell);
                open.Add(twin);
                return;
            }
        }

        tied |= fate == CellFate.Tied;
        if (fate == CellFate.Final)
        {
            Volume += cell.Volume;
            if (keepCells)
            {
                Cells.Add(cell.Describe());
            }
        }
    }
}
