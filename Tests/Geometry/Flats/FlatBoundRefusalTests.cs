using Radii.Geometry;

namespace Radii.Tests;

public class FlatBoundRefusalTests
{
    // Under equal weights these have the variances 8, 1/2 along x and y.
    private static readonly Interval[][] Rhombus = [[4, 0], [-4, 0], [0, 1], [0, -1]];
    private static readonly double[] Equal = [1, 1, 1, 1];
    private static readonly PlueckerSpace Lines = PlueckerSpace.Of(2, 1)!;

    [Fact]
    public void Weights_prove_their_eigenvalues_and_no_more()
    {
        Assert.InRange(WeightBound.Prove(Rhombus, Equal, 1), 0.5 - 1e-12, 0.5);
        Assert.InRange(WeightBound.Prove(Rhombus, [3, 3, 3, 3], 2), 8.5 - 1e-12, 8.5);
    }

    [Theory]
    [InlineData(-0.1, 0.1, 1)]
    [InlineData(0, 0, 0)]
    [InlineData(double.NaN, 1, 1)]
    [InlineData(double.PositiveInfinity, 1, 1)]
    public void Numbers_that_are_no_weights_prove_nothing(double first, double second, double others)
    {
        double[] weights = [first, second, others, others];
        Assert.Equal(0, WeightBound.Prove(Rhombus, weights, 2));
        Assert.False(new ConeCertificate([0, 1, 2, 3], weights, [], [], []).Proves(0.01, Lines, Rhombus, []));
    }

    [Fact]
    public void A_bound_holds_for_every_point_within_the_intervals()
    {
        Interval[][] vague = [[4, 0], [-4, 0], [0, new(0.8, 1.2)], [0, new(-1.2, -0.8)]];
        Assert.InRange(WeightBound.Prove(vague, Equal, 1), 0, 0.32);
        Assert.False(new ConeCertificate([0, 1, 2, 3], Equal, [], [], []).Proves(0.33, Lines, vague, []));
    }

    [Fact]
    public void A_certificate_proves_the_least_value_in_its_cone_and_no_more()
    {
        // The normals within 45° of the x axis, where 8x² + y²/2 is at least 4.25.
        double[][] sides = [[1, 1], [1, -1]];
        var certificate = new ConeCertificate([0, 1, 2, 3], Equal, [(0, 1)], [1.875], []);
        Assert.True(certificate.Proves(4.25 - 1e-12, Lines, Rhombus, sides));
        Assert.False(certificate.Proves(4.25, Lines, Rhombus, sides));

        // Those near the y axis have the opposite product, and would get that bound from a negative multiplier.
        Assert.False((certificate with { PairMultipliers = [-1.875] }).Proves(4, Lines, Rhombus, [[1, 1], [-1, 1]]));
    }

    [Fact]
    public void A_matrix_is_not_definite_if_one_within_its_intervals_is_not()
    {
        Assert.True(IntervalMatrices.IsPositiveDefinite([[1, 0.999999], [0.999999, 1]]));
        Assert.False(IntervalMatrices.IsPositiveDefinite([[1, new(0.9, 1)], [new(0.9, 1), 1]]));
        Assert.False(IntervalMatrices.IsPositiveDefinite([[1, 0], [0, double.NaN]]));
    }

    [Fact]
    public void A_flat_that_misses_its_lower_bound_is_not_proven()
    {
        var cloud = FineCloud.Of(new PointCloud(OuterChecks.Cube(2)), ComputeOptions.Default);
        var level = new FoundFlat(ExactFlat.At([0, 0]).Along([1, 0]), Lower: 1, Proof.Given);
        Assert.NotNull(PrintedFlat.Measure(cloud, level, 1e-9).Proof);
        Assert.Null(PrintedFlat.Measure(cloud, level with { Flat = level.Flat.Moved(new(1, 100_000_000), [0, 1]) }, 1e-9).Proof);
    }

    [Theory]
    [InlineData(4, 1, 0)]
    [InlineData(4, 2, 1)]
    [InlineData(5, 2, 5)]
    [InlineData(5, 3, 5)]
    [InlineData(5, 4, 0)]
    [InlineData(6, 3, 35)]
    [InlineData(7, 4, 140)]
    public void The_minors_of_normals_give_their_projection_and_satisfy_the_relations(int n, int j, int relations)
    {
        var random = new Random(n + j);
        Rational[][] normals = [.. Enumerable.Range(0, j).Select(_ => Enumerable.Range(0, n).Select(_ => (Rational)random.Next(-9, 10)).ToArray())];
        Rational[] minors =
        [
            .. from axes in Enumerable.Range(0, 1 << n)
               where int.PopCount(axes) == j
               select Matrices.Of(RationalField.Instance, normals.Select(row => row.Where((_, i) => ((axes >> i) & 1) != 0))).Determinant(),
        ];
        PlueckerSpace space = PlueckerSpace.Of(n, j)!;
        Assert.Equal(relations, space.Relations.Length);
        Assert.All(space.Relations, relation => Assert.True(Sum(relation).IsZero));

        Matrix<Rational> rows = Matrices.Of(RationalField.Instance, normals);
        Assert.Equal(
            rows.Transpose() * (rows * rows.Transpose()).Inverse() * rows * Vectors.Dot(minors, minors),
            Matrices.Create(RationalField.Instance, n, n, (a, b) =>
                Sum(space.Terms.Where(term => (term.A, term.B) == (a, b)).Select(term => (term.Row, term.Column, term.Sign)))));

        Rational Sum(IEnumerable<(int Row, int Column, int Sign)> terms) =>
            terms.Aggregate(Rational.Zero, (sum, term) => sum + (term.Sign * minors[term.Row] * minors[term.Column]));
    }
}
