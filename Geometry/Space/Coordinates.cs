namespace Radii.Geometry;

/// <summary>
/// The numbers of a point cloud, point after point: exact, yet in 16 bytes each. Every number is within 2^-99 of its
/// size, plus 2^-1070, of <see cref="High"/> + <see cref="Low"/>. That identifies a decimal of up to
/// <see cref="MaxDigits"/> digits; any other number is also kept whole in <see cref="Irregular"/>.
/// </summary>
/// <param name="High">Each number, rounded. The array may be longer than needed.</param>
/// <param name="Low">What the rounding left out; null if the numbers are the doubles themselves.</param>
/// <param name="Irregular">Fractions and long decimals, by index.</param>
internal sealed record Coordinates(double[] High, double[]? Low = null, Dictionary<int, Rational>? Irregular = null)
{
    public const int MaxDigits = 27;

    /// <summary>The largest absolute value, which leaves room for sums in doubles.</summary>
    public const double MaxMagnitude = 1e300;

    public const string Range = "a finite number between -1e300 and 1e300";

    public static bool InRange(double value) => Math.Abs(value) <= MaxMagnitude;

    /// <summary>Whether two numbers are exactly equal.</summary>
    public bool Same(int left, int right) =>
        High[left] == High[right] && ((Irregular is null && Low?[left] == Low?[right]) || Exact(left) == Exact(right));

    public Rational Exact(int index)
    {
        if (Irregular is not null && Irregular.TryGetValue(index, out Rational whole))
        {
            return whole;
        }

        if (Low is null || High[index] == 0)
        {
            return Rational.FromDouble(High[index]);
        }

        // Near a power of ten the unit may be one place finer than needed, but it is never too coarse.
        Rational unit = ((Rational)10).Pow((int)Math.Floor(Math.Log10(Math.Abs(High[index])) - 1e-9) - MaxDigits + 1);
        return ((new DoubleDouble(High[index], Low[index]).ToRational() / unit) + new Rational(1, 2)).Floor() * unit;
    }
}
