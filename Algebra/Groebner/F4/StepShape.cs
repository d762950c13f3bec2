namespace Radii.Algebra;

/// <summary>The shapes of the polynomials that one matrix yields, largest lead first.</summary>
/// <param name="Elements">The polynomials.</param>
/// <param name="Pivots">For each, the place of its lead among the free columns.</param>
internal sealed record StepShape(Element[] Elements, int[] Pivots)
{
    // A tail joins a list if no more than this share of what it would store, or would add to it, is padding.
    private const double MostPadding = 0.25;

    public static StepShape Empty { get; } = new([], []);

    /// <summary>Gives shapes to the rows of an echelon form, with one list for tails that nearly coincide.</summary>
    public static StepShape Of(PivotRow[] rows, MatrixBuilder builder, int source, ref int nextListId)
    {
        var clusters = new List<Cluster>();
        var homes = new Cluster[rows.Length];
        for (int i = 0; i < rows.Length; i++)
        {
            ulong[] tail = TailBits(rows[i]);
            int size = Count(tail);
            Cluster? home = clusters.FindLast(cluster => cluster.TryJoin(tail, size, rows[i].Column));
            if (home is null)
            {
                clusters.Add(home = new Cluster(tail, size));
            }

            homes[i] = home;
        }

        foreach (Cluster cluster in clusters)
        {
            cluster.TailMonomials = cluster.ToTailMonomials(nextListId++, builder, builder.FreeMonomial(0).Length);
        }

        var shape = new StepShape(new Element[rows.Length], new int[rows.Length]);
        long offset = 0;
        for (int i = 0; i < rows.Length; i++)
        {
            TailMonomials list = homes[i].TailMonomials!;
            int length = list.FreeIndices.Length - ~Array.BinarySearch(list.FreeIndices, shape.Pivots[i] = rows[i].Column);
            shape.Elements[i] = new(builder.FreeMonomial(rows[i].Column).ToArray(), list, length, source, Buffers.Length(offset));
            offset += length;
        }

        return shape;
    }

    /// <summary>Moves the coefficients out of an echelon form; null if it has another shape.</summary>
    public int[]? Harvest(PivotRow[] rows, uint prime)
    {
        if (rows.Length != Elements.Length)
        {
            return null;
        }

        int[] tails = Buffers.Pinned(rows.Length == 0 ? 0 : (long)Elements[^1].Offset + Elements[^1].Length);
        for (int i = 0; i < rows.Length; i++)
        {
            uint[] values = rows[i].Values;
            Span<int> tail = tails.AsSpan(Elements[i].Offset, Elements[i].Length);
            ReadOnlySpan<int> places = Elements[i].TailMonomials.FreeIndices.AsSpan(^tail.Length);
            for (int k = 0; k < tail.Length; k++)
            {
                tail[k] = Modular.Symmetric(values[places[k]], prime);
                values[places[k]] = 0;
            }

            if (rows[i].Column != Pivots[i] || values.AsSpan(Pivots[i] + 1).ContainsAnyExcept(0u))
            {
                return null;
            }
        }

        return tails;
    }

    private static ulong[] TailBits(PivotRow row)
    {
        uint[] values = row.Values;
        ulong[] bits = new ulong[(values.Length + 63) / 64];
        for (int i = row.Column + 1; i < values.Length; i++)
        {
            bits[i >> 6] |= (values[i] != 0 ? 1UL : 0UL) << i;
        }

        return bits;
    }

    private static int Count(ulong[] bits)
    {
        int count = 0;
        foreach (ulong word in bits)
        {
            count += BitOperations.PopCount(word);
        }

        return count;
    }

    private sealed class Cluster(ulong[] bits, int size)
    {
        private double room = MostPadding * size;
        private bool shared;

        public TailMonomials? TailMonomials { get; set; }

        public bool TryJoin(ulong[] tail, int tailSize, int lead)
        {
            int padding = 0, growth = 0;
            for (int w = lead >> 6; w < bits.Length && padding <= MostPadding * tailSize; w++)
            {
                padding += BitOperations.PopCount(bits[w] & ~tail[w] & (w == lead >> 6 ? ulong.MaxValue << lead : ulong.MaxValue));
                growth += BitOperations.PopCount(tail[w] & ~bits[w]);
            }

            if (padding > MostPadding * tailSize || growth > room)
            {
                return false;
            }

            room -= growth;
            for (int w = 0; w < bits.Length; w++)
            {
                bits[w] |= tail[w];
            }

            return shared = true;
        }

        public TailMonomials ToTailMonomials(int id, MatrixBuilder builder, int words)
        {
            int[] indices = new int[Count(bits)];
            ulong[] monomials = new ulong[indices.Length * words];
            for (int w = 0, k = 0; w < bits.Length; w++)
            {
                for (ulong left = bits[w]; left != 0; left &= left - 1, k++)
                {
                    builder.FreeMonomial(indices[k] = (64 * w) + BitOperations.TrailingZeroCount(left)).CopyTo(monomials.AsSpan(k * words));
                }
            }

            return new(id, monomials, indices, shared);
        }
    }
}
