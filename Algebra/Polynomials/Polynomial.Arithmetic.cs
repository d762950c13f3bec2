namespace Radii.Algebra;

public sealed partial class Polynomial :
    IAdditionOperators<Polynomial, Polynomial, Polynomial>,
    ISubtractionOperators<Polynomial, Polynomial, Polynomial>,
    IUnaryNegationOperators<Polynomial, Polynomial>,
    IMultiplyOperators<Polynomial, Polynomial, Polynomial>
{
    /// <summary>Negates.</summary>
    public static Polynomial operator -(Polynomial value) => value * -1;

    /// <summary>Adds polynomials of one ring.</summary>
    public static Polynomial operator +(Polynomial left, Polynomial right)
    {
        left.Ring.RequireSame(right.Ring);
        return left.IsZero ? right : right.IsZero ? left : new(left.Ring, left.TermList + right.TermList);
    }

    /// <summary>Adds a constant.</summary>
    public static Polynomial operator +(Polynomial left, Rational right) => left + left.Ring.Constant(right);

    /// <summary>Adds to a constant.</summary>
    public static Polynomial operator +(Rational left, Polynomial right) => right + left;

    /// <summary>Subtracts polynomials of one ring.</summary>
    public static Polynomial operator -(Polynomial left, Polynomial right) => new(left.Ring, left.TermList - left.TermsOf(right));

    /// <summary>Subtracts a constant.</summary>
    public static Polynomial operator -(Polynomial left, Rational right) => left + -right;

    /// <summary>Subtracts from a constant.</summary>
    public static Polynomial operator -(Rational left, Polynomial right) => right.Ring.Constant(left) - right;

    /// <summary>Multiplies polynomials of one ring.</summary>
    public static Polynomial operator *(Polynomial left, Polynomial right) => left.Multiply(right, CancellationToken.None);

    /// <summary>Multiplies by a constant.</summary>
    public static Polynomial operator *(Polynomial left, Rational right)
    {
        PolynomialRing ring = left.Ring;
        Rational factor = ring.Normalize(right);
        return factor.IsZero ? ring.Zero
            : factor.IsOne ? left
            : new(ring, left.TermList.Scaled(factor));
    }

    /// <summary>Multiplies a constant.</summary>
    public static Polynomial operator *(Rational left, Polynomial right) => right * left;

    /// <summary>Divides by a non-zero constant.</summary>
    public static Polynomial operator /(Polynomial left, Rational right) => left * right.Inverse();

    /// <summary>Divides exactly.</summary>
    /// <exception cref="ArithmeticException">The division leaves a remainder.</exception>
    public static Polynomial operator /(Polynomial left, Polynomial right) =>
        left.TryDivide(right) ?? throw new ArithmeticException("The division leaves a remainder.");

    /// <summary>Multiplies, and can be cancelled.</summary>
    public Polynomial Multiply(Polynomial other, CancellationToken cancellationToken)
    {
        Ring.RequireSame(other.Ring);
        if (other.TermCount > TermCount)
        {
            return other.Multiply(this, cancellationToken);
        }

        if (other.TermCount <= 1)
        {
            return other.IsZero ? other : MultiplyByTerm(other.LeadingCoefficient, other.Exponents(0));
        }

        return MultiplyPacked(other, plan: null, cancellationToken) ?? MultiplyTermByTerm(other, cancellationToken);
    }

    /// <summary>A non-negative power.</summary>
    public Polynomial Pow(int exponent, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(exponent);
        if (TermCount == 1)
        {
            return new(Ring, Array.ConvertAll(AllExponents, e => CheckedExponent((long)e * exponent)), [Ring.Power(LeadingCoefficient, exponent)]);
        }

        if (exponent <= 1 || IsZero)
        {
            return exponent == 0 ? Ring.One : this;
        }

        if (PowPacked(exponent, cancellationToken) is { } packedPower)
        {
            return packedPower;
        }

        Polynomial power = this;
        for (int i = 1; i < exponent; i++)
        {
            power = power.Multiply(this, cancellationToken);
        }

        return power;
    }

    /// <summary>The exact quotient, or null if the division leaves a remainder.</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public Polynomial? TryDivide(Polynomial divisor, CancellationToken cancellationToken = default)
    {
        Ring.RequireSame(divisor.Ring);
        if (divisor is { IsConstant: true, IsZero: false })
        {
            return this / divisor.LeadingCoefficient;
        }

        if (!IsZero && !divisor.IsZero && DividePacked(divisor, plan: null, out Polynomial? quotient, cancellationToken))
        {
            return quotient;
        }

        return Division.Divide(TermList, divisor.TermList, Rational.One, exact: true, cancellationToken) is { } division
            ? new(Ring, division.Quotient)
            : null;
    }

    /// <summary>The quotient, and a remainder of which the divisor's leading monomial divides no term.</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public (Polynomial Quotient, Polynomial Remainder) DivRem(Polynomial divisor, CancellationToken cancellationToken = default)
    {
        (TermList<Rational> quotient, TermList<Rational> remainder) =
            Division.Divide(TermList, TermsOf(divisor), Rational.One, exact: false, cancellationToken)!.Value;
        return (new(Ring, quotient), new(Ring, remainder));
    }

    /// <summary>Multiplies by one term with a non-zero normalised coefficient.</summary>
    internal Polynomial MultiplyByTerm(Rational coefficient, ReadOnlySpan<int> monomial) =>
        (monomial.ContainsAnyExcept(0) ? new Polynomial(Ring, TermList.Shifted(monomial)) : this) * coefficient;

    internal static void AddExponents(ReadOnlySpan<int> left, ReadOnlySpan<int> right, Span<int> sum)
    {
        for (int i = 0; i < sum.Length; i++)
        {
            sum[i] = CheckedExponent((long)left[i] + right[i]);
        }
    }

    /// <summary>The product for any operands, even those that cannot be packed.</summary>
    private Polynomial MultiplyTermByTerm(Polynomial other, CancellationToken cancellationToken)
    {
        // Integer products need no gcd, so denominators are cleared first and restored once.
        BigInteger mine = Rational.CommonDenominator(Coefficients), theirs = Rational.CommonDenominator(other.Coefficients);
        Rational[] left = (this * mine).AllCoefficients, right = (other * theirs).AllCoefficients;
        var product = new PolynomialBuilder(Ring);
        int[] monomial = new int[Width];
        for (int j = 0; j < right.Length; j++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            for (int i = 0; i < left.Length; i++)
            {
                AddExponents(Exponents(i), other.Exponents(j), monomial);
                product.Add(left[i] * right[j], monomial);
            }
        }

        return product.Build() / (mine * theirs);
    }

    /// <summary>The terms of another polynomial, which must be of the same ring.</summary>
    private TermList<Rational> TermsOf(Polynomial other)
    {
        Ring.RequireSame(other.Ring);
        return other.TermList;
    }
}
