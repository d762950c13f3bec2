namespace Radii.Solvers;

/// <summary>
/// Linear forms to try until one takes distinct values at the solutions. No list is given twice, so no set of points
/// defeats them all: a form with weights of size s fails with a chance below degree² / s. They do not depend on the seed.
/// </summary>
internal sealed class SeparatingForms(int variables, int degree)
{
    // A weight must be a residue that is not zero modulo any of the primes.
    private const int LargestWeight = 1 << 29;

    private readonly Random random = new(degree);

    /// <summary>The last variable, and then new forms with ever larger weights, which lengthen the result.</summary>
    public IEnumerable<int[]> NextList()
    {
        yield return [.. new int[variables - 1], 1];
        for (long size = Math.Max(4, degree / 2); size < LargestWeight; size *= 3)
        {
            yield return [.. Enumerable.Range(0, variables).Select(_ => Weight((int)size))];
        }
    }

    private int Weight(int size)
    {
        int magnitude = random.Next(1, size);
        return random.Next(2) == 0 ? -magnitude : magnitude;
    }
}
