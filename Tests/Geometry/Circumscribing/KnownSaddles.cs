using Radii.Geometry;

namespace Radii.Tests;

/// <summary>A critical cylinder in the coordinates of a <see cref="SimplexFrame"/>, to far more digits than doubles have.</summary>
/// <param name="Direction">Its direction, with 1 in the place of the chart.</param>
/// <param name="Chart">The largest coordinate of the direction.</param>
/// <param name="SquaredRadius">Its squared radius.</param>
/// <param name="Kind">Its kind.</param>
/// <param name="Unknowns">The solution of the <see cref="SaddleEquations"/>, in doubles.</param>
internal sealed record KnownSaddle(Ball[] Direction, int Chart, Ball SquaredRadius, CriticalKind Kind, double[] Unknowns);

/// <summary>The simple critical cylinders of a tetrahedron by elimination, which shares no proof with the search.</summary>
internal sealed class KnownSaddles
{
    private const int Bits = 128;

    private KnownSaddles(Simplex simplex)
    {
        Simplex = simplex;
        Frame = SimplexFrame.Of(simplex, Bits, CancellationToken.None);
        Function = new(Frame);
        Equations = new(Function);
        CriticalSet critical = simplex.Circumscribe(new() { All = true, Digits = 40 }).Critical!;
        All = [.. critical.Cylinders.Where(cylinder => cylinder.Multiplicity == 1).Select(InFrame)];
    }

    public Simplex Simplex { get; }

    public SimplexFrame Frame { get; }

    public SaddleFunction Function { get; }

    public SaddleEquations Equations { get; }

    /// <summary>The cylinders by increasing radius.</summary>
    public KnownSaddle[] All { get; }

    /// <summary>A general, a nearly regular, a flat and a long tetrahedron.</summary>
    public static KnownSaddles[] Examples() =>
    [
        new(Simplices.Parse("0 0 0; 7 1 0; 2 9 1; 3 2 8")),
        new(Simplices.Parse("0 0 0; 100 101 0; 103 0 98; 0 95 107")),
        new(Simplices.Parse("0 0 0; 900 10 0; 200 700 1; 350 -400 3")),
        new(Simplices.Parse("0 0 0; 1000 1 0; 300 9 2; 650 -3 8")),
    ];

    public Candidate? Certify(double[] unknowns, int chart) => SaddlePoint.TryCertify(Equations, unknowns, chart);

    public PreciseSaddleEquations Precise(int chart) => new(Frame, chart, Frame.Precision);

    private static Ball Enclose(CertifiedNumber number) => Ball.Between(number.Lower, number.Upper, Bits);

    private KnownSaddle InFrame(CriticalCylinder critical)
    {
        Ball[] direction = Frame.FromInput([.. critical.Cylinder.Direction.Select(Enclose)]);
        int chart = BallVector.Largest(direction);
        direction = BallVector.InChart(direction, chart);
        Ball radius = (Enclose(critical.Cylinder.Radius) * Ball.From(Simplex.Scale, Bits)).Scale(-Frame.Unit);
        return new(direction, chart, radius.Square(), critical.Kind, Unknowns(direction, chart, radius.Square()));
    }

    /// <summary>The point m is u(v) + t·v on the axis, and the last three equations are linear in t.</summary>
    private double[] Unknowns(Ball[] v, int chart, Ball squaredRadius)
    {
        Ball[] foot = [.. Frame.Quadrics.Chunk(9).Select(form => BallVector.Dot([.. form.Chunk(3).Select(row => BallVector.Dot(row, v))], v))];
        Ball[] At(Ball t) =>
        [
            .. foot.Zip(v, (u, along) => (u / BallVector.Dot(v, v)) + (t * along)),
            .. v.Select((coordinate, k) => k == chart ? squaredRadius : coordinate),
        ];

        Ball[] start = Precise(chart).Values(At(0))[3..];
        Ball[] slope = [.. Precise(chart).Values(At(1))[3..].Zip(start, (after, before) => after - before)];
        return [.. At(-BallVector.Dot(start, slope) / BallVector.Dot(slope, slope)).Select(unknown => unknown.ToDouble())];
    }
}
