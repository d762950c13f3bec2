namespace Radii.Geometry;

/// <summary>Finds the rational directions behind enclosures, and proves them right.</summary>
internal static class RationalDirections
{
    /// <summary>The bits of a direction that <see cref="Recognize"/> wants.</summary>
    public const int Accuracy = 80;

    private const int HeightBits = 32;

    /// <summary>
    /// The critical direction within the enclosure, if it is rational with a small height. The guess is checked to be
    /// critical in integers, and the enclosure to hold no other critical direction.
    /// </summary>
    public static Radical[]? Recognize(Simplex simplex, Ball[] direction)
    {
        if (Guess(direction, HeightBits) is not { } guess || !IsCritical(simplex, guess))
        {
            return null;
        }

        Ball[] found = BallVector.Apply(simplex.Edges, direction), guessed = BallVector.Apply(simplex.Edges, BallVector.From(guess, found[0].Precision));
        int chart = BallVector.Largest(found);
        (found, guessed) = (BallVector.InChart(found, chart), BallVector.InChart(guessed, chart));
        Ball[] hull = [.. found.Zip(guessed, (a, b) => a.Widen((a - b).AbsUpper))];
        return new LocalForms(new HeightForms(simplex), hull).IsRegular(chart) ? Axis.Of(guess).Exact : null;
    }

    /// <summary>A direction within the enclosure whose ratios have denominators of at most so many bits, by continued fractions.</summary>
    public static BigInteger[]? Guess(Ball[] direction, int heightBits)
    {
        Ball[] ratios = BallVector.InChart(direction, BallVector.Largest(direction));
        var fractions = new Rational[ratios.Length];
        for (int j = 0; j < ratios.Length; j++)
        {
            if (!ratios[j].IsFinite || Convergent(ratios[j], heightBits) is not { } fraction)
            {
                return null;
            }

            fractions[j] = fraction;
        }

        BigInteger common = Rational.CommonDenominator(fractions);
        return [.. fractions.Select(x => (x * common).Numerator)];
    }

    /// <summary>A positive multiple of g1 at an integer direction, by a factor that depends on the simplex only.</summary>
    public static BigInteger Cubic(Simplex simplex, BigInteger[] v) => IntegerMatrix.Dot(AxisPoint(simplex, v), v);

    private static BigInteger[] AxisPoint(Simplex simplex, BigInteger[] v)
    {
        BigInteger length = IntegerMatrix.Dot(v, v);
        var u = new BigInteger[v.Length];
        for (int i = 0; i < v.Length; i++)
        {
            BigInteger weight = (simplex.SquaredLengths[i] * length) - BigInteger.Pow(IntegerMatrix.Dot(simplex.Edges[i], v), 2);
            for (int j = 0; j < u.Length; j++)
            {
                u[j] += weight * simplex.Normals[i][j];
            }
        }

        return u;
    }

    /// <summary>Whether g1 is zero and the three vectors of <see cref="HeightForms"/> are dependent.</summary>
    private static bool IsCritical(Simplex simplex, BigInteger[] v)
    {
        BigInteger[] u = AxisPoint(simplex, v);
        BigInteger[][] rows = [new BigInteger[v.Length], new BigInteger[v.Length], new BigInteger[v.Length]];
        for (int i = 0; i < v.Length; i++)
        {
            BigInteger y = IntegerMatrix.Dot(simplex.Edges[i], v), t = IntegerMatrix.Dot(simplex.Normals[i], v), z = IntegerMatrix.Dot(simplex.Normals[i], u);
            (rows[0][i], rows[1][i], rows[2][i]) = (y * z, z - (2 * simplex.Determinant * y * t), t);
        }

        return IntegerMatrix.Dot(u, v).IsZero && IntegerMatrix.DualBasis(IntegerMatrix.Gram(rows)) is null;
    }

    private static Rational? Convergent(Ball value, int heightBits)
    {
        if (!value.ExcludesZero)
        {
            return Rational.Zero;
        }

        int places = (2 * heightBits) + 32;
        long shift = value.Exponent + places;
        BigInteger top = BigInteger.Abs(value.Mantissa) << (int)Math.Max(shift, -int.MaxValue), bottom = BigInteger.One << places;
        (long p, long q, long lastP, long lastQ) = (1, 0, 0, 1);
        while (!bottom.IsZero)
        {
            (BigInteger whole, BigInteger rest) = BigInteger.DivRem(top, bottom);
            if (((double)whole * q) + lastQ > 1L << heightBits)
            {
                break;
            }

            (p, q, lastP, lastQ, top, bottom) = (((long)whole * p) + lastP, ((long)whole * q) + lastQ, p, q, bottom, rest);
        }

        return (value.Abs() * q).Overlaps(p) ? new Rational(value.Sign * p, q) : null;
    }
}
