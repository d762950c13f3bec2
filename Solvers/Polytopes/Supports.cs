namespace Radii.Solvers;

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
}
