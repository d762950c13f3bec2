namespace Radii.Algebra;

public sealed partial class Polynomial
{
    /// <summary>Negates.</summary>
    public static Polynomial operator -(Polynomial value) => value * -1;

    /// <summary>Adds polynomials of one ring.</summary>
    public static Polynomial operator +(Polynomial left, Polynomial right) => Merge(left, right, subtract: false);

    /// <summary>Adds a constant.</summary>
    public static Polynomial operator +(Polynomial left, Rational right) => left + left.Ring.Constant(right);

    /// <summary>Adds to a constant.</summary>
    public static Polynomial operator +(Rational left, Polynomial right) => right + left;

    /// <summary>Subtracts polynomials of one ring.</summary>
    public static Polynomial operator -(Polynomial left, Polynomial right) => Merge(left, right, subtract: true);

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
            : new(ring, left.exponents, Array.ConvertAll(left.coefficients, c => ring.Normalize(c * factor)));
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
            return other.IsZero ? other : MultiplyByTerm(other.coefficients[0], other.Exponents(0));
        }

        // Integer products need no gcd, so denominators are cleared first and restored once.
        BigInteger mine = Rational.CommonDenominator(coefficients), theirs = Rational.CommonDenominator(other.coefficients);
        Rational[] left = (this * mine).coefficients, right = (other * theirs).coefficients;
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

    /// <summary>A non-negative power.</summary>
    public Polynomial Pow(int exponent, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(exponent);
        if (TermCount == 1)
        {
            return new(Ring, Array.ConvertAll(exponents, e => CheckedExponent((long)e * exponent)), [Ring.Power(coefficients[0], exponent)]);
        }

        if (exponent <= 1 || IsZero)
        {
            return exponent == 0 ? Ring.One : this;
        }

        // Repeated multiplication beats squaring for sparse multivariate powers, whose halves are nearly as long as the result.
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
        if (divisor.IsZero)
        {
            throw new DivideByZeroException("The divisor is the zero polynomial.");
        }

        return Division.ExactQuotient(this, divisor, cancellationToken);
    }

    /// <summary>Multiplies by one term with a non-zero normalised coefficient.</summary>
    internal Polynomial MultiplyByTerm(Rational coefficient, ReadOnlySpan<int> monomial)
    {
        int[] shifted = new int[exponents.Length];
        for (int term = 0; term < TermCount; term++)
        {
            AddExponents(Exponents(term), monomial, shifted.AsSpan(term * Width, Width));
        }

        return new Polynomial(Ring, shifted, coefficients) * coefficient;
    }

    internal static void AddExponents(ReadOnlySpan<int> left, ReadOnlySpan<int> right, Span<int> sum)
    {
        for (int i = 0; i < sum.Length; i++)
        {
            sum[i] = CheckedExponent((long)left[i] + right[i]);
        }
    }

    private static Polynomial Merge(Polynomial left, Polynomial right, bool subtract)
    {
        PolynomialRing ring = left.Ring;
        ring.RequireSame(right.Ring);
        int width = left.Width, count = 0;
        int[] monomials = new int[left.exponents.Length + right.exponents.Length];
        var values = new Rational[left.TermCount + right.TermCount];
        for (int i = 0, j = 0; i < left.TermCount || j < right.TermCount;)
        {
            int sign = i == left.TermCount ? -1 : j == right.TermCount ? 1 : ring.Order.Compare(left.Exponents(i), right.Exponents(j));
            (sign >= 0 ? left.Exponents(i) : right.Exponents(j)).CopyTo(monomials.AsSpan(count * width));
            Rational value = sign >= 0 ? left.coefficients[i++] : Rational.Zero;
            if (sign <= 0)
            {
                Rational term = subtract ? -right.coefficients[j++] : right.coefficients[j++];
                value = ring.Normalize(sign == 0 ? value + term : term);
            }

            values[count] = value;
            count += value.IsZero ? 0 : 1;
        }

        Array.Resize(ref monomials, count * width);
        Array.Resize(ref values, count);
        return new(ring, monomials, values);
    }
}
