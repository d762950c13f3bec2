namespace Radii.Geometry;

/// <summary>Finds the closed forms behind enclosed directions, and proves them right.</summary>
internal static class Recognition
{
    /// <summary>The bits of a direction that <see cref="Recognize"/> wants.</summary>
    public const int Accuracy = 80;

    // Both leave some sixteen bits of the accuracy to make a wrong guess, which costs only time, rare.
    private const int FractionBits = 32, QuadraticBits = 18;

    /// <summary>
    /// The critical direction within the enclosure, if its ratios are rational or quadratic with small heights. The guess is
    /// checked exactly to be critical, and a box that holds both is checked to hold no second critical direction.
    /// </summary>
    public static ExactCylinder? Recognize(Simplex simplex, Ball[] direction)
    {
        if (Guess(direction, x => x.ShortFraction(FractionBits) is { } fraction ? fraction : Quadratic(x)) is not { } guess)
        {
            return null;
        }

        var cylinder = ExactCylinder.Along(simplex, guess);
        if (!cylinder.IsCritical())
        {
            return null;
        }

        // Both directions are critical, so they are the same if a box of heights about both holds only one.
        Ball[] found = BallVector.Apply(simplex.Edges, direction);
        Ball[] guessed = BallVector.Apply(simplex.Edges, AxisDirection.Of(guess).Enclose(direction[0].Precision));
        int chart = BallVector.Largest(found);
        Ball[] hull = [.. BallVector.InChart(found, chart).Zip(BallVector.InChart(guessed, chart), (a, b) => a.Widen((a - b).AbsUpper))];
        return LocalForms.At(HeightForms.Of(simplex), hull).IsRegular(chart) ? cylinder : null;
    }

    /// <summary>
    /// A combination of the edges with small integer weights that is close to a rough direction, and is the direction of a
    /// circumscribing cylinder. Those that symmetry singles out are such, however the simplex is placed.
    /// </summary>
    public static ExactCylinder? Simple(Simplex simplex, Ball[] rough)
    {
        if (Guess(BallVector.Apply(simplex.Normals, rough), SmallFraction) is not { } weights)
        {
            return null;
        }

        var cylinder = ExactCylinder.Along(simplex, ExactCylinder.Combine(weights, simplex.Edges));
        return cylinder.Cubic().IsZero ? cylinder : null;

        static Radical? SmallFraction(Ball x) => x.Widen(Magnitude.PowerOfTwo(-15)).ShortFraction(6) is { } fraction ? fraction : (Radical?)null;
    }

    private static Radical[]? Guess(Ball[] direction, Func<Ball, Radical?> guess)
    {
        Ball[] ratios = BallVector.InChart(direction, BallVector.Largest(direction));
        var forms = new Radical[ratios.Length];
        for (int j = 0; j < ratios.Length; j++)
        {
            if (!ratios[j].IsFinite || guess(ratios[j]) is not { } form)
            {
                return null;
            }

            forms[j] = form;
        }

        return forms;
    }

    /// <summary>Looks for a·x² + b·x + c = 0 as a short vector of a lattice, whose three generators are reduced in pairs.</summary>
    private static Radical? Quadratic(Ball x)
    {
        const int Places = Accuracy - 4, Width = 4;
        Span<Int128> rows = [1, 0, 0, (Int128)Fixed(x.Square(), Places), 0, 1, 0, (Int128)Fixed(x, Places), 0, 0, 1, Int128.One << Places];
        for (int turn = 0, idle = 0; idle < 6 && turn < 1000; turn++)
        {
            Span<Int128> row = rows.Slice(turn % 3 * Width, Width), other = rows.Slice((turn + 1 + (turn / 3 % 2)) % 3 * Width, Width);
            double product = 0, length = 0;
            for (int k = 0; k < Width; k++)
            {
                double entry = (double)other[k];
                (product, length) = (product + ((double)row[k] * entry), length + (entry * entry));
            }

            var multiple = (Int128)Math.Round(product / length);
            idle = multiple == 0 ? idle + 1 : 0;
            for (int k = 0; k < Width; k++)
            {
                row[k] -= multiple * other[k];
            }
        }

        for (int at = 0; at < rows.Length; at += Width)
        {
            if ((Int128.Abs(rows[at]) | Int128.Abs(rows[at + 1]) | Int128.Abs(rows[at + 2])) >> QuadraticBits == 0)
            {
                (long a, long b, long c) = ((long)rows[at], (long)rows[at + 1], (long)rows[at + 2]);
                Ball root = (x * (2 * a)) + b;
                if (a != 0 && root.ExcludesZero && root.Square().Overlaps((b * b) - (4 * a * c)) && b * b > 4 * a * c)
                {
                    return ((root.Sign * Radical.Sqrt((b * b) - (4 * a * c))) - b) / (2 * a);
                }
            }
        }

        return null;
    }

    private static BigInteger Fixed(Ball value, int places) => value.Mantissa << (int)Math.Max(value.Exponent + places, -int.MaxValue);
}
