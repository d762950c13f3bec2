namespace Radii.Algebra;

/// <summary>Jacobians, determinants and minors of matrices of polynomials, given as lists of rows.</summary>
public static class PolynomialMatrix
{
    // Up to this size, expansion by minors (2^n subsets, no division) beats elimination on symbolic entries.
    private const int LargestExpansion = 10;

    /// <summary>The matrix whose row i is the gradient of polynomial i.</summary>
    public static IReadOnlyList<IReadOnlyList<Polynomial>> Jacobian(params IEnumerable<Polynomial> polynomials) =>
        [.. polynomials.Select(p => Enumerable.Range(0, p.Ring.Variables.Length).Select(p.Derivative).ToArray())];

    /// <summary>The determinant of a non-empty square matrix.</summary>
    public static Polynomial Determinant(IReadOnlyList<IReadOnlyList<Polynomial>> rows, CancellationToken cancellationToken = default)
    {
        RequireShape(rows, rows.Count);
        if (rows.Count <= LargestExpansion)
        {
            return MaximalMinors(rows, cancellationToken)[0];
        }

        Polynomial[][] copy = [.. rows.Select(row => row.ToArray())];
        return Bareiss.Determinant(copy, new PolynomialDomain(rows[0][0].Ring, cancellationToken), cancellationToken);
    }

    /// <summary>The minors that use every row, for all choices of columns in lexicographic order.</summary>
    public static ImmutableArray<Polynomial> MaximalMinors(IReadOnlyList<IReadOnlyList<Polynomial>> rows, CancellationToken cancellationToken = default)
    {
        int columns = rows.Count == 0 ? 0 : rows[0].Count;
        RequireShape(rows, columns);
        PolynomialRing ring = rows[0][0].Ring;
        List<int[]> choices = [[]];
        var minors = new Dictionary<BigInteger, Polynomial> { [0] = ring.One };
        foreach (IReadOnlyList<Polynomial> row in rows)
        {
            Dictionary<BigInteger, Polynomial> smaller = minors;
            choices = [.. choices.SelectMany(chosen => Enumerable.Range(0, columns).Skip(chosen.Length == 0 ? 0 : chosen[^1] + 1).Select(next => (int[])[.. chosen, next]))];
            minors = choices.ToDictionary(Mask, chosen => ring.Sum(chosen.Select((column, k) =>
                ((chosen.Length - k) % 2 == 1 ? row[column] : -row[column]).Multiply(smaller[Mask(chosen) - (BigInteger.One << column)], cancellationToken))));
        }

        return [.. choices.Select(chosen => minors[Mask(chosen)])];
    }

    private static BigInteger Mask(int[] columns) => columns.Aggregate(BigInteger.Zero, (mask, column) => mask | (BigInteger.One << column));

    private static void RequireShape(IReadOnlyList<IReadOnlyList<Polynomial>> rows, int columns)
    {
        if (columns == 0 || rows.Any(row => row.Count != columns))
        {
            throw new ArgumentException($"The matrix must have rows, each of {Math.Max(columns, 1)} entries.", nameof(rows));
        }
    }

    private readonly struct PolynomialDomain(PolynomialRing ring, CancellationToken token) : IIntegralDomain<Polynomial>
    {
        public Polynomial Zero => ring.Zero;

        public Polynomial One => ring.One;

        public bool IsZero(Polynomial value) => value.IsZero;

        public Polynomial Negate(Polynomial value) => -value;

        public Polynomial Prepare(Polynomial divisor) => divisor;

        public Polynomial Cross(Polynomial a, Polynomial b, Polynomial c, Polynomial d, Polynomial preparedDivisor) =>
            (a.Multiply(b, token) - c.Multiply(d, token)).TryDivide(preparedDivisor, token)!;
    }
}
