namespace Radii.Algebra;

/// <summary>
/// The mixed cells of a fine mixed subdivision of n supports, none empty, of distinct non-negative points in dimension n.
/// Every decision on the way to them is a strict inequality between exact integers, so it is also the decision for all
/// nearby heights, among which are generic ones. A tie starts the work anew.
/// </summary>
internal sealed class MixedSubdivision
{
    // Heights this wide make ties rare, and leave 64-bit integers room for volumes in the millions.
    private const int HeightBits = 34;

    // The search is cut into this many subtrees, whatever the threads, so that the order of the cells is fixed.
    private const int Subtrees = 128;

    // A search for a volume below some bound is given up after this many splits for each unit of the bound.
    private const int SplitsPerVolume = 16;

    private readonly long? mostVolume;
    private readonly ComputeOptions options;
    private long splits;
    private volatile bool tied;

    private MixedSubdivision(long? mostVolume, ComputeOptions options) => (this.mostVolume, this.options) = (mostVolume, options);

    /// <summary>The sum of the cells' volumes.</summary>
    public BigInteger Volume { get; private set; }

    /// <summary>The cells, if they were asked for.</summary>
    public List<MixedCell> Cells { get; } = [];

    private bool Exhausted => Volatile.Read(ref splits) > SplitsPerVolume * mostVolume;

    public static BigInteger VolumeOf(int[][][] supports, ComputeOptions options) => Of(supports, null, options).Volume;

    /// <summary>The subdivision with its cells; null if its volume is above a bound, or the work out of proportion to that.</summary>
    public static MixedSubdivision? WithCells(int[][][] supports, long mostVolume, ComputeOptions options) =>
        Of(supports, mostVolume, options) is { Exhausted: false } found && found.Volume <= mostVolume ? found : null;

    /// <summary>
    /// Whether a count is found to be the mixed volume of a square system's supports with the origin added. That bounds
    /// the isolated roots of F − c for every c.
    /// </summary>
    public static bool IsRootBound(long count, IEnumerable<int[][]> square, ComputeOptions options)
    {
        // A subdivision that takes many more cells than there are roots will not have their number as its volume.
        long mostCells = (64 * count) + 1024;
        int[][] WithOrigin(int[][] support) => Supports.Thin(
            [.. support.Where(point => point.AsSpan().ContainsAnyExcept(0)), new int[support[0].Length]],
            options.CancellationToken);
        return WithCells([.. square.Select(WithOrigin)], mostCells, options)?.Volume == count;
    }

    /// <summary>The subdivision by given heights, with cells if the volume is bounded; null if the heights are not generic.</summary>
    public static MixedSubdivision? Of(LiftedSupports lifted, long? mostVolume, ComputeOptions options)
    {
        try
        {
            return new MixedSubdivision(mostVolume, options).Search<SmallInteger>(lifted);
        }
        catch (OverflowException)
        {
            return new MixedSubdivision(mostVolume, options).Search<LargeInteger>(lifted);
        }
    }

    private static MixedSubdivision Of(int[][][] supports, long? mostVolume, ComputeOptions options)
    {
        var random = new Random(options.Seed);
        for (int bits = HeightBits; ; bits = Math.Min(bits + 4, 62))
        {
            if (Of(new LiftedSupports(supports, bits, random), mostVolume, options) is { } subdivision)
            {
                return subdivision;
            }
        }
    }

    private MixedSubdivision? Search<T>(LiftedSupports lifted)
        where T : struct, IExactInteger<T>
    {
        List<MovingCell<T>> roots = [new(lifted)];
        while (roots.Count is > 0 and < Subtrees && !tied)
        {
            List<MovingCell<T>> level = roots;
            roots = [];
            foreach (MovingCell<T> cell in level)
            {
                Volume += Advance(cell, roots, Cells);
            }
        }

        var volumes = new BigInteger[roots.Count];
        var cells = new List<MixedCell>[roots.Count];
        Workers.For(roots.Count, options, index =>
        {
            options.Report("finding mixed cells", index, roots.Count);
            cells[index] = [];
            for (List<MovingCell<T>> stack = [roots[index]]; stack.Count > 0 && !tied && !Exhausted;)
            {
                MovingCell<T> cell = stack[^1];
                stack.RemoveAt(stack.Count - 1);
                volumes[index] += Advance(cell, stack, cells[index]);
            }
        });

        for (int index = 0; index < roots.Count; index++)
        {
            Volume += volumes[index];
            Cells.AddRange(cells[index]);
        }

        return tied ? null : this;
    }

    /// <summary>Follows a cell until it splits into two that are left <paramref name="open"/>, or ends. Returns the volume that is final.</summary>
    private BigInteger Advance<T>(MovingCell<T> cell, List<MovingCell<T>> open, List<MixedCell> cells)
        where T : struct, IExactInteger<T>
    {
        CellFate fate;
        while ((fate = cell.Advance(out MovingCell<T>? twin)) == CellFate.Moving)
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            if (twin is not null)
            {
                Interlocked.Increment(ref splits);
                open.Add(cell);
                open.Add(twin);
                return 0;
            }
        }

        if (fate == CellFate.Tied)
        {
            tied = true;
        }
        else if (fate == CellFate.Final && mostVolume is not null)
        {
            cells.Add(cell.Describe());
        }

        return fate == CellFate.Final ? cell.Volume : 0;
    }
}
