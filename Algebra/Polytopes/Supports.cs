namespace Radii.Algebra;

/// <summary>Polynomials as sets of lattice points.</summary>
internal static class Supports
{
    /// <summary>The exponent vectors of the terms, in order.</summary>
    public static int[][] Support(this Polynomial polynomial)
    {
        int[][] points = new int[polynomial.TermCount][];
        for (int term = 0; term < points.Length; term++)
        {
            points[term] = polynomial.Exponents(term).ToArray();
        }

        return points;
    }

    /// <summary>
    /// Distinct points without those midway between two others. The convex hull stays the same, and of the supports met
    /// in practice little but its vertices remains, at far less cost than a linear program for each point.
    /// </summary>
    public static int[][] Thin(int[][] points, CancellationToken cancellation)
    {
        // The hash is linear, so that of the mirror image 2p − q follows from those of p and q.
        long[] hashes = new long[points.Length];
        var places = new Dictionary<long, int>(points.Length);
        for (int i = 0; i < points.Length; i++)
        {
            foreach (int exponent in points[i])
            {
                hashes[i] = unchecked((hashes[i] + exponent) * 0x2545F4914F6CDD1D);
            }

            places[hashes[i]] = i;
        }

        var kept = new List<int[]>();
        for (int i = 0; i < points.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            bool inner = false;

            // Terms come sorted, so near ones are the likeliest witnesses, and one of the two comes earlier.
            for (int j = i - 1; j >= 0 && !inner; j--)
            {
                inner = places.TryGetValue(unchecked((2 * hashes[i]) - hashes[j]), out int k) && IsMidpoint(points[i], points[j], points[k]);
            }

            if (!inner)
            {
                kept.Add(points[i]);
            }
        }

        return [.. kept];
    }

    private static bool IsMidpoint(int[] middle, int[] left, int[] right)
    {
        for (int i = 0; i < middle.Length; i++)
        {
            if (2L * middle[i] != (long)left[i] + right[i])
            {
                return false;
            }
        }

        return true;
    }
}
