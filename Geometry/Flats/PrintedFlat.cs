namespace Radii.Geometry;

/// <summary>
/// A flat rounded to decimals, and the radius that this rounded flat needs. That is measured last and in fractions, so
/// what is printed contains every point whatever the search did.
/// </summary>
/// <param name="Flat">The flat that the decimals span.</param>
/// <param name="Point">Its point.</param>
/// <param name="Directions">Its directions, orthonormal but for rounding.</param>
/// <param name="Radius">The proven lower bound for all flats, and this one's radius as the upper bound.</param>
/// <param name="Contacts">The first distinct points that nearly have that distance.</param>
/// <param name="Proof">The proof that the radius is least, if it is within the tolerance of the lower bound.</param>
internal sealed record PrintedFlat(
    ExactFlat Flat,
    ImmutableArray<CertifiedNumber> Point,
    ImmutableArray<ImmutableArray<CertifiedNumber>> Directions,
    CertifiedNumber Radius,
    ImmutableArray<int> Contacts,
    Proof? Proof)
{
    /// <summary>The most contacts that are listed.</summary>
    public const int MaxContacts = 100;

    /// <summary>A point within this share of the radius from the surface is a contact.</summary>
    public const double ContactDepth = 1e-9;

    /// <summary>Further places for an exact flat, so that its rounding does not show in the radius.</summary>
    private const int GuardDigits = 4;

    /// <summary>
    /// Directions of integers up to so many bits are kept exactly; more for a flat that holds the points.
    /// </summary>
    private const int ShortBits = 10, ShortBitsAtZero = 140;

    /// <summary>Further places that may keep the point of a flat that holds the points exactly in it.</summary>
    private const int SparePlaces = 60;

    /// <summary>Rounds a flat and measures the cloud against it.</summary>
    /// <param name="cloud">The cloud.</param>
    /// <param name="found">The flat, with its point amid the cloud.</param>
    /// <param name="tolerance">The relative gap up to which the result is proven.</param>
    /// <param name="keepDirections">Whether the decimals must be exactly parallel to the flat, however long they get.</param>
    public static PrintedFlat Measure(FineCloud cloud, FoundFlat found, double tolerance, bool keepDirections = false)
    {
        // An error in a direction is levered by the size of the cloud, so a thin one needs more places.
        bool isExact = found.Exact is not null;
        double logSize = DecimalVector.Log10(cloud.Unit);
        double logRadius = found.Lower.IsZero ? logSize : DecimalVector.Log10(found.Lower);
        int digits = CertifiedNumber.DefaultDigits + (isExact ? GuardDigits : 0);
        int leveredPlaces = digits + (int)Math.Max(0, logSize - logRadius);
        int pointPlaces = digits - (int)Math.Floor(logRadius);
        bool holdsPoints = isExact && found.Lower.IsZero;
        int shortBits = holdsPoints ? ShortBitsAtZero : ShortBits;
        pointPlaces = Enumerable.Range(pointPlaces, holdsPoints ? SparePlaces : 0)
            .FirstOrDefault(places => DecimalVector.Round(found.Flat.Point, places).SequenceEqual(found.Flat.Point), pointPlaces);

        (Rational[] Direction, int Places)[] directions = [.. found.Flat.Directions.Select(Round)];
        Rational[] point = DecimalVector.Round(found.Flat.Point, pointPlaces);
        ExactFlat flat = ExactFlat.At(point).Along(directions.Select(each => each.Direction));
        Rational square = cloud.Farthest(flat).Square;
        Rational upper = RationalBounds.Sqrt(square, digits).Upper;

        // A closed form does not vouch for the flat, which may be rounded. Only the radius 0 has no relative gap.
        bool meet = holdsPoints || upper - found.Lower <= Rational.FromDouble(tolerance) * upper;
        return new(
            flat,
            [.. DecimalVector.ExactComponents(point, pointPlaces)],
            [.. directions.Select(each => DecimalVector.UnitComponents(each.Direction, each.Places).ToImmutableArray())],
            new(found.Lower, upper, exact: found.Exact) { AttainsUpper = true },
            [.. holdsPoints ? Touching(cloud, found.Flat, 0) : Touching(cloud, flat, square)],
            meet ? Proof.All(Proof.By("every point measured against the printed flat"), found.Proof) : null);

        (Rational[], int) Round(BigInteger[] direction) => keepDirections || direction.Max(BigMath.Bits) <= shortBits
            ? DecimalVector.Parallel(ExactFlat.Fractions(direction), CertifiedNumber.DefaultDigits)
            : (DecimalVector.Nearest(ExactFlat.Fractions(direction), leveredPlaces), leveredPlaces);
    }

    /// <summary>
    /// The same flat with its point amid the cloud. It moves by short decimals, so that a decimal point stays one.
    /// </summary>
    public static ExactFlat Centred(FineCloud cloud, ExactFlat flat)
    {
        const int ShiftDigits = 8;
        foreach (BigInteger[] whole in flat.Directions)
        {
            Rational[] direction = ExactFlat.Fractions(whole);
            Rational square = ExactVectors.Dot(direction, direction);
            Rational unitShare = cloud.Unit / RationalBounds.Sqrt(square, CertifiedNumber.DefaultDigits).Upper;
            Rational toFirst = ExactVectors.Dot(direction, ExactVectors.Subtract(cloud.Exact(0), flat.Point)) / square;
            Rational share = toFirst + (unitShare * Rational.FromDouble(cloud.MiddleHeight(ExactFlat.RoundUnit(whole))));
            flat = flat.Moved(DecimalVector.Round(share, ShiftDigits - (int)DecimalVector.Log10(unitShare)), direction);
        }

        return flat;
    }

    /// <summary>The contacts of a flat from which the greatest squared distance is known.</summary>
    private static List<int> Touching(FineCloud cloud, ExactFlat flat, Rational square)
    {
        Rational least = square * (1 - Rational.FromDouble(ContactDepth)).Pow(2);
        List<int> near = cloud.NearlyFarthest(flat, ContactDepth);
        List<int> first = cloud.Points.Distinct(near, MaxContacts);

        // Double-doubles cannot tell the contacts of a very thin cloud from its other points.
        return first.TrueForAll(Touches) ? first : cloud.Points.Distinct(near.Where(Touches), MaxContacts);

        bool Touches(int index) => flat.DistanceSquared(cloud.Points[index]) >= least;
    }
}
