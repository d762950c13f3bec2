namespace Radii.Tests;

public class TrackerTests
{
    private static readonly ComputeOptions Serial = new() { Threads = 1 };

    [Fact]
    public void Finds_and_certifies_the_roots_though_two_paths_diverge()
    {
        PolynomialEquations equations = Equations("x^2 + y^2 + z^2 - 4\nx*y - z + 1/3\nx^3 - y*z - 1");
        List<CertifiedRoot> roots = Solve(equations, 12, Precisions.DoubleBits);
        Assert.Equal(10, roots.Count);
        Assert.All(Krawczyk.Refine(equations, roots, 700, Serial), root =>
        {
            ComplexBall[] box = root.Box();
            ComplexBall residual = (box[0] * box[0]) + (box[1] * box[1]) + (box[2] * box[2]) - 4;
            Assert.False(residual.ExcludesZero);
            Assert.True(residual.Radius.Log2 < -690);
        });
    }

    [Theory]
    [InlineData(10, 53)]
    [InlineData(30, 100)]
    [InlineData(70, 400)]
    public void Raises_the_precision_to_part_close_roots(int gap, int bits)
    {
        // The roots are 1 ± 2^-gap and 1 ± 2^-gap·i.
        Assert.Equal([true, true], Solve(Equations($"(x - 1)^2 - 1/4^{gap}\ny - x"), 2, bits).Select(root => root.IsReal));
        Assert.Equal([false, false], Solve(Equations($"(x - 1)^2 + 1/4^{gap}\ny - x"), 2, bits).Select(root => root.IsReal));
    }

    [Fact]
    public void Certifies_no_multiple_root() => Assert.Single(Solve(Equations("(x - 1)^2*(x + 2)\ny - x"), 3, 200));

    [Fact]
    public void Ends_do_not_depend_on_threads_or_on_the_range()
    {
        var homotopy = new TotalDegreeHomotopy(Equations("x^5 + y*z - 1\ny^5 - x*z^2 + 2\nz^5 + x^2*y - 3*y"), new Random(1));
        PathEnd[] all = PathTracker.Track(homotopy, 0, 125, 53, Serial), part = PathTracker.Track(homotopy, 7, 100, 53, new ComputeOptions { Threads = 3 });
        Assert.Equal(all[7..107].SelectMany(end => end.Point), part.SelectMany(end => end.Point));
    }

    [Theory]
    [InlineData(60)]
    [InlineData(300)]
    [InlineData(3000)]
    public void Refined_boxes_hold_the_root(int bits)
    {
        PolynomialEquations equations = Equations("9*x^2 - 1\n49*y^2 + 36*x^2");
        List<CertifiedRoot> roots = Solve(equations, 4, Precisions.DoubleBits);
        Assert.Equal(4, roots.Count);
        foreach (ComplexBall[] box in Krawczyk.Refine(equations, roots, bits, Serial).Select(root => root.Box()))
        {
            Assert.True(box[0].Re.Abs().Contains(new Rational(1, 3)) && box[0].Im.Contains(0));
            Assert.True(box[1].Im.Abs().Contains(new Rational(2, 7)) && box[1].Re.Contains(0));
            Assert.All(box, coordinate => Assert.True(coordinate.Accuracy > bits - 1));
        }
    }

    [Fact]
    public void Close_roots_keep_apart_when_refined()
    {
        PolynomialEquations equations = Equations("(3*x - 1)^2 - 1/4^70\ny - x");
        Assert.Equal(2, CertifiedRoot.Distinct(Krawczyk.Refine(equations, Solve(equations, 2, 400), 500, Serial)).Count);
    }

    [Fact]
    public void Repeated_roots_are_dropped()
    {
        PolynomialEquations equations = Equations("x^2 - 2");
        Approximation[] points = [new([Math.Sqrt(2)]), new([-Math.Sqrt(2)]), new([new Complex(Math.Sqrt(2) + 1e-12, 1e-13)]), new([0.0])];
        CertifiedRoot?[] roots = Krawczyk.Certify(equations, points, 200, Serial);
        Assert.Null(roots[3]);
        Assert.Equal(roots[..2], CertifiedRoot.Distinct(roots));
    }

    private static PolynomialEquations Equations(string text)
    {
        Polynomial[] polynomials = [.. SystemReader.Parse(text).Polynomials];
        return new(new SparseLayout([.. polynomials.Select(p => p.Support())]), [.. polynomials.SelectMany(p => p.Coefficients)]);
    }

    private static List<CertifiedRoot> Solve(PolynomialEquations equations, int paths, int bits)
    {
        PathEnd[] ends = PathTracker.Track(new TotalDegreeHomotopy(equations, new Random(1)), 0, paths, bits, Serial);
        return CertifiedRoot.Distinct(Krawczyk.Certify(equations, ends, bits, Serial));
    }
}
