namespace Radii.Algebra;

/// <summary>An immutable dense polynomial in one variable over Z, with its lowest coefficient first.</summary>
internal sealed partial class IntegerPolynomial
{
    /// <summary>The highest degree that is written out densely.</summary>
    public const int MaxDegree = 100_000;

    private readonly BigInteger[] coefficients;

    /// <summary>Takes ownership of the coefficients; leading zeros are allowed.</summary>
    public IntegerPolynomial(BigInteger[] coefficients)
    {
        this.coefficients = coefficients;
        Degree = Array.FindLastIndex(coefficients, c => !c.IsZero);
    }

    public static IntegerPolynomial One { get; } = new([1]);

    /// <summary>The degree; −1 for 0.</summary>
    public int Degree { get; }

    public bool IsZero => Degree < 0;

    public BigInteger Leading => IsZero ? 0 : coefficients[Degree];

    public ReadOnlySpan<BigInteger> Coefficients => coefficients.AsSpan(0, Degree + 1);

    /// <summary>A number of bits b such that every coefficient is at most 2^b in absolute value.</summary>
    public int Bits => IsZero ? 0 : (int)coefficients.Max(c => c.GetBitLength());

    /// <summary>The coefficient of a power; 0 above the degree.</summary>
    public BigInteger this[int power] => power <= Degree ? coefficients[power] : default;

    public static IntegerPolynomial operator +(IntegerPolynomial left, IntegerPolynomial right) =>
        Create(Math.Max(left.Degree, right.Degree) + 1, i => left[i] + right[i]);

    public static IntegerPolynomial operator -(IntegerPolynomial left, IntegerPolynomial right) =>
        Create(Math.Max(left.Degree, right.Degree) + 1, i => left[i] - right[i]);

    public static IntegerPolynomial operator *(IntegerPolynomial left, BigInteger right) => right.IsOne ? left : left.Map(c => BigMath.Multiply(c, right));

    /// <summary>Divides exactly.</summary>
    public static IntegerPolynomial operator /(IntegerPolynomial left, IntegerPolynomial right) =>
        left.TryDivide(right) ?? throw new ArithmeticException("The division leaves a remainder.");

    public static IntegerPolynomial Create(int length, Func<int, BigInteger> coefficient)
    {
        var values = new BigInteger[length];
        for (int i = 0; i < length; i++)
        {
            values[i] = coefficient(i);
        }

        return new(values);
    }

    /// <summary>The primitive multiple of a polynomial over Q in which only one variable occurs.</summary>
    public static IntegerPolynomial From(Polynomial polynomial, int variable) => new(DenseNumerators(polynomial.Primitive(), variable));

    /// <summary>The numerators of a polynomial in which only one variable occurs, by power.</summary>
    public static BigInteger[] DenseNumerators(Polynomial polynomial, int variable)
    {
        var values = new BigInteger[RequireDense(polynomial.DegreeIn(variable)) + 1];
        for (int term = 0; term < polynomial.TermCount; term++)
        {
            values[polynomial.Exponents(term)[variable]] = polynomial.Coefficient(term).Numerator;
        }

        return values;
    }

    /// <summary>The degree itself, if a polynomial of that degree may be written out.</summary>
    public static int RequireDense(int degree) =>
        degree <= MaxDegree ? degree : throw new LimitException($"the degree {degree} in one variable is above the limit of {MaxDegree} for divisors and factors");

    public Polynomial ToPolynomial(PolynomialRing ring, int variable)
    {
        var terms = new PolynomialBuilder(ring);
        int[] monomial = new int[ring.Variables.Length];
        for (int power = Degree; power >= 0; power--)
        {
            monomial[variable] = power;
            terms.Add(coefficients[power], monomial);
        }

        return terms.Build();
    }

    public IntegerPolynomial Map(Func<BigInteger, BigInteger> map) => Create(Degree + 1, i => map(coefficients[i]));

    public ModularPolynomial Reduce(uint prime) => new(Array.ConvertAll(coefficients, c => Modular.Reduce(c, prime)), prime);

    /// <summary>The greatest common divisor of the coefficients, with the sign of the leading one.</summary>
    public BigInteger Content()
    {
        BigInteger common = BigInteger.Zero;
        for (int i = Degree; i >= 0 && !common.IsOne; i--)
        {
            common = BigMath.Gcd(common, coefficients[i]);
        }

        return common * Leading.Sign;
    }

    /// <summary>The multiple with coprime coefficients and a positive leading one; 0 for 0.</summary>
    public IntegerPolynomial Primitive()
    {
        BigInteger content = Content();
        return content.IsOne ? this : Map(c => BigMath.Divide(c, content));
    }

    public IntegerPolynomial Derivative() => Create(Math.Max(Degree, 0), i => coefficients[i + 1] * (i + 1));

    /// <summary>The value at a point, by Horner's rule on the numerator.</summary>
    public Rational Evaluate(Rational point)
    {
        BigInteger value = Leading, scale = BigInteger.One;
        for (int i = Degree - 1; i >= 0; i--)
        {
            scale *= point.Denominator;
            value = (value * point.Numerator) + (coefficients[i] * scale);
        }

        return new(value, scale);
    }
}
