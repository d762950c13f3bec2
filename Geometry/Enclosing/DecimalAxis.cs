namespace Radii.Geometry;

/// <summary>Rounds the direction and the point of an axis to decimals. No bound rests on how well it does so.</summary>
internal static class DecimalAxis
{
    /// <summary>Decimals that are exactly parallel to a direction and nearly of length 1, and their number of places.</summary>
    public static (ExactVec3 Direction, int Places) Parallel(ExactVec3 direction, int digits)
    {
        // Any decimal times a vector of integers is a vector of decimals.
        ExactVec3 scaled = WithLargestOne(direction);
        Rational denominator = Rational.CommonDenominator(scaled.ToArray());
        ExactVec3 whole = denominator * scaled;
        int places = digits + (int)Math.Ceiling(BigInteger.Log10(denominator.Numerator));
        return (Round(InverseLength(whole, digits).Lower, places) * whole, places);
    }

    /// <summary>The unit vector along a direction, rounded to so many places.</summary>
    public static ExactVec3 Nearest(ExactVec3 direction, int places)
    {
        ExactVec3 scaled = WithLargestOne(direction);
        return Round(InverseLength(scaled, places).Lower * scaled, places);
    }

    public static ExactVec3 Round(ExactVec3 vector, int places) => vector.Map(value => Round(value, places));

    /// <summary>The components of a direction: each is its decimal, with bounds that reach to the true unit vector.</summary>
    public static IEnumerable<CertifiedNumber> UnitComponents(ExactVec3 direction, int places)
    {
        RationalBounds factor = InverseLength(direction, places);
        Rational relativeSpread = Rational.Max(factor.Upper - 1, 1 - factor.Lower);
        return direction.ToArray().Select(value => Number(value, value.Abs() * relativeSpread, places));
    }

    /// <summary>The coordinates of a point, each its own closed form.</summary>
    public static IEnumerable<CertifiedNumber> ExactComponents(ExactVec3 point, int places) =>
        point.ToArray().Select(value => Number(value, 0, places));

    /// <summary>A decimal with all its digits, which are its own closed form if there is no spread.</summary>
    private static CertifiedNumber Number(Rational value, Rational spread, int places)
    {
        int written = (value.Abs() * ((Rational)10).Pow(places)).ToString().Length;
        int digits = Math.Max(CertifiedNumber.DefaultDigits, written);
        string? exact = spread.IsZero ? new CertifiedNumber(value, value, digits).ValueText : null;
        return new(value - spread, value + spread, digits, exact);
    }

    /// <summary>The multiple of a direction whose largest component is +1.</summary>
    private static ExactVec3 WithLargestOne(ExactVec3 direction)
    {
        ExactVec3 scaled = direction.Magnitude.Inverse() * direction;
        return scaled.X.IsOne || scaled.Y.IsOne || scaled.Z.IsOne ? scaled : -1 * scaled;
    }

    private static RationalBounds InverseLength(ExactVec3 vector, int digits) =>
        RationalBounds.Sqrt(vector.LengthSquared.Inverse(), digits);

    private static Rational Round(Rational value, int places)
    {
        Rational power = ((Rational)10).Pow(places);
        return ((value * power) + new Rational(1, 2)).Floor() / power;
    }
}
