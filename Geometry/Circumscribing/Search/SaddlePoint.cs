namespace Radii.Geometry;

/// <summary>The direction of a solution of the <see cref="SaddleEquations"/> that passed Krawczyk's test.</summary>
internal sealed class SaddlePoint(SimplexFrame frame, int chart, CertifiedRoot root, Contraction<IntervalLane> contraction) : AxisDirection
{
    // Unknowns that are exactly zero, as by symmetry, get their radii from one another, one round at a time.
    private const int Inflations = 6;

    // Far below any unknown of a simplex that doubles can search, and far above underflow.
    private const double LeastRadius = 1e-250;

    /// <summary>Proves that there is just one solution in a small box about an approximation.</summary>
    public static Candidate? TryCertify(SaddleEquations equations, double[] approximation, int chart)
    {
        var test = new KrawczykOperator<IntervalLane>(equations.Bind(chart), approximation.Length, Precisions.DoubleBits);
        var center = new Approximation(Array.ConvertAll(approximation, x => new Complex(x, 0)));
        test.Load(0, center);
        if (test.Prove(equations.InverseAt(approximation, chart), LeastRadius, Inflations) == 0)
        {
            return null;
        }

        var root = new CertifiedRoot(center, test.Radii(0), Precisions.DoubleBits, isReal: true);
        var box = new Interval[approximation.Length];
        for (int i = 0; i < box.Length; i++)
        {
            box[i] = approximation[i] + new Interval(-root.Error(i), root.Error(i));
        }

        return new(box, chart, new SaddlePoint(equations.Function.Frame, chart, root, test.Contraction(0)));
    }

    /// <summary>If refinement stalls, the enclosure is wider than was asked for.</summary>
    public override Ball[] Enclose(int bits, CancellationToken cancellationToken = default)
    {
        SimplexFrame sharp = frame.Sharpened(bits, cancellationToken);
        var polisher = new Polisher(precision => new PreciseSaddleEquations(sharp, chart, precision), bits, sharp.Precision - bits, cancellationToken);
        Ball[]? direction = null;
        foreach ((ComplexBall[] center, Magnitude[] errors) in polisher.Narrow(root, contraction))
        {
            direction = Direction(i => center[i].Re.Widen(errors[i]), sharp.Precision);
            if (Array.TrueForAll(direction, x => x.Radius <= Magnitude.PowerOfTwo(-bits)))
            {
                break;
            }
        }

        return sharp.ToInput(direction ?? Direction(i => root.Box()[i].Re, sharp.Precision));
    }

    /// <summary>The second half of the unknowns, with 1 in the place of the chart.</summary>
    private Ball[] Direction(Func<int, Ball> unknown, int precision)
    {
        int n = frame.Dimension;
        var direction = new Ball[n];
        for (int k = 0; k < n; k++)
        {
            direction[k] = k == chart ? new(1, 0, precision) : unknown(n + k);
        }

        return direction;
    }
}
