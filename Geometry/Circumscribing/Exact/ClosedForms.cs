namespace Radii.Geometry;

/// <summary>The circumscribing cylinder with a direction that is known in square roots.</summary>
internal static class ClosedForms
{
    public static Radical SquaredRadius(Simplex simplex, Radical[] direction)
    {
        Radical[] u = Offset(simplex, direction);
        return Dot(u, u);
    }

    /// <summary>The unit direction whose first coordinate that is not zero is positive, and the axis point nearest the centroid.</summary>
    public static (Radical[] Direction, Radical[] Point) Axis(Simplex simplex, Radical[] v)
    {
        int n = v.Length;
        Radical length = Dot(v, v), factor = Array.Find(v, x => !x.IsZero)!.Sign * Radical.Sqrt(length) / length, along = 0;
        foreach (BigInteger[] edge in simplex.Edges)
        {
            along += Dot(v, Lift(edge));
        }

        along /= length * (Rational)((n + 1) * simplex.Scale);
        Radical[] point = Offset(simplex, v);
        for (int j = 0; j < n; j++)
        {
            point[j] += (along * v[j]) + simplex.Vertices[n][j];
        }

        return (Array.ConvertAll(v, x => x * factor), point);
    }

    /// <summary>The vector from the last vertex to the nearest point of the axis.</summary>
    private static Radical[] Offset(Simplex simplex, Radical[] v)
    {
        Radical inverse = 1 / Dot(v, v), divisor = new Rational(1, 2 * simplex.Determinant * simplex.Scale);
        Radical[] u = Array.ConvertAll(v, _ => (Radical)0);
        for (int i = 0; i < v.Length; i++)
        {
            Radical height = Dot(v, Lift(simplex.Edges[i])), weight = ((Rational)simplex.SquaredLengths[i] - (height * height * inverse)) * divisor;
            for (int j = 0; j < u.Length; j++)
            {
                u[j] += weight * (Rational)simplex.Normals[i][j];
            }
        }

        return u;
    }

    private static Radical[] Lift(BigInteger[] vector) => Array.ConvertAll(vector, x => (Radical)(Rational)x);

    private static Radical Dot(Radical[] left, Radical[] right) => left.Zip(right, (a, b) => a * b).Aggregate((a, b) => a + b);
}
