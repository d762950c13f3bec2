namespace Radii.Algebra;

/// <summary>
/// The lattice of van Hoeij's algorithm. Its invariant: for every true factor it has a short vector that starts with
/// that factor's choice of modular factors.
/// </summary>
internal sealed class KnapsackLattice
{
    /// <summary>The bits of each congruence. They leave room for the reduction's steps within the 53 of a double.</summary>
    public const int WindowBits = 32;

    private readonly int choices;
    private readonly int weight;
    private readonly List<double[]> rows;
    private int columns;

    // A bound on the squared length of the vector of any true factor.
    private double bound;

    public KnapsackLattice(int choices)
    {
        (this.choices, columns, weight) = (choices, choices, (int)Math.Sqrt(choices));
        bound = (double)choices * weight * weight;
        rows = [.. Enumerable.Range(0, choices).Select(i => Enumerable.Range(0, choices).Select(j => i == j ? weight : 0.0).ToArray())];
    }

    /// <summary>
    /// Groups of modular factors that no row tells apart, so that every true factor is a union of them; null while
    /// they outnumber the rows.
    /// </summary>
    public List<int[]>? Classes()
    {
        List<int[]> classes = [.. Enumerable.Range(0, choices).GroupBy(j => string.Join(',', rows.Select(row => (long)row[j]))).Select(group => group.ToArray())];
        return classes.Count <= rows.Count ? classes : null;
    }

    /// <summary>
    /// Adds a congruence: over the choices of any true factor, the residues sum to within 1 + choices / 2 of a multiple
    /// of 2^<see cref="WindowBits"/>. False if the rows satisfy it already, and nothing changes.
    /// </summary>
    public bool Constrain(long[] residues, CancellationToken cancellationToken)
    {
        double error = 1 + (choices / 2.0);
        long[] values = [.. rows.Select(row => Value(row, residues))];
        if (values.All(value => Math.Abs(value) <= error * choices))
        {
            return false;
        }

        columns++;
        bound += error * error;
        for (int i = 0; i < rows.Count; i++)
        {
            rows[i] = [.. rows[i], values[i]];
        }

        rows.Insert(0, [.. new double[columns - 1], 1L << WindowBits]);
        LatticeReduction.ReduceWithin(rows, bound, cancellationToken);
        return true;
    }

    private long Value(double[] row, long[] residues)
    {
        // Overflow is harmless, since only the low bits count.
        long sum = 0;
        for (int j = 0; j < choices; j++)
        {
            sum += (long)row[j] / weight * residues[j];
        }

        return sum << (64 - WindowBits) >> (64 - WindowBits);
    }
}
