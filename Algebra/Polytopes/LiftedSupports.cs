namespace Radii.Algebra;

/// <summary>
/// The points of a tropical homotopy, with random integer heights. Equation k owns, in this order, the n + 1 vertices of
/// the unit simplex, those of a multiple of it that holds the support, and the support itself.
/// </summary>
internal sealed class LiftedSupports
{
    /// <summary>Lifts supports of non-negative points to heights below 2^<paramref name="bits"/>.</summary>
    public LiftedSupports(int[][][] supports, int bits, Random random)
    {
        int size = supports.Length;
        (First, Degrees) = (new int[size + 1], new int[size]);
        for (int k = 0; k < size; k++)
        {
            First[k + 1] = checked(First[k] + (2 * (size + 1)) + supports[k].Length);
            Degrees[k] = 1;
            foreach (int[] point in supports[k])
            {
                Degrees[k] = Math.Max(Degrees[k], point.Sum());
            }
        }

        (Heights, Starts) = (new long[First[size]], new int[First[size] + 1]);
        var entries = new List<int>();
        long half = 1L << (bits - 1);
        for (int k = 0; k < size; k++)
        {
            for (int point = First[k]; point < First[k + 1]; point++)
            {
                if (point >= FirstOfSupport(k))
                {
                    int[] exponents = supports[k][point - FirstOfSupport(k)];
                    for (int j = 0; j < size; j++)
                    {
                        AddEntry(entries, j, exponents[j]);
                    }

                    Heights[point] = random.NextInt64(2 * half);
                }
                else
                {
                    // Vertices k and k + 1 lie so low that they make the one mixed cell of the unit simplices.
                    int vertex = (point - First[k]) % (size + 1);
                    AddEntry(entries, vertex - 1, vertex == 0 ? 0 : point < Multiple(k) ? 1 : Degrees[k]);
                    Heights[point] = point >= Multiple(k) ? Heights[First[k] + vertex]
                        : vertex == k || vertex == k + 1 ? random.NextInt64(half / (size + 1))
                        : half + random.NextInt64(half);
                }

                Starts[point + 1] = entries.Count;
            }
        }

        Entries = entries.ToArray();
    }

    public int Size => Degrees.Length;

    /// <summary>Each equation's first point, and last the number of points.</summary>
    public int[] First { get; }

    /// <summary>The factor of each larger simplex. It applies to that simplex's <see cref="Heights"/> as well.</summary>
    public int[] Degrees { get; }

    public long[] Heights { get; }

    /// <summary>Pairs of an axis and a coordinate that is not zero; those of a point p begin at <see cref="Starts"/>[p].</summary>
    public int[] Entries { get; }

    public int[] Starts { get; }

    /// <summary>The first point of an equation's larger simplex.</summary>
    public int Multiple(int equation) => First[equation] + Size + 1;

    /// <summary>The first point of an equation's support.</summary>
    public int FirstOfSupport(int equation) => Multiple(equation) + Size + 1;

    private static void AddEntry(List<int> entries, int axis, int coordinate)
    {
        if (coordinate != 0)
        {
            entries.Add(axis);
            entries.Add(coordinate);
        }
    }
}
