namespace Radii.Solvers;

/// <summary>
/// Refines a root that passed Krawczyk's test in double-doubles, with only the residuals in high precision. The test showed
/// that z ↦ z − Y·F(z) contracts its discs by 1/2 at least, in the norm weighted by their radii. So each step gains about
/// as many bits as Y has, and a point x of the discs is within 2·‖Y·F(x)‖ of the root.
/// </summary>
internal sealed class Polisher(IEquations equations, int accuracy, CancellationToken cancellation)
{
    // Beyond this accuracy, Newton's method with its full Jacobian and quadratic convergence brings the point near first.
    private const int MostBitsPerUnknown = 200;

    private const int GuardBits = 96, LeastGain = 16;

    private readonly Evaluator<BallLane> evaluator = equations.Bind<BallLane>(accuracy + GuardBits);
    private readonly BallLane[] x = new BallLane[equations.Size], rows = new BallLane[equations.Size * (equations.Size + 2)];
    private readonly DoubleDoubleLanes[] step = new DoubleDoubleLanes[equations.Size];

    /// <summary>An accurate certificate inside the one that a lane of the test has just given; null if progress stalls.</summary>
    public CertifiedRoot? Polish(CertifiedRoot root, KrawczykOperator<DoubleDoubleLanes> test, int lane)
    {
        Magnitude[] weights = test.Radii(lane);
        Approximation near = accuracy > MostBitsPerUnknown * x.Length ? Approach(root.Center, accuracy + GuardBits) : root.Center;
        for (int i = 0; i < x.Length; i++)
        {
            x[i] = near.Coordinate<BallLane>(i, accuracy + GuardBits);
        }

        for (Magnitude last = Magnitude.Infinity; ;)
        {
            cancellation.ThrowIfCancellationRequested();
            long scale = EncloseStep(test);
            Magnitude norm = default;
            for (int i = 0; i < x.Length; i++)
            {
                norm = Magnitude.Max(norm, step[i].Size.ToMagnitude(lane).Scale(scale) / weights[i]);
            }

            if (!norm.IsFinite || norm.Scale(LeastGain) > last)
            {
                return null;
            }

            // Twice the proven distance leaves room for further refinements to fit inside.
            CertifiedRoot candidate = Certificate(weights, norm.Scale(2), root.Bits);
            if (candidate.HasAccuracy(accuracy))
            {
                return root.Contains(candidate) ? candidate : null;
            }

            last = norm;
            for (int i = 0; i < x.Length; i++)
            {
                x[i] = new((x[i].Value - step[i].Precise(lane).GetValueOrDefault().Scale(scale)).Center);
            }
        }
    }

    /// <summary>Newton iterations at precisions that double up to <paramref name="bits"/>, each with some bits to spare.</summary>
    private Approximation Approach(Approximation point, int bits)
    {
        for (int halvings = BitOperations.Log2((uint)(bits / Precisions.DoubleDoubleBits)); halvings >= 0; halvings--)
        {
            cancellation.ThrowIfCancellationRequested();
            var newton = new KrawczykOperator<BallLane>(equations, (bits >> halvings) + LeastGain);
            newton.Load(0, point);
            newton.Improve();
            point = newton.Center(0);
        }

        return point;
    }

    /// <summary>Encloses Y·F(x) / 2^scale, where the scale returned brings it into the range of doubles.</summary>
    private long EncloseStep(KrawczykOperator<DoubleDoubleLanes> test)
    {
        int size = x.Length;
        evaluator.EvaluateValues(x, rows);
        var largest = Magnitude.PowerOfTwo(-accuracy - GuardBits);
        for (int i = 0; i < size; i++)
        {
            largest = Magnitude.Max(largest, rows[(i * (size + 2)) + size].Value.AbsUpper);
        }

        for (int i = 0; i < size; i++)
        {
            step[i] = DoubleDoubleLanes.Enclose(rows[(i * (size + 2)) + size].Value.Scale(-largest.Exponent));
        }

        test.Precondition(step);
        return largest.Exponent;
    }

    private CertifiedRoot Certificate(Magnitude[] weights, Magnitude norm, int bits)
    {
        (var point, var precise, var radii) = (new Complex[x.Length], new ComplexBall[x.Length], new Magnitude[x.Length]);
        for (int i = 0; i < x.Length; i++)
        {
            (point[i], precise[i], radii[i]) = (x[i].Value.ToComplex(), x[i].Value, norm * weights[i]);
        }

        return new(new(point, precise), radii, bits, isReal: false);
    }
}
