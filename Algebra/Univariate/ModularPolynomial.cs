namespace Radii.Algebra;

/// <summary>An immutable dense polynomial in one variable over GF(p), p &lt; 2^31, with its lowest coefficient first.</summary>
internal sealed partial class ModularPolynomial
{
    private readonly uint[] coefficients;

    /// <summary>Takes ownership of reduced coefficients; leading zeros are allowed.</summary>
    public ModularPolynomial(uint[] coefficients, uint prime)
    {
        this.coefficients = coefficients;
        Prime = prime;
        Degree = coefficients.AsSpan().LastIndexOfAnyExcept(0u);
    }

    public uint Prime { get; }

    /// <summary>The degree; −1 for 0.</summary>
    public int Degree { get; }

    public bool IsZero => Degree < 0;

    public uint Leading => IsZero ? 0 : coefficients[Degree];

    public ReadOnlySpan<uint> Coefficients => coefficients.AsSpan(0, Degree + 1);

    /// <summary>The coefficient of a power; 0 above the degree.</summary>
    public uint this[int power] => power <= Degree ? coefficients[power] : 0;

    public static ModularPolynomial operator +(ModularPolynomial left, ModularPolynomial right) => left.PlusMultiple(right, 1);

    public static ModularPolynomial operator -(ModularPolynomial left, ModularPolynomial right) => left.PlusMultiple(right, left.Prime - 1);

    public static ModularPolynomial operator *(ModularPolynomial left, uint right) => new ModularPolynomial([], left.Prime).PlusMultiple(left, right);

    public static ModularPolynomial operator *(ModularPolynomial left, ModularPolynomial right) => left.MultiplyLow(right, int.MaxValue);

    /// <summary>The quotient, whatever the remainder.</summary>
    public static ModularPolynomial operator /(ModularPolynomial left, ModularPolynomial right)
    {
        uint prime = left.Prime, inverse = right.IsZero ? throw new DivideByZeroException() : Modular.Inverse(right.Leading, prime);
        uint[] quotient = new uint[Math.Max(0, left.Degree - right.Degree + 1)];
        uint[] below = ModularKernels.Reversed(right.Coefficients[Math.Max(0, right.Degree - quotient.Length)..^1]);
        for (int i = quotient.Length - 1; i >= 0; i--)
        {
            uint known = ModularKernels.Dot(quotient.AsSpan(i + 1, Math.Min(quotient.Length - 1 - i, below.Length)), below, prime);
            quotient[i] = Modular.Multiply(left[i + right.Degree] + prime - known, inverse, prime);
        }

        return new(quotient, prime);
    }

    public static ModularPolynomial operator %(ModularPolynomial left, ModularPolynomial right) => left.DivRem(right).Remainder;

    /// <summary>The image of a polynomial over GF(p) in which only one variable occurs.</summary>
    public static ModularPolynomial From(Polynomial polynomial, int variable) =>
        new(Array.ConvertAll(IntegerPolynomial.DenseNumerators(polynomial, variable), c => (uint)c), (uint)polynomial.Ring.Characteristic);

    public Polynomial ToPolynomial(PolynomialRing ring, int variable) => ToIntegers().ToPolynomial(ring, variable);

    /// <summary>The polynomial over Z with the same coefficients, 0 to p − 1.</summary>
    public IntegerPolynomial ToIntegers() => new(Array.ConvertAll(coefficients, c => (BigInteger)c));

    public (ModularPolynomial Quotient, ModularPolynomial Remainder) DivRem(ModularPolynomial divisor)
    {
        ModularPolynomial quotient = this / divisor;
        return (quotient, quotient.IsZero ? this : Truncate(divisor.Degree) - quotient.MultiplyLow(divisor, divisor.Degree));
    }

    /// <summary>The product modulo x^length.</summary>
    public ModularPolynomial MultiplyLow(ModularPolynomial other, int length)
    {
        uint[] product = new uint[IsZero || other.IsZero ? 0 : Math.Min(length, Degree + other.Degree + 1)];
        if (product.Length > 0)
        {
            ModularKernels.Convolve(Coefficients, other.Coefficients, product, Prime);
        }

        return new(product, Prime);
    }

    public ModularPolynomial Monic() => Leading <= 1 ? this : this * Modular.Inverse(Leading, Prime);

    public ModularPolynomial Derivative()
    {
        uint[] derivative = new uint[Math.Max(Degree, 0)];
        for (int i = 0; i < derivative.Length; i++)
        {
            derivative[i] = Modular.Multiply(coefficients[i + 1], (uint)i + 1, Prime);
        }

        return new(derivative, Prime);
    }

    public uint Evaluate(uint point)
    {
        ulong value = 0;
        for (int i = Degree; i >= 0; i--)
        {
            value = ((value * point) + coefficients[i]) % Prime;
        }

        return (uint)value;
    }

    /// <summary>A power, reduced by a non-zero modulus.</summary>
    public ModularPolynomial PowerModulo(BigInteger exponent, ModularPolynomial modulus, CancellationToken cancellationToken = default)
    {
        ModularPolynomial reduced = this % modulus, power = exponent.IsZero ? new ModularPolynomial([1], Prime) % modulus : reduced;
        for (int bit = (int)exponent.GetBitLength() - 2; bit >= 0; bit--)
        {
            cancellationToken.ThrowIfCancellationRequested();
            power = power * power % modulus;
            power = (exponent >> bit).IsEven ? power : power * reduced % modulus;
        }

        return power;
    }

    private ModularPolynomial Truncate(int length) => length > Degree ? this : new(coefficients[..length], Prime);

    private ModularPolynomial PlusMultiple(ModularPolynomial other, uint factor)
    {
        uint[] sum = new uint[Math.Max(Degree, other.Degree) + 1];
        Coefficients.CopyTo(sum);
        ModularKernels.AddMultiple(sum, other.Coefficients, factor, Prime);
        return new(sum, Prime);
    }
}
