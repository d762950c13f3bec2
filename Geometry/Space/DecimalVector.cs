namespace Radii.Geometry;

/// <summary>Rounds the directions and the point of a flat to decimals. No bound rests on how well it does so.</summary>
internal static class DecimalVector
{
    /// <summary>Decimals that are exactly parallel to a direction and nearly of length 1, and their number of places.</summary>
    public static (Rational[] Direction, int Places) Parallel(Rational[] direction, int digits)
    {
        // Any decimal times a vector of integers is a vector of decimals.
        Rational[] scaled = WithLargestOne(direction);
        Rational denominator = Rational.CommonDenominator(scaled);
        Rational[] whole = Times(denominator, scaled);
        int places = digits + (int)Math.Ceiling(BigInteger.Log10(denominator.Numerator));
        return (Times(Round(InverseLength(whole, digits).Lower, places), whole), places);
    }

    /// <summary>The unit vector along a direction, rounded to so many places.</summary>
    public static Rational[] Nearest(Rational[] direction, int places)
    {
        Rational[] scaled = WithLargestOne(direction);
        return Round(Times(InverseLength(scaled, places).Lower, scaled), places);
    }

    public static Rational[] Round(Rational[] vector, int places) => Array.ConvertAll(vector, value => Round(value, places));

    public static Rational Round(Rational value, int places)
    {
        Rational power = ((Rational)10).Pow(places);
        return ((value * power) + new Rational(1, 2)).Floor() / power;
    }

    /// <summary>About the decimal logarithm of a positive number of any size.</summary>
    public static double Log10(Rational value) => BigInteger.Log10(value.Numerator) - BigInteger.Log10(value.Denominator);

    /// <summary>The components of a direction: each is its decimal, with bounds that reach to the true unit vector.</summary>
    public static IEnumerable<CertifiedNumber> UnitComponents(Rational[] direction, int places)
    {
        RationalBounds factor = InverseLength(direction, places);
        Rational relativeSpread = Rational.Max(factor.Upper - 1, 1 - factor.Lower);
        return direction.Select(value => Number(value, value.Abs() * relativeSpread, places));
    }

    /// <summary>The coordinates of a point, each its own closed form.</summary>
    public static IEnumerable<CertifiedNumber> ExactComponents(Rational[] point, int places) =>
        point.Select(value => Number(value, 0, places));

    /// <summary>A decimal with all its digits, which are its own closed form if there is no spread.</summary>
    private static CertifiedNumber Number(Rational value, Rational spread, int places)
    {
        int written = (value.Abs() * ((Rational)10).Pow(places)).ToString().Length;
        int digits = Math.Max(CertifiedNumber.DefaultDigits, written);
        string? exact = spread.IsZero ? new CertifiedNumber(value, value, digits).ValueText : null;
        return new(value - spread, value + spread, digits, exact);
    }

    /// <summary>The multiple of a direction whose largest component is +1.</summary>
    private static Rational[] WithLargestOne(Rational[] direction)
    {
        Rational[] scaled = Times(direction.Max(value => value.Abs()).Inverse(), direction);
        return Array.Exists(scaled, value => value.IsOne) ? scaled : Times(-1, scaled);
    }

    private static Rational[] Times(Rational factor, Rational[] vector) => Array.ConvertAll(vector, value => factor * value);

    private static RationalBounds InverseLength(Rational[] vector, int digits) =>
        RationalBounds.Sqrt(ExactVectors.Dot(vector, vector).Inverse(), digits);
}
