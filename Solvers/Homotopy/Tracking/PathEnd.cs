namespace Radii.Solvers;

/// <summary>Why tracking stopped.</summary>
internal enum PathStatus
{
    /// <summary>Newton's method converged fast at t = 0.</summary>
    Arrived,

    /// <summary>The point outgrew <see cref="TrackerSettings.LargestSize"/>.</summary>
    Diverged,

    /// <summary>The path came within <see cref="TrackerSettings.LeastTime"/> of its end, but no further: the end is singular, infinite or nearly so.</summary>
    Cut,

    /// <summary>The precision or the number of steps did not suffice.</summary>
    Lost,
}

/// <summary>A point that is thought to be near a root. Nothing about it is proved.</summary>
/// <param name="Point">The coordinates in doubles.</param>
/// <param name="Precise">The same coordinates, if they are known to more than double precision.</param>
internal record Approximation(Complex[] Point, ComplexBall[]? Precise = null)
{
    /// <summary>One lane of the numbers at every <paramref name="stride"/>th place.</summary>
    public static Approximation Of<T>(Span<T> numbers, int stride, int lane, int bits)
        where T : struct, IComplex<T>
    {
        var point = new Complex[numbers.Length / stride];
        ComplexBall[]? precise = bits > Precisions.DoubleBits ? new ComplexBall[point.Length] : null;
        for (int i = 0; i < point.Length; i++)
        {
            point[i] = numbers[i * stride].Rounded[lane];
            precise?[i] = numbers[i * stride].Precise(lane).GetValueOrDefault();
        }

        return new(point, precise);
    }

    /// <summary>A coordinate in every lane.</summary>
    public T Coordinate<T>(int index, int bits)
        where T : struct, IComplex<T> => Precise is null ? T.From(Point[index], bits) : T.Near(Precise[index], bits);
}

/// <summary>The last point of a path, at the precision <paramref name="Bits"/>, after a number of steps and at a time.</summary>
internal sealed record PathEnd(Complex[] Point, ComplexBall[]? Precise, PathStatus Status, int Bits, int Steps, double Time) : Approximation(Point, Precise);
