using System.Runtime.Intrinsics;

namespace Radii.Solvers;

/// <summary>
/// The map z ↦ z − Y·F(z) on a product X of discs with radii r that passed the <see cref="KrawczykOperator{T}"/>. The test
/// gave a matrix C ≥ |I − Y·F′(X)| with C·r &lt; r/2. Immutable, so that it can refine its root at any later time.
/// </summary>
/// <param name="inverse">Y, by rows.</param>
/// <param name="slopes">C, by rows.</param>
/// <param name="radii">r.</param>
/// <param name="lane">The lane of Y and C that is meant.</param>
internal sealed class Contraction<T>(T[] inverse, T[] slopes, Magnitude[] radii, int lane)
    where T : struct, IEnclosure<T>
{
    // Each sweep replaces a bound on the error by a better one. Two undo what radii of very different sizes lose.
    private const int Sweeps = 2;

    /// <summary>Moves a point x of X by the map, and bounds the distance from there to the root.</summary>
    /// <param name="x">The point.</param>
    /// <param name="values">Enclosures of F(x).</param>
    /// <param name="scale">A binary logarithm near that of the values. Doubles count in units of that power of two.</param>
    public RootEnclosure Step(ComplexBall[] x, ComplexBall[] values, long scale)
    {
        int size = x.Length;
        T[] step = Multiply(inverse, Array.ConvertAll(values, value => T.Enclose(value.Scale(-scale))));

        // The error e = x − root satisfies |e − step| ≤ C·|e|, by the mean value theorem on the convex set X.
        T[] error = FirstErrorBound(step);
        for (int sweep = 0; sweep < Sweeps; sweep++)
        {
            T[] inherited = Multiply(slopes, error);
            for (int i = 0; i < size; i++)
            {
                error[i] = (step[i].Size + inherited[i]).Size;
            }
        }

        // So the root is within C·|e| of x − step, whose midpoint is the next point.
        T[] remaining = Multiply(slopes, error);
        var next = new RootEnclosure(new ComplexBall[size], new Magnitude[size]);
        for (int i = 0; i < size; i++)
        {
            T shift = step[i].Center;
            Magnitude doubt = ((step[i] - shift).Size + remaining[i]).Size.ToMagnitude(lane).Scale(scale);
            ComplexBall moved = x[i] - (shift.Precise(lane) ?? ComplexBall.FromComplex(shift.Rounded[lane])).Scale(scale);
            next.Center[i] = moved.Center;
            next.Errors[i] = doubt + moved.Radius;
        }

        return next;
    }

    private static T[] Multiply(T[] matrix, T[] vector)
    {
        var product = new T[vector.Length];
        for (int i = 0; i < product.Length; i++)
        {
            T sum = default;
            for (int j = 0; j < vector.Length; j++)
            {
                sum = T.MultiplyAdd(matrix[(i * vector.Length) + j], vector[j], sum);
            }

            product[i] = sum;
        }

        return product;
    }

    /// <summary>In the maximum norm weighted by r, ‖e‖ ≤ ‖step‖ + ‖e‖/2. So |eᵢ| ≤ 2·‖step‖·rᵢ.</summary>
    private T[] FirstErrorBound(T[] step)
    {
        Magnitude norm = default;
        for (int i = 0; i < step.Length; i++)
        {
            norm = Magnitude.Max(norm, step[i].Size.ToMagnitude(lane) / radii[i]);
        }

        var bound = new T[step.Length];
        for (int i = 0; i < bound.Length; i++)
        {
            double size = Interval.Up((norm.Scale(1) * radii[i]).ToDouble());
            bound[i] = T.From(Vector256.Create(size), Precisions.DoubleBits);
        }

        return bound;
    }
}

/// <summary>A point, and for each coordinate a bound on its distance from that of a root.</summary>
internal sealed record RootEnclosure(ComplexBall[] Center, Magnitude[] Errors);
