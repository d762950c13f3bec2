namespace Radii.Solvers;

/// <summary>The matrices of multiplication by the variables on a quotient ring over Q, times their common denominator δ.</summary>
internal sealed class IntegralMatrices
{
    // The rows that are not unit vectors: the normal forms of the border.
    private readonly Row[] border;

    private IntegralMatrices(Staircase staircase, BigInteger scale, Row[] border)
    {
        Staircase = staircase;
        Scale = scale;
        this.border = border;
    }

    public Staircase Staircase { get; }

    /// <summary>The common denominator δ.</summary>
    public BigInteger Scale { get; }

    public static IntegralMatrices Of(RationalQuotient quotient, ComputeOptions options)
    {
        Staircase stairs = quotient.Staircase;
        var forms = new RationalVector[stairs.BorderSize];
        for (int k = 0; k < forms.Length; k++)
        {
            options.Report("computing exact multiplication matrices", k, forms.Length, proving: true);
            forms[k] = quotient.Border(k);
        }

        BigInteger scale = Rational.CommonDenominator(forms.Select(form => Rational.Reduced(1, form.Denominator)));
        return new(stairs, scale, Array.ConvertAll(forms, form => new Row(
            BigMath.Divide(scale, form.Denominator),
            form.Numerators,
            [.. Enumerable.Range(0, stairs.Size).Where(column => !form.Numerators[column].IsZero)])));
    }

    /// <summary>δ times the value of a functional at the product of a standard monomial and a variable.</summary>
    public BigInteger Apply(BigInteger[] functional, int monomial, int variable)
    {
        int code = Staircase.Times(monomial, variable);
        return code >= 0
            ? BigMath.Multiply(functional[code], Scale)
            : border[~code].Sum((entry, column) => BigMath.Multiply(entry, functional[column]));
    }

    /// <summary>
    /// δ and the 1-norm of every row are below 2 to this power. δ times a coordinate of a solution is an eigenvalue of one of
    /// the matrices, so it is an algebraic integer, and it is below that bound too.
    /// </summary>
    public int NormBits() => border.Select(row => row.Sum((entry, _) => BigInteger.Abs(entry))).Append(Scale).Max(BigMath.Bits);

    /// <summary>The row Factor · Entries, which is zero outside the given columns.</summary>
    private sealed record Row(BigInteger Factor, BigInteger[] Entries, int[] Columns)
    {
        public BigInteger Sum(Func<BigInteger, int, BigInteger> term) =>
            BigMath.Multiply(Factor, Columns.Aggregate(BigInteger.Zero, (sum, column) => sum + term(Entries[column], column)));
    }
}
