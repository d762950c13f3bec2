namespace Radii.Tests;

public class RegularRootsTests
{
    private static readonly ComputeOptions Quick = new() { Prove = false };

    [Theory]
    [InlineData("katsura", 8, 256, 84, true)]
    [InlineData("eco", 10, 256, 16, false)]
    [InlineData("cyclic", 6, 156, 24, false)]
    public void Finds_all_roots_of_known_systems(string family, int size, int count, int real, bool reachesBezout)
    {
        PolynomialSystem system = family switch { "katsura" => Families.Katsura(size), "eco" => Families.Eco(size), _ => Families.Cyclic(size) };
        RegularRoots roots = RegularRoots.Find(system, count, Quick)!;
        Assert.Equal((real, reachesBezout), (Enumerable.Range(0, count).Count(roots.IsReal), roots.ReachesBezout));
    }

    [Fact]
    public void Polyhedral_paths_reach_zero_coordinates()
    {
        PolynomialSystem eco = Families.Eco(9);
        PolynomialSystem moved = new(eco.Ring, eco.Polynomials.SetItem(8, eco.Polynomials[8] * eco.Ring.Variable(0)));
        int count = (int)moved.Degree(Quick).Degree;
        ComplexBall[][] boxes = RegularRoots.Find(moved, count, Quick)!.Boxes([.. Enumerable.Range(0, count)], 60, Quick);
        Assert.Equal(count - 128, boxes.Count(box => !box[0].ExcludesZero));
        Assert.True(count > 128);
    }

    [Property(MaxTest = 25)]
    public void Finds_as_many_roots_as_the_degree_whatever_the_scale(int seed)
    {
        var random = new Random(seed);
        PolynomialRing ring = Randoms.Ring(random.Next(2, 5));
        Polynomial[] scaled = [.. ring.Variables.Select(name => ring.Variable(name) * new Rational(10, 1).Pow(random.Next(-30, 31)))];
        Polynomial Equation(int i) => random.Polynomial(ring, 6, 3, 999) + (random.Polynomial(ring, 2, 3, 999) * 1000) + ring.Variable(i).Pow(2) + random.Next(1, 9999);
        var unscaled = new PolynomialSystem(ring, Enumerable.Range(0, scaled.Length).Select(Equation));
        var system = new PolynomialSystem(ring, unscaled.Polynomials.Select(equation => equation.Substitute(scaled)));
        int count = (int)system.In(ring.WithCharacteristic(int.MaxValue)).Degree(Quick).Degree;
        if (RegularRoots.Find(system, count, Quick with { Seed = seed }) is not { } roots)
        {
            // A rare system has a root whose cube doubles can hardly hold, and is left to the univariate representation.
            Assert.Contains(unscaled.Solve().Solutions.SelectMany(root => root.Coordinates), x => x.ToComplex().Magnitude > 1e90);
            return;
        }

        foreach (ComplexBall[] box in roots.Boxes([.. Enumerable.Range(0, count)], 120, Quick))
        {
            Assert.All(system.Polynomials, polynomial => Assert.False(polynomial.Enclose(box).ExcludesZero));
        }
    }

    [Theory]
    [InlineData("(x^2 + y - 3)^2*(x - y)\ny^3 - x - 1", 15)]
    [InlineData("x^3 - x^2*y\ny^4 - 2", 12)]
    [InlineData("x^2 - 2\ny^2 - 3", 3)]
    [InlineData("x*y - 1\nx - 2", 2)]
    [InlineData("x^2 - 2\ny^2 - 3\nx*y - x*y", 4)]
    public void Gives_up_on_multiple_roots_wrong_counts_and_unfit_systems(string text, int count) => Assert.Null(RegularRoots.Find(SystemReader.Parse(text), count, Quick));

    [Fact]
    public void Notices_cancellation() =>
        Assert.ThrowsAny<OperationCanceledException>(() => RegularRoots.Find(Families.Katsura(8), 256, new ComputeOptions { CancellationToken = new(canceled: true) }));
}
