using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using Radii.Geometry;

namespace Radii.Tests;

public class MixedVolumeTests
{
    [Theory]
    [InlineData(2, 6)]
    [InlineData(3, 36)]
    [InlineData(4, 150)]
    [InlineData(5, 540)]
    [InlineData(6, 1806)]
    [InlineData(7, 5796)]
    [InlineData(8, 18150)]
    public void Lagrange_systems_have_the_volumes_of_the_paper(int dimension, int volume)
    {
        var random = new Random(dimension);
        var simplex = Simplex.Of(Enumerable.Range(0, dimension + 1).Select(_ => Enumerable.Range(0, dimension).Select(_ => random.NextInt64(-99, 100)).ToArray()));
        Assert.Equal(volume, new CylinderEquations(simplex).LagrangeSystem().MixedVolume());
    }

    [Theory]
    [InlineData(4, 16)]
    [InlineData(7, 924)]
    [InlineData(10, 35940)]
    public void Cyclic_systems_have_their_known_volumes(int size, int volume) => Assert.Equal(volume, Families.Cyclic(size).MixedVolume());

    [Theory]
    [InlineData("x^7 - x^3", "4")]
    [InlineData("x*y\nx + y - 1", "0")]
    [InlineData("x*y - 1\nx^2*y^2 - 3", "0")]
    [InlineData("x + y + 1\n5", "0")]
    [InlineData("x^1000000000 + y + 1\ny^1000000000 + z + 1\nz^1000000000 + x + 1", "1000000000000000000000000000")]
    public void Flat_and_huge_polytopes_are_exact(string text, string volume) =>
        Assert.Equal(BigInteger.Parse(volume, CultureInfo.InvariantCulture), SystemReader.Parse(text).MixedVolume());

    [Property]
    public void Plane_volumes_follow_from_areas(int seed)
    {
        PolynomialSystem system = RandomSystem(new Random(seed), 2, 9);
        int[][] first = system.Polynomials[0].Support(), second = system.Polynomials[1].Support();
        int[][] sum = [.. from p in first from q in second select new[] { p[0] + q[0], p[1] + q[1] }];
        Assert.Equal((TwiceArea(sum) - TwiceArea(first) - TwiceArea(second)) / 2, system.MixedVolume(new ComputeOptions { Seed = seed }));
    }

    [Fact]
    public void Coarse_heights_are_refused_or_give_the_right_volume()
    {
        int[][][] supports = [.. Families.Cyclic(5).Polynomials.Select(p => p.Support())];
        BigInteger?[] volumes = [.. Enumerable.Range(0, 300).Select(seed => MixedSubdivision.Of(new LiftedSupports(supports, 3 + (seed % 8), new Random(seed)), null, ComputeOptions.Default)?.Volume)];
        Assert.Equal([null, 70], volumes.Distinct().Order());
    }

    [PeerProperty("phc", MaxTest = 12)]
    public void Volumes_agree_with_PHCpack(int seed)
    {
        var random = new Random(seed);
        PolynomialSystem system = RandomSystem(random, random.Next(3, 6), 4);
        system = new(system.Ring, system.Polynomials.Select((p, i) => p + 100 + (100 * system.Ring.Variable(i))));
        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        try
        {
            string input = Path.Combine(folder.FullName, "in"), output = Path.Combine(folder.FullName, "out");
            File.WriteAllText(input, SystemWriter.Write(system, ExportFormat.Phcpack));

            // The answers choose MixedVol, with no start system, stable volume or cell file.
            Peer.Run("phc", "4\n0\nn\nn\n", "-m", input, output);
            string volume = Regex.Match(File.ReadAllText(output), @"common mixed volume : (\d+)").Groups[1].Value;
            Assert.Equal(BigInteger.Parse(volume, CultureInfo.InvariantCulture), system.MixedVolume());
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    [Fact]
    public void The_command_gives_both_bounds()
    {
        JsonElement result = Tool.Json("x*y + x + 1\nx*y + y + 2", "mixed-volume", "-");
        Assert.Equal((2, 4, true), (result.GetProperty("mixedVolume").GetInt32(), result.GetProperty("bezout").GetInt32(), result.GetProperty("proven").GetBoolean()));
    }

    [Theory]
    [InlineData("x + y", "as many polynomials as variables")]
    [InlineData("x + y\nx - x", "polynomial 2 is zero")]
    public void The_command_names_what_is_unfit(string text, string cause)
    {
        Outcome outcome = Tool.Run(text, "mixed-volume", "-");
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(cause, outcome.Error, StringComparison.Ordinal);
    }

    private static PolynomialSystem RandomSystem(Random random, int size, int degree)
    {
        PolynomialRing ring = Randoms.Ring(size);
        return new(ring, Enumerable.Range(0, size).Select(_ => random.Polynomial(ring, random.Next(1, 9), degree)).Select(p => p.IsZero ? ring.One : p));
    }

    /// <summary>The shoelace formula over the hull's edges: the pairs with all points on their left, or between them.</summary>
    private static int TwiceArea(int[][] points)
    {
        (int X, int Y)[] all = [.. points.Select(p => (p[0], p[1])).Distinct()];
        return (from p in all
                from q in all
                where all.All(r => (((q.X - p.X) * (r.Y - p.Y)) - ((q.Y - p.Y) * (r.X - p.X))) is var side
                    && (side > 0 || (side == 0 && ((r.X - p.X) * (r.X - q.X)) + ((r.Y - p.Y) * (r.Y - q.Y)) <= 0)))
                select (p.X * q.Y) - (p.Y * q.X)).Sum();
    }
}
