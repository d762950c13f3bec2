namespace Radii.Geometry;

/// <summary>The radius, unit direction and axis point of the circumscribing cylinder with a given direction, in balls.</summary>
internal sealed class MeasuredAxis
{
    // Two ways to the same cylinder print the same digits unless a number lies within 2^-Spare of a rounding boundary.
    private const int Spare = 8;
    private const int Doublings = 5;

    private readonly Simplex simplex;
    private readonly AxisDirection axis;
    private readonly int digits;
    private readonly Ball[] direction, point;
    private ExactCylinder? exact;
    private bool isExamined;

    private MeasuredAxis(Simplex simplex, AxisDirection axis, int digits, int bits)
    {
        (this.simplex, this.axis, this.digits) = (simplex, axis, digits);
        int n = simplex.Dimension;
        direction = axis.Enclose(bits);
        bits = Math.Max(bits, direction[0].Precision);
        for (int j = 0; j < n; j++)
        {
            direction[j] = direction[j].WithPrecision(bits);
        }

        Ball inverse = 1 / BallVector.Dot(direction, direction).Sqrt(), mean = default;
        inverse = Array.Find(direction, x => x.ExcludesZero).Sign < 0 ? -inverse : inverse;
        for (int j = 0; j < n; j++)
        {
            direction[j] *= inverse;
        }

        Ball[] heights = BallVector.Apply(simplex.Edges, direction);
        Ball divisor = 1 / new Ball(simplex.Determinant, 1, bits);
        for (int i = 0; i < n; i++)
        {
            mean += heights[i];
            heights[i] = (new Ball(simplex.SquaredLengths[i], 0, bits) - heights[i].Square()) * divisor;
        }

        point = BallVector.Combine(heights, simplex.Normals);
        Ball unit = Ball.From(new Rational(1, simplex.Scale), bits);
        Radius = BallVector.Dot(point, point).Sqrt() * unit;
        mean /= n + 1;
        for (int j = 0; j < n; j++)
        {
            point[j] = ((point[j] + (mean * direction[j])) * unit) + Ball.From(simplex.Vertices[n][j], bits);
        }
    }

    public Ball Radius { get; }

    /// <summary>The closed form of the squared radius, if the direction has one.</summary>
    public Radical? SquaredRadius => Exact?.SquaredRadius;

    private ExactCylinder? Exact
    {
        get
        {
            if (!isExamined)
            {
                (exact, isExamined) = (axis.Exact is { } known ? new(simplex, known) : Recognition.Recognize(simplex, direction), true);
            }

            return exact;
        }
    }

    private int Accuracy => Ball.BitsFor(digits) + Spare;

    /// <summary>The accuracy of a direction that is first tried.</summary>
    public static int BitsFor(Simplex simplex, int digits) => Math.Max(Ball.BitsFor(digits) + (2 * Spare), Recognition.Accuracy) + Math.Max(0, simplex.Thinness - simplex.Dimension);

    /// <summary>Raises the precision until the digits are known.</summary>
    /// <exception cref="LimitException">The direction cannot be enclosed well enough.</exception>
    public static MeasuredAxis Of(Simplex simplex, AxisDirection axis, int digits)
    {
        for (int round = 0; round <= Doublings; round++)
        {
            var measured = new MeasuredAxis(simplex, axis, digits, (BitsFor(simplex, digits) << round) + (axis.Exact is null ? 0 : 32));
            if (measured.IsAccurate())
            {
                return measured;
            }
        }

        throw new LimitException($"a cylinder could not be enclosed to {digits} digits");
    }

    /// <summary>
    /// The cylinders by increasing radius, in groups whose radii agree beyond the digits asked for. Each group runs down
    /// from its lexicographically greatest direction, so the order does not depend on how the cylinders were found.
    /// </summary>
    public static IEnumerable<List<T>> Ranked<T>(IEnumerable<T> items, Func<T, MeasuredAxis> measure)
    {
        List<T> group = [];
        foreach (T item in items.OrderBy(item => measure(item).Radius.Midpoint))
        {
            if (group.Count > 0 && !measure(item).Ties(measure(group[^1])))
            {
                yield return Sorted(group);
                group = [];
            }

            group.Add(item);
        }

        if (group.Count > 0)
        {
            yield return Sorted(group);
        }

        List<T> Sorted(List<T> tied) => [.. tied.OrderByDescending(measure, Comparer<MeasuredAxis>.Create(CompareDirections))];
    }

    /// <summary>The cylinder, with closed forms where the direction has one.</summary>
    /// <param name="least">A lower end for the radius, if a smaller cylinder that ties with this one is not ruled out.</param>
    public Cylinder ToCylinder(Rational? least = null)
    {
        int n = direction.Length;
        Radical[]? exactDirection = Exact?.UnitDirection(), exactPoint = Exact?.Point();
        CertifiedNumber[] unit = new CertifiedNumber[n], foot = new CertifiedNumber[n];
        for (int j = 0; j < n; j++)
        {
            unit[j] = Certify(direction[j], 1, exactDirection?[j]);
            foot[j] = Certify(point[j], Radius, exactPoint?[j]);
        }

        CertifiedNumber radius = least is { } lower
            ? new(Rational.Min(lower, Radius.Lower), Radius.Upper, digits)
            : Certify(Radius, Radius, SquaredRadius is null ? null : Radical.Sqrt(SquaredRadius));
        return new(radius, unit, foot);
    }

    private static int CompareDirections(MeasuredAxis left, MeasuredAxis right)
    {
        int order = 0;
        for (int j = 0; j < left.direction.Length && order == 0; j++)
        {
            order = (left.direction[j] - right.direction[j]).Sign;
        }

        return order;
    }

    private bool Ties(MeasuredAxis other) => (Radius - other.Radius).AbsLower <= Radius.AbsUpper.Scale(-Accuracy);

    private bool IsAccurate()
    {
        bool accurate = Radius.Accuracy >= Accuracy;
        for (int j = 0; j < direction.Length && accurate; j++)
        {
            // The balls and a closed form must agree on which coordinate gives the sign.
            accurate = IsKnown(direction[j], 1) && IsKnown(point[j], Radius) && direction[j].Radius < Magnitude.PowerOfTwo(8 - Recognition.Accuracy)
                && (direction[j].ExcludesZero || axis.Exact?[j].IsZero != false);
        }

        return accurate;

        bool IsKnown(Ball x, Ball scale) => x.ExcludesZero ? x.Accuracy >= Accuracy : x.IsFinite && x.AbsUpper.Log2 < (ZeroPlace(scale) * Math.Log2(10)) - 1;
    }

    /// <summary>A number that may be zero is given between ± this power of ten.</summary>
    private int ZeroPlace(Ball scale) => (int)Math.Floor((scale.AbsUpper.Log2 * Math.Log10(2)) + 1e-6) - digits - 3;

    private CertifiedNumber Certify(Ball value, Ball scale, Radical? form)
    {
        if (form?.AsRational is { } rational)
        {
            return new(rational, rational, digits);
        }

        if (value.ExcludesZero)
        {
            return value.ToCertified(digits, form?.ToString());
        }

        Rational bound = ((Rational)10).Pow(ZeroPlace(scale));
        return new(-bound, bound, digits, form?.ToString());
    }
}
