using Radii.Geometry;

namespace Radii.Tests;

/// <summary>Random clouds, and checks of cylinders that share no code with the search.</summary>
internal static class Clouds
{
    /// <summary>A cloud that may be long, flat, or on a small grid where ties abound.</summary>
    public static Rational[][] Cloud(this Random random, int count, int dimension = 3)
    {
        int grid = random.GetItems([2, 5, 1000], 1)[0];
        Rational[] sizes = [.. Enumerable.Range(0, dimension).Select(_ => random.GetItems<Rational>([1, 1, 1, 7, new(1, 1000)], 1)[0])];
        return [.. Enumerable.Range(0, count).Select(_ => sizes.Select(size => size * random.Next(-grid, grid + 1)).ToArray())];
    }

    /// <summary>An exact rigid motion: two reflections and a long shift.</summary>
    public static Rational[][] Moved(this Random random, Rational[][] points)
    {
        for (int i = 0; i < 2; i++)
        {
            Rational[] normal = [.. points[0].Select(_ => (Rational)random.Next(1, 30))];
            int shift = random.Next(5_000_000);
            points = [.. points.Select(p => p.Select((x, k) => x - (2 * Vectors.Dot(p, normal) / Vectors.Dot(normal, normal) * normal[k]) + shift).ToArray())];
        }

        return points;
    }

    /// <summary>Checks in exact arithmetic that the cylinder holds every point with the digits that it prints.</summary>
    public static void AssertContains(EnclosingCylinder result, IEnumerable<IEnumerable<Rational>> points)
    {
        Rational[] direction = [.. result.Cylinder.Direction.Select(Printed)], centre = [.. result.Cylinder.Point.Select(Printed)];
        Rational radius = Printed(result.Cylinder.Radius), length = Printed(result.Length);
        Assert.Equal(1, Vectors.Dot(direction, direction).ToDouble(), 1e-13);
        foreach (IEnumerable<Rational> point in points)
        {
            Rational[] offset = [.. point.Select((x, k) => x - centre[k])];
            Rational along = Vectors.Dot(offset, direction).Pow(2) / Vectors.Dot(direction, direction);
            Assert.True(Vectors.Dot(offset, offset) - along <= radius * radius && 4 * along <= length * length);
        }

        static Rational Printed(CertifiedNumber number) => Rational.Parse(number.ValueText);
    }

    /// <summary>The radius and length in one direction, by trying the circle of every pair and triple.</summary>
    public static (double Radius, double Length) Naive(PointCloud cloud, Vec3 direction)
    {
        (Vec3 first, Vec3 second) = direction.Perpendiculars();
        Vec3[] points = [.. Enumerable.Range(0, cloud.Count).Select(i => Vec3.From(cloud.Rounded(i)))];
        Complex[] seen = [.. points.Select(p => new Complex(p.Dot(first), p.Dot(second)))];
        double radius = double.MaxValue;
        for (int i = 0; i < seen.Length; i++)
        {
            for (int j = 0; j < i; j++)
            {
                for (int k = 0; k <= j; k++)
                {
                    Complex ratio = (seen[k] - seen[i]) / (seen[j] - seen[i]);
                    Complex centre = seen[i] + ((seen[j] - seen[i]) * (k == j ? 0.5 : (ratio - (ratio * Complex.Conjugate(ratio))) / new Complex(0, 2 * ratio.Imaginary)));
                    radius = Complex.IsFinite(centre) ? Math.Min(radius, seen.Max(p => (p - centre).Magnitude)) : radius;
                }
            }
        }

        return (radius, points.Max(direction.Dot) - points.Min(direction.Dot));
    }
}
