namespace Radii.Geometry;

/// <summary>An affine subspace in fractions: a point, a line, a plane and so on.</summary>
/// <param name="Point">One of its points.</param>
/// <param name="Directions">Vectors of coprime integers that span it, at right angles to each other.</param>
internal sealed record ExactFlat(Rational[] Point, ImmutableArray<BigInteger[]> Directions)
{
    public int Dimension => Directions.Length;

    public static ExactFlat At(IEnumerable<Rational> point) => new([.. point], []);

    public static Rational[] Fractions(BigInteger[] vector) => Array.ConvertAll(vector, value => (Rational)value);

    /// <summary>The sum of the vectors, each times its factor.</summary>
    public static Rational[] Combine(Rational[] factors, Rational[][] vectors) =>
        [.. vectors[0].Select((_, axis) => ExactVectors.Dot(factors, Array.ConvertAll(vectors, vector => vector[axis])))];

    /// <summary>The unit vector along a direction, rounded.</summary>
    public static double[] RoundUnit(BigInteger[] direction)
    {
        BigInteger largest = direction.Max(BigInteger.Abs);
        return Doubles.Unit(Array.ConvertAll(direction, value => new Rational(value, largest).ToDouble()));
    }

    /// <summary>The least flat that holds this one and runs along the vectors.</summary>
    public ExactFlat Along(params IEnumerable<Rational[]> vectors) =>
        vectors.Aggregate(this, (flat, vector) => flat.Along(Integers(vector).Vector));

    /// <summary>Adds directions in turn, until the flat has the given dimension.</summary>
    public ExactFlat Widened(int dimension, IEnumerable<BigInteger[]> directions) =>
        directions.Aggregate(this, (flat, direction) => flat.Dimension < dimension ? flat.Along(direction) : flat);

    /// <summary>Vectors at right angles to the flat and to each other, as many as there can be.</summary>
    public ImmutableArray<BigInteger[]> Normals()
    {
        int n = Point.Length;
        IEnumerable<BigInteger[]> axes = Enumerable.Range(0, n).Select(axis =>
            Enumerable.Range(0, n).Select(other => other == axis ? BigInteger.One : BigInteger.Zero).ToArray());
        return Widened(n, axes).Directions[Dimension..];
    }

    public Rational DistanceSquared(IEnumerable<Rational> point)
    {
        (BigInteger[] offset, BigInteger denominator) = Integers(ExactVectors.Subtract([.. point], Point));
        Rational square = ExactVectors.Dot(offset, offset);
        foreach (BigInteger[] direction in Directions)
        {
            BigInteger along = ExactVectors.Dot(direction, offset);
            square -= new Rational(along * along, ExactVectors.Dot(direction, direction));
        }

        return square / (denominator * denominator);
    }

    /// <summary>The part of a vector at right angles to the flat.</summary>
    public Rational[] Across(Rational[] vector)
    {
        foreach (Rational[] direction in Directions.Select(Fractions))
        {
            Rational share = ExactVectors.Dot(direction, vector) / ExactVectors.Dot(direction, direction);
            vector = ExactVectors.Subtract(vector, Array.ConvertAll(direction, value => share * value));
        }

        return vector;
    }

    /// <summary>The same directions, through the point moved by a multiple of a vector.</summary>
    public ExactFlat Moved(Rational factor, Rational[] vector) =>
        this with { Point = [.. Point.Zip(vector, (start, step) => start + (factor * step))] };

    private static (BigInteger[] Vector, BigInteger Denominator) Integers(Rational[] vector)
    {
        BigInteger denominator = Rational.CommonDenominator(vector);
        return (Array.ConvertAll(vector, value => value.Numerator * (denominator / value.Denominator)), denominator);
    }

    private static BigInteger[] Coprime(BigInteger[] vector)
    {
        BigInteger divisor = vector.Aggregate(BigInteger.Zero, BigMath.Gcd);
        return divisor > 1 ? Array.ConvertAll(vector, value => BigMath.Divide(value, divisor)) : vector;
    }

    /// <summary>One step of Gram and Schmidt, in integers.</summary>
    private ExactFlat Along(BigInteger[] vector)
    {
        vector = Coprime(vector);
        foreach (BigInteger[] direction in Directions)
        {
            var share = new Rational(ExactVectors.Dot(direction, vector), ExactVectors.Dot(direction, direction));
            if (!share.IsZero)
            {
                (BigInteger top, BigInteger bottom) = (share.Numerator, share.Denominator);
                vector = Coprime([.. vector.Zip(direction, (own, other) => (bottom * own) - (top * other))]);
            }
        }

        return Array.TrueForAll(vector, value => value.IsZero) ? this : this with { Directions = Directions.Add(vector) };
    }
}
