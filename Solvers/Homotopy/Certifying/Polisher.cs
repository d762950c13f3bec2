namespace Radii.Solvers;

/// <summary>
/// Refines a root by the <see cref="Contraction{T}"/> that certified it, with only the residuals in high precision. Each step
/// gains about as many bits as the contraction's arithmetic has. An instance serves one thread.
/// </summary>
/// <param name="bind">Gives the equations in balls of a precision.</param>
/// <param name="accuracy">The bits that are wanted.</param>
/// <param name="guardBits">The further bits to work with, for those that cancel in the equations.</param>
/// <param name="cancellation">Stops the work.</param>
internal sealed class Polisher(Func<int, Evaluator<BallLane>> bind, int accuracy, int guardBits, CancellationToken cancellation)
{
    // Beyond this accuracy, Newton's method with its full Jacobian and quadratic convergence brings the point near first.
    private const int MostBitsPerUnknown = 200;

    // Enough for a condition number that double-doubles can cope with.
    private const int UsualGuardBits = 96;

    // A step that gains fewer bits in every coordinate has met the limit of the working precision.
    private const int LeastGain = 4;

    private Evaluator<BallLane>? evaluator;
    private BallLane[]? rows;

    public Polisher(IEquations equations, int accuracy, CancellationToken cancellation)
        : this(equations.Bind<BallLane>, accuracy, UsualGuardBits, cancellation)
    {
    }

    private int WorkingBits => accuracy + guardBits;

    /// <summary>A certificate inside the given one that has <see cref="CertifiedRoot.HasAccuracy"/>; null if progress stalls.</summary>
    public CertifiedRoot? Polish<T>(CertifiedRoot root, Contraction<T> contraction)
        where T : struct, IEnclosure<T>
    {
        foreach ((ComplexBall[] center, Magnitude[] errors) in Narrow(root, contraction))
        {
            // Twice the proven distance leaves room for further refinements to fit inside.
            Magnitude[] radii = Array.ConvertAll(errors, error => error.Scale(1));
            var point = new Approximation(Array.ConvertAll(center, coordinate => coordinate.ToComplex()), center);
            var candidate = new CertifiedRoot(point, radii, root.Bits, isReal: false);
            if (candidate.HasAccuracy(accuracy) && root.Contains(candidate))
            {
                return candidate;
            }
        }

        return null;
    }

    /// <summary>Enclosures of a root, one for each step, for as long as they narrow.</summary>
    public IEnumerable<RootEnclosure> Narrow<T>(CertifiedRoot root, Contraction<T> contraction)
        where T : struct, IEnclosure<T>
    {
        ComplexBall[] x = Start(root);
        var narrowest = new Magnitude[x.Length];
        Array.Fill(narrowest, Magnitude.Infinity);

        // The contraction says nothing of a point outside its discs.
        while (root.Contains(x))
        {
            cancellation.ThrowIfCancellationRequested();
            ComplexBall[] values = ValuesAt(x);
            RootEnclosure next = contraction.Step(x, values, ScaleOf(values));
            if (!Array.TrueForAll(next.Errors, error => error.IsFinite))
            {
                yield break;
            }

            yield return next;
            if (!Gains(next.Errors, narrowest))
            {
                yield break;
            }

            x = next.Center;
        }
    }

    /// <summary>Whether some error is well below the narrowest so far, which it then replaces.</summary>
    private static bool Gains(Magnitude[] errors, Magnitude[] narrowest)
    {
        bool gains = false;
        for (int i = 0; i < errors.Length; i++)
        {
            gains |= errors[i].Scale(LeastGain) < narrowest[i];
            narrowest[i] = Magnitude.Min(narrowest[i], errors[i]);
        }

        return gains;
    }

    /// <summary>The point to begin with. No proof depends on how it was found.</summary>
    private ComplexBall[] Start(CertifiedRoot root)
    {
        bool isFar = accuracy > MostBitsPerUnknown * root.Center.Point.Length;
        return isFar && AtWorkingPrecision(Approach(root)) is var near && root.Contains(near) ? near : AtWorkingPrecision(root.Center);
    }

    /// <summary>Newton iterations at precisions that double up to the accuracy, each with bits to spare.</summary>
    private Approximation Approach(CertifiedRoot root)
    {
        // A centre in doubles was never improved beyond the rounding errors of the equations, so few of its bits are trusted.
        int trusted = root.Bits > Precisions.DoubleBits ? root.Bits : root.Bits / 2;
        Approximation point = root.Center;
        for (int halvings = BitOperations.Log2((uint)(accuracy / trusted)); halvings >= 0; halvings--)
        {
            cancellation.ThrowIfCancellationRequested();
            int bits = (accuracy >> halvings) + Math.Max(guardBits, UsualGuardBits);
            var newton = new KrawczykOperator<BallLane>(bind(bits), point.Point.Length, bits);
            newton.Load(0, point);
            newton.Improve();
            point = newton.Center(0);
        }

        return point;
    }

    private ComplexBall[] AtWorkingPrecision(Approximation point)
    {
        var x = new ComplexBall[point.Point.Length];
        for (int i = 0; i < x.Length; i++)
        {
            x[i] = point.Coordinate<BallLane>(i, WorkingBits).Value;
        }

        return x;
    }

    private ComplexBall[] ValuesAt(ComplexBall[] x)
    {
        int size = x.Length;
        evaluator ??= bind(WorkingBits);
        rows ??= new BallLane[size * (size + 2)];
        evaluator.EvaluateValues(Array.ConvertAll(x, coordinate => new BallLane(coordinate)), rows);
        var values = new ComplexBall[size];
        for (int i = 0; i < size; i++)
        {
            values[i] = rows[(i * (size + 2)) + size].Value;
        }

        return values;
    }

    /// <summary>The binary logarithm of the largest value, which may be far outside the range of doubles.</summary>
    private long ScaleOf(ComplexBall[] values)
    {
        Magnitude largest = Magnitude.PowerOfTwo(-WorkingBits);
        foreach (ComplexBall value in values)
        {
            largest = Magnitude.Max(largest, value.AbsUpper);
        }

        return largest.IsFinite ? largest.Exponent : 0;
    }
}
