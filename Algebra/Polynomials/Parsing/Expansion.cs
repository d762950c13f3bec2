namespace Radii.Algebra;

/// <summary>
/// The arithmetic that expands one input. Each product and power is estimated first and charged to a budget, so that
/// a short text cannot ask for unbounded time or memory.
/// </summary>
internal sealed class Expansion(CancellationToken cancellationToken)
{
    public const double BitsPerDigit = 3.3219280948873626;

    // Packed products of terms have keys of one word within this many monomials, and no coefficient has them unpacked
    // within this many bits. Then they cost these shares of a step, in a dense array or not, and for each pair of words.
    private const double OneWordMonomials = 1L << 50;
    private const double PackedBits = 500;
    private const double DenseStep = 0.005;
    private const double SparseStep = 0.1;
    private const double WordProductStep = 0.004;

    private double written;
    private double bytes;
    private double steps;

    public CancellationToken CancellationToken => cancellationToken;

    /// <summary>Charges for a term that the text spells out.</summary>
    public void ReserveWritten(PolynomialRing ring, Place place, double coefficientBits = 0)
    {
        cancellationToken.ThrowIfCancellationRequested();
        written += TermBytes(ring, coefficientBits);
        if (written > InputLimits.WrittenBytes)
        {
            throw place.Limit($"the terms would pass the limit of {InputLimits.WrittenBytes >> 20} MiB, at 4 bytes for each variable in each");
        }
    }

    /// <summary>Charges for terms that are about to be computed.</summary>
    public void Reserve(double terms, PolynomialRing ring, Place place, double coefficientBits = 0) =>
        ReserveBytes(terms * TermBytes(ring, coefficientBits), place);

    public void ReserveBytes(double count, Place place)
    {
        cancellationToken.ThrowIfCancellationRequested();
        bytes += count;
        if (bytes > InputLimits.ExpansionBytes)
        {
            throw place.Limit($"the expanded polynomials would pass the limit of {InputLimits.ExpansionBytes >> 20} MiB");
        }
    }

    /// <summary>Charges for a copy of a polynomial.</summary>
    public void Reserve(Polynomial value, Place place) => ReserveBytes(Bytes(value), place);

    /// <summary>Gives back the memory of a polynomial that is overwritten, as a growing sum is in a loop, and charges its time instead.</summary>
    public void Release(Polynomial value, Place place)
    {
        double size = Bytes(value);
        bytes = Math.Max(0, bytes - size);
        Charge(size / 64, place);
    }

    public Rational Multiply(Rational left, Rational right, Place place)
    {
        ChargeNumber(Bits(left) + Bits(right), place);
        return left * right;
    }

    /// <summary>A power of a coefficient. Over GF(p) the exponent may be of any size.</summary>
    public Rational Power(Rational value, BigInteger exponent, int characteristic, Place place)
    {
        if (exponent.Sign < 0)
        {
            return Power(value.IsZero ? throw place.Fault("division by zero") : value.Inverse(), -exponent, characteristic, place);
        }

        if (characteristic != 0)
        {
            return BigInteger.ModPow(Residue(value, characteristic, place), exponent, characteristic);
        }

        if (value.IsZero || value.Abs().IsOne)
        {
            return exponent.IsZero ? 1 : exponent.IsEven ? value.Abs() : value;
        }

        ChargeNumber((double)exponent * BigInteger.Log(BigInteger.Max(BigInteger.Abs(value.Numerator), value.Denominator), 2), place);
        return value.Pow((int)exponent);
    }

    public Polynomial Multiply(Polynomial left, Polynomial right, Place place)
    {
        if (left.IsZero || right.IsZero)
        {
            return left.Ring.Zero;
        }

        double pairs = (double)left.TermCount * right.TermCount, box = 1, leftBits = Height(left), rightBits = Height(right);
        int variables = 0;
        for (int i = 0; i < left.Ring.Variables.Length; i++)
        {
            long degree = (long)left.DegreeIn(i) + right.DegreeIn(i);
            box *= degree + 1;
            variables += degree > 0 ? 1 : 0;
        }

        int total = Exponent((long)left.Degree + right.Degree, place);
        ChargeNumber(leftBits + rightBits, place);
        Reserve(Math.Min(pairs, Math.Min(box, Monomials(variables, total))), left.Ring, place, leftBits + rightBits);
        Charge(ProductsCost(pairs, box, left.Ring, leftBits, rightBits), place);
        return left.Multiply(right, cancellationToken);
    }

    /// <summary>Charges for a product of this shape whose coefficients cannot be packed.</summary>
    public void ChargeTermByTerm(Polynomial left, Polynomial right, Place place) =>
        Charge((double)left.TermCount * right.TermCount * StepCost(left.Ring, 0, 0), place);

    public Polynomial Power(Polynomial value, BigInteger exponent, Place place)
    {
        PolynomialRing ring = value.Ring;
        if (value.IsConstant)
        {
            return ring.Constant(Power(value.ConstantTerm, exponent, ring.Characteristic, place));
        }

        if (exponent.Sign < 0)
        {
            throw place.Fault("a negative power of a variable is not a polynomial");
        }

        int total = Exponent(exponent * value.Degree, place), power = (int)exponent, variables = 0;
        double box = 1, height = Height(value), bits = ring.Characteristic == 0 ? height * power : height;
        for (int i = 0; i < ring.Variables.Length; i++)
        {
            box *= ((double)value.DegreeIn(i) * power) + 1;
            variables += value.DegreeIn(i) > 0 ? 1 : 0;
        }

        double choices = Monomials(value.TermCount - 1, power), terms = Math.Min(choices, Math.Min(box, Monomials(variables, total)));
        Reserve(terms, ring, place, bits);
        ChargeNumber(bits, place);

        // Repeated multiplication forms the lower powers, which have on average at most half the terms of the last. The
        // binomial theorem forms each choice of terms once, with coefficients that are not reduced modulo p until the end.
        double repeated = value.TermCount == 1 ? 0 : power * ProductsCost(terms / 2 * value.TermCount, box, ring, bits, height);
        double binomial = choices * value.TermCount * StepCost(ring, Math.Max(bits, power), value.TermCount == 2 ? height : bits);
        Charge(Math.Min(repeated, binomial), place);
        return repeated <= binomial ? value.Pow(power, cancellationToken) : BinomialPower(value, power);
    }

    public Polynomial Determinant(Polynomial[][] rows, Place place)
    {
        PolynomialRing ring = rows[0][0].Ring;
        double choices = 1, bits = 0;
        long degree = 0;
        foreach (Polynomial[] row in rows)
        {
            choices *= Math.Max(1, row.Sum(entry => (double)entry.TermCount));
            bits += row.Max(Height) + Math.Log2(row.Length);
            degree += row.Max(entry => Math.Max(entry.Degree, 0));
        }

        // A term of the determinant takes a term from each row, and no column twice.
        choices = Enumerable.Range(1, rows.Length).Aggregate(choices, (count, k) => count * k / rows.Length);
        double terms = Math.Clamp(choices, 1, Monomials(ring.Variables.Length, Exponent(degree, place)));
        ChargeNumber(bits, place);
        Reserve(terms, ring, place, bits);
        Charge(terms * Math.Pow(rows.Length, 3) * StepCost(ring, bits, bits / rows.Length) / 10, place);
        return PolynomialMatrix.Determinant(rows, cancellationToken);
    }

    /// <summary>An exponent or total degree, which must fit 31 bits.</summary>
    public static int Exponent(BigInteger value, Place place) =>
        value <= int.MaxValue ? (int)value : throw place.Limit($"an exponent or degree is above the limit of {InputLimits.Grouped(int.MaxValue)}");

    /// <summary>The residue of a coefficient modulo a prime.</summary>
    public static uint Residue(Rational value, int prime, Place place) => Modular.TryReduce(value, (uint)prime, out uint residue)
        ? residue
        : throw place.Fault($"division by zero in characteristic {prime}");

    /// <summary>The bits of the longer of numerator and denominator.</summary>
    public static double Bits(Rational value) => Math.Max(value.Numerator.GetBitLength(), value.Denominator.GetBitLength());

    private static double Bytes(Polynomial value) => value.IsZero ? 0 : value.TermCount * TermBytes(value.Ring, value.Coefficients.Average(Bits));

    private static double TermBytes(PolynomialRing ring, double coefficientBits) => 32 + (4 * ring.Variables.Length) + (coefficientBits / 8);

    /// <summary>The bits of the sum of the coefficients' sizes over their common denominator, which bound those of any product.</summary>
    private static double Height(Polynomial value)
    {
        if (value.Ring.Characteristic != 0)
        {
            return 31;
        }

        (BigInteger sum, BigInteger denominator) = value.SumOfSizes();
        return BigInteger.Log(BigInteger.Max(sum, denominator), 2);
    }

    /// <summary>The number of monomials of at most a degree, C(degree + variables, variables).</summary>
    private static double Monomials(int variables, int degree)
    {
        double count = 1;
        for (int i = 1; i <= Math.Min(variables, degree) && count < 1e30; i++)
        {
            count = count * ((double)Math.Max(variables, degree) + i) / i;
        }

        return count;
    }

    /// <summary>The cost of one product of terms, in units of a product of short ones.</summary>
    private static double StepCost(PolynomialRing ring, double leftBits, double rightBits) =>
        1 + (ring.Variables.Length / 32.0) + (((leftBits / 32) + 1) * ((rightBits / 32) + 1) / 100);

    /// <summary>The cost of one product of polynomials, from its pairs of terms and the monomials within its degrees.</summary>
    private static double ProductsCost(double pairs, double box, PolynomialRing ring, double leftBits, double rightBits)
    {
        if (box > OneWordMonomials || Math.Max(leftBits, rightBits) > PackedBits)
        {
            return pairs * StepCost(ring, leftBits, rightBits);
        }

        double wordProducts = Words.For((long)leftBits) * Words.For((long)rightBits);
        return pairs * ((pairs > box ? DenseStep : SparseStep) + (wordProducts * WordProductStep));
    }

    /// <summary>Expands (a + r)^n as the sum of C(n, k)·a^(n − k)·r^k, where a is the leading term.</summary>
    private Polynomial BinomialPower(Polynomial value, int exponent)
    {
        Polynomial lead = value.LeadingMonomial * value.LeadingCoefficient, rest = value - lead, power = value.Ring.One;
        var sum = new PolynomialBuilder(value.Ring);
        BigInteger choose = 1;
        for (int k = 0; k <= exponent; k++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            sum.Add(power * (lead.Pow(exponent - k, cancellationToken) * choose));
            power = k < exponent ? power.Multiply(rest, cancellationToken) : power;
            choose = choose * (exponent - k) / (k + 1);
        }

        return sum.Build();
    }

    private void ChargeNumber(double bits, Place place)
    {
        if (bits > InputLimits.Digits * BitsPerDigit)
        {
            throw place.Limit($"a number would be longer than the limit of {InputLimits.Grouped(InputLimits.Digits)} digits");
        }

        // Karatsuba's exponent; a step is worth about a hundred products of words.
        Charge(bits < 64 ? 0 : Math.Pow(bits / 32, 1.585) / 100, place);
    }

    private void Charge(double cost, Place place)
    {
        cancellationToken.ThrowIfCancellationRequested();
        steps += cost;
        if (steps > InputLimits.ExpansionSteps)
        {
            throw place.Limit($"the expansion would pass the limit of {InputLimits.Grouped(InputLimits.ExpansionSteps)} products of terms");
        }
    }
}
