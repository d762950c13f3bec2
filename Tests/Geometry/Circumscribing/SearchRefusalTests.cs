using Radii.Geometry;

namespace Radii.Tests;

/// <summary>False claims about cylinders, which the tests of the search must refuse.</summary>
public sealed class SearchRefusalTests
{
    // The tests of one class run one at a time, so they can share the scratch space in these.
    private static readonly KnownSaddles[] Examples = KnownSaddles.Examples();

    [Property(MaxTest = 100)]
    public void The_interval_equations_hold_the_precise_values_and_their_slopes(int seed)
    {
        var random = new Random(seed);
        KnownSaddles example = Examples[random.Next(Examples.Length)];
        SaddleEquations equations = example.Equations;
        int chart = random.Next(3);
        double[] from = [.. Enumerable.Range(0, 6).Select(_ => random.DoubleAt(random.Next(-20, 2)))];
        double[] to = [.. from.Select(x => x + (x * random.DoubleAt(-random.Next(30, 50))))];
        Ball[] before = example.Precise(chart).Values([.. from.Select(x => Ball.FromDouble(x, 200))]);
        Ball[] after = example.Precise(chart).Values([.. to.Select(x => Ball.FromDouble(x, 200))]);

        equations.Evaluate([.. from.Select(x => (Interval)x)], chart);
        Assert.All(equations.Values, (value, i) => value.AssertHolds(before[i].Midpoint));

        equations.Evaluate([.. from.Zip(to, (a, b) => new Interval(Math.Min(a, b), Math.Max(a, b)))], chart);
        Assert.All(equations.Jacobian.Chunk(6), (row, i) =>
        {
            Interval change = row.Select((slope, j) => slope * ((Interval)to[j] - from[j])).Aggregate((a, b) => a + b);
            change.AssertHolds((after[i] - before[i]).Midpoint);
        });
    }

    [Property(MaxTest = 50)]
    public void The_precise_slopes_lie_in_the_interval_ones(int seed)
    {
        var random = new Random(seed);
        KnownSaddles example = Examples[random.Next(Examples.Length)];
        int chart = random.Next(3);
        double[] x = [.. Enumerable.Range(0, 6).Select(_ => random.DoubleAt(random.Next(-20, 2)))];
        var rows = new BallLane[6 * 8];
        example.Precise(chart).Evaluate(Array.ConvertAll(x, value => new BallLane(Ball.FromDouble(value, 200))), default, rows);
        example.Equations.Evaluate([.. x.Select(value => (Interval)value)], chart);
        Assert.All(example.Equations.Jacobian, (slope, at) => slope.AssertHolds(rows[(at / 6 * 8) + (at % 6)].Value.Re.Midpoint));
    }

    [Fact]
    public void Directions_refined_on_many_threads_to_many_bits_agree_with_each_other_and_with_elimination()
    {
        int[] accuracies = [60, 200, 700, 1500, 4000];
        Assert.All(Examples, example =>
        {
            KnownSaddle least = example.All[0];
            AxisDirection axis = example.Certify(least.Unknowns, least.Chart)!.Axis;
            Ball[][] refined = [.. accuracies.AsParallel().AsOrdered().Select(bits => axis.Enclose(bits))];
            foreach ((Ball[] direction, int bits) in refined.Zip(accuracies))
            {
                Assert.All(direction, (x, k) => Assert.True(x.Radius < Magnitude.PowerOfTwo(3 - bits) && x.Overlaps(refined[^1][k])));
                Assert.All(example.Frame.FromInput(direction), (x, k) => Assert.True(x.Overlaps(least.Direction[k])));
            }
        });
    }

    [Fact]
    public void Every_simple_critical_cylinder_is_certified_and_refined()
    {
        foreach (KnownSaddles example in Examples)
        {
            Assert.All(example.All, saddle =>
            {
                Candidate? found = example.Certify(saddle.Unknowns, saddle.Chart);
                Assert.NotNull(found);
                Assert.True(Holds(found, saddle));

                Ball[] refined = BallVector.InChart(example.Frame.FromInput(found.Axis.Enclose(90)), saddle.Chart);
                Assert.All(refined, (ratio, k) => Assert.True(ratio.Overlaps(saddle.Direction[k])));
                Assert.All(refined, ratio => Assert.True(ratio.Radius < Magnitude.PowerOfTwo(-80)));
            });
        }
    }

    [Property(MaxTest = 400)]
    public void A_disturbed_saddle_point_is_refused_or_its_box_reaches_a_true_one(int seed)
    {
        var random = new Random(seed);
        (KnownSaddles example, KnownSaddle saddle) = Draw(random);
        double[] disturbed = [.. saddle.Unknowns];
        disturbed[random.Next(6)] *= 1 + random.DoubleAt(-random.Next(1, 54));
        Candidate? found = example.Certify(disturbed, saddle.Chart);
        Assert.True(found is null || example.All.Any(other => Holds(found, other)));
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(-1)]
    [InlineData(1e300)]
    [InlineData(double.NaN)]
    public void A_saddle_point_with_a_wrong_radius_is_refused(double factor)
    {
        KnownSaddle least = Examples[0].All[0];
        double[] claim = [.. least.Unknowns];
        claim[3 + least.Chart] *= factor;
        Assert.Null(Examples[0].Certify(claim, least.Chart));
    }

    [Fact]
    public void No_larger_cylinder_is_called_the_least_of_all()
    {
        int accepted = 0;
        foreach (KnownSaddles example in Examples)
        {
            var pruner = new BoxPruner(example.Function);
            bool IsLeast(KnownSaddle saddle) => pruner.IsLeast(example.Certify(saddle.Unknowns, saddle.Chart)!);
            Assert.DoesNotContain(example.All[1..], IsLeast);
            accepted += IsLeast(example.All[0]) ? 1 : 0;
        }

        Assert.NotEqual(0, accepted);
    }

    [Property(MaxTest = 200)]
    public void A_level_is_called_least_only_if_its_form_is_positive_in_every_direction_off_the_chart(int seed)
    {
        var random = new Random(seed);
        KnownSaddles example = Examples[random.Next(Examples.Length)];
        KnownSaddle least = example.All[0];
        Candidate claim = example.Certify(least.Unknowns, least.Chart)!;
        claim.Box[random.Next(3)] += random.DoubleAt(random.Next(-6, 0));
        claim.Box[3 + least.Chart] *= 1 + Math.Abs(random.DoubleAt(random.Next(-6, 1)));

        var form = new Interval[9];
        example.Function.Form(claim.Box.AsSpan(0, 3), claim.SquaredRadius, form);
        (int i, int j) = ((least.Chart + 1) % 3, (least.Chart + 2) % 3);
        Interval determinant = (form[4 * i] * form[4 * j]) - form[(3 * i) + j].Square();
        Assert.Equal(form[4 * i].Lower > 0 && determinant.Lower > 0, new BoxPruner(example.Function).IsLeast(claim));
    }

    [Property(MaxTest = 300)]
    public void Only_a_local_minimum_is_the_least_in_a_box_about_it(int seed)
    {
        var random = new Random(seed);
        (KnownSaddles example, KnownSaddle saddle) = Draw(random);
        int widthBits = random.Next(40);
        DirectionBox box = BoxAbout(saddle, () => Math.Abs(random.DoubleAt(-widthBits)));
        bool isLeast = new BoxPruner(example.Function).IsLeastIn(box, example.Certify(saddle.Unknowns, saddle.Chart)!);
        Assert.True(saddle.Kind == CriticalKind.Minimum || !isLeast);
    }

    [Fact]
    public void The_least_cylinder_is_the_least_in_a_small_box_about_it() => Assert.All(Examples[..2], example =>
    {
        KnownSaddle least = example.All[0];
        Candidate candidate = example.Certify(least.Unknowns, least.Chart)!;
        Assert.True(new BoxPruner(example.Function).IsLeastIn(BoxAbout(least, () => 1e-7), candidate));
    });

    [Fact]
    public void No_cylinder_is_the_least_in_a_box_that_reaches_a_smaller_one()
    {
        foreach (KnownSaddles example in Examples)
        {
            var pruner = new BoxPruner(example.Function);
            Assert.All(example.All, (larger, rank) => Assert.All(example.All[..rank], smaller =>
            {
                Ball[] ratios = BallVector.InChart(smaller.Direction, larger.Chart);
                DirectionBox box = BoxAbout(larger, () => 0);
                for (int k = 0; k < 3; k++)
                {
                    (double lower, double upper) = k == box.Chart ? box.Ranges[k] : ratios[k].ToInterval();
                    box.Ranges[k] = new(Math.Min(lower, box.Ranges[k].Lower), Math.Max(upper, box.Ranges[k].Upper));
                }

                Assert.False(pruner.IsLeastIn(box, example.Certify(larger.Unknowns, larger.Chart)!));
            }));
        }
    }

    [Property(MaxTest = 600)]
    public void No_multipliers_cut_a_cylinder_at_the_level_from_its_box(int seed)
    {
        var random = new Random(seed);
        (KnownSaddles example, KnownSaddle saddle) = Draw(random);
        int widthBits = random.Next(45);
        DirectionBox box = BoxAbout(saddle, () => random.Next(2) * Math.Abs(random.DoubleAt(-widthBits)));
        double level = saddle.SquaredRadius.ToInterval().Upper;

        // The cylinder's own point m puts it on the rim of the ellipsoid; the search's multipliers cut as deep as any.
        double[] multipliers = [.. box.Point, .. box.Point.Select(_ => random.Next(2) * random.DoubleAt(random.Next(-20, 20)))];
        if (random.Next(2) == 0)
        {
            var relaxation = new Relaxation(example.Function);
            relaxation.Solve(box, level, CancellationToken.None);
            multipliers = relaxation.Multipliers;
        }

        Assert.True(new BoxPruner(example.Function).Contract(box, level, multipliers));
        Assert.All(box.Ranges, (range, k) => range.AssertHolds(saddle.Direction[k].Midpoint));
    }

    [Fact]
    public void A_box_is_dropped_below_its_least_radius_but_not_by_undefined_multipliers()
    {
        KnownSaddle least = Examples[0].All[0];
        var pruner = new BoxPruner(Examples[0].Function);
        double level = 0.99 * least.SquaredRadius.ToDouble();
        Assert.False(pruner.Contract(BoxAbout(least, () => 1e-3), level, [.. least.Unknowns[..3], 10, 10, 10]));
        foreach (double undefined in new[] { double.NaN, double.PositiveInfinity, double.MaxValue })
        {
            Assert.True(pruner.Contract(BoxAbout(least, () => 1e-3), 2 * level, [undefined, 0, 0, 10, 10, 10]));
            Assert.True(pruner.Contract(BoxAbout(least, () => 1e-3), 2 * level, [.. least.Unknowns[..3], undefined, undefined, undefined]));
        }
    }

    [Property(MaxTest = 200)]
    public void A_singular_matrix_is_not_called_positive_definite(int seed)
    {
        var random = new Random(seed);
        int n = random.Next(2, 7);

        // The Gram matrix of n vectors in dimension n − 1, which doubles hold exactly.
        double[][] vectors = [.. Enumerable.Range(0, n).Select(_ => Enumerable.Range(1, n - 1).Select(_ => (double)random.Next(-999, 999)).ToArray())];
        Interval[] gram = [.. vectors.SelectMany(a => vectors.Select(b => (Interval)SmallMatrix.Dot(a, b)))];
        Interval[] definite = [.. gram.Select((entry, at) => at % (n + 1) == 0 ? entry + 1 : entry)];
        Assert.False(SmallMatrix.TryFactor(gram, n, n));
        Assert.True(SmallMatrix.TryFactor(definite, n, n));
    }

    [Fact]
    public void An_edge_that_is_not_critical_is_neither_recognised_nor_called_the_least()
    {
        Simplex simplex = Examples[1].Simplex;
        Assert.All(simplex.AllEdges().Select(AxisDirection.Of), edge =>
        {
            Assert.Null(Recognition.Recognize(simplex, edge.Enclose(128)));
            Assert.False(ExactCylinder.Along(simplex, edge.Exact!).IsLeast(CancellationToken.None));
        });
    }

    private static (KnownSaddles Example, KnownSaddle Saddle) Draw(Random random)
    {
        KnownSaddles example = Examples[random.Next(Examples.Length)];
        return (example, example.All[random.Next(example.All.Length)]);
    }

    private static bool Holds(Candidate candidate, KnownSaddle saddle)
    {
        static bool Within(Interval range, Ball value) =>
            value.IsFinite && range.Lower.Exactly() <= value.Upper && value.Lower <= range.Upper.Exactly();

        Ball[] ratios = BallVector.InChart(saddle.Direction, candidate.Chart);
        return Within(candidate.SquaredRadius, saddle.SquaredRadius)
            && Enumerable.Range(0, 3).All(k => Within(candidate.Ratio(k, candidate.Chart), ratios[k]));
    }

    /// <summary>A box that holds the direction of a cylinder, with a margin drawn for each side.</summary>
    private static DirectionBox BoxAbout(KnownSaddle saddle, Func<double> margin)
    {
        Interval Range(Ball ratio, int k) => k == saddle.Chart ? 1 : ratio.ToInterval() + new Interval(-margin(), margin());
        return new(saddle.Chart, [.. saddle.Direction.Select(Range)], saddle.Unknowns[..3]);
    }
}
