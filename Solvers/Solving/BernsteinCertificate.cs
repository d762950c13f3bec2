namespace Radii.Solvers;

/// <summary>
/// Proves without a Gröbner basis that regular roots are all the roots of a square system. If as many lie in the torus as
/// the mixed volume allows, no facial system has a root in the torus (Bernstein, "The number of roots of a system of
/// equations", 1975, Theorem B). Then the torus holds no curve of roots, since a branch leaving it would give a facial root.
/// </summary>
internal static class BernsteinCertificate
{
    // Every subset of the variables is examined.
    private const int MostVariables = 20;

    public static bool Holds(PolynomialSystem system, RegularRoots roots, ComputeOptions options) =>
        system.Ring.Variables.Length <= MostVariables
        && ExcludesZeroCoordinates(system, options.CancellationToken)
        && Array.TrueForAll(roots.Boxes([.. Enumerable.Range(0, roots.Count)], 1, options), box => Array.TrueForAll(box, x => x.ExcludesZero))
        && system.MixedVolume(options) == roots.Count;

    /// <summary>
    /// Whether, given no facial root, no root has a zero coordinate. Let exactly the variables of a set be zero. If an
    /// equation keeps just one term there is no such root; if each keeps some, what they keep is a facial system.
    /// </summary>
    public static bool ExcludesZeroCoordinates(PolynomialSystem system, CancellationToken cancellationToken)
    {
        int variables = system.Ring.Variables.Length;
        int[][] uses = [.. system.Polynomials.Select(p => Enumerable.Range(0, p.TermCount)
            .Select(term => Enumerable.Range(0, variables).Sum(i => p.Exponents(term)[i] > 0 ? 1 << i : 0)).Reverse().ToArray())];
        for (int zeros = 1; zeros < 1 << variables; zeros++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            bool vanishes = false, single = false;
            foreach (int[] terms in uses)
            {
                int kept = 0;
                for (int term = 0; term < terms.Length && kept < 2; term++)
                {
                    kept += (terms[term] & zeros) == 0 ? 1 : 0;
                }

                (vanishes, single) = (vanishes || kept == 0, single || kept == 1);
            }

            if (vanishes && !single)
            {
                return false;
            }
        }

        return true;
    }
}
