namespace Radii.Geometry;

/// <summary>
/// The smallest cylinder round a tetrahedron, by Brandenberg and Theobald's Theorem 1.
/// </summary>
/// <remarks>
/// Either all four vertices touch, and the cylinder is a smallest circumscribing one; or one is strictly inside, and it is
/// locally smallest for the triangle of the others. Turning its axis towards the triangle's plane compresses the
/// projection, and within the plane the width is strictly concave between edge directions. So the axis is then parallel
/// to an edge, and of the theorem's special cases only (ii a) gives minima.
/// </remarks>
internal static class TetrahedronEnclosing
{
    /// <summary>The digits of the circumscribing cylinder: enough to place the axis of a slender tetrahedron.</summary>
    private const int WorkingDigits = 50;

    /// <summary>The places of the printed axis, so that its rounding does not show in the radius.</summary>
    private const int PrintedDigits = CertifiedNumber.DefaultDigits + 4;

    /// <summary>The result if the distinct points are the vertices of a tetrahedron; otherwise null.</summary>
    public static EnclosingCylinder? Solve(LocalCloud local, ComputeOptions options)
    {
        List<int> distinct = local.Cloud.Distinct(Enumerable.Range(0, local.Cloud.Count), 5);

        // What is flat to double-double is left to the search: its exact solution would be slow, and no different in print.
        if (distinct.Count != 4 || local.Extent.Y < 1e-25)
        {
            return null;
        }

        ExactVec3[] vertices = [.. distinct.Select(local.Exact)];
        if ((vertices[1] - vertices[0]).Cross(vertices[2] - vertices[0]).Dot(vertices[3] - vertices[0]).IsZero)
        {
            return null;
        }

        Circumscription through = new Simplex(vertices.Select(vertex => (vertex - vertices[0]).ToArray())).Circumscribe(new() { Digits = WorkingDigits }, options);
        if (!through.Proven)
        {
            return null;
        }

        CertifiedNumber radius = through.Smallest.Radius;
        if (ThinnestAlongEdge(vertices) is not var (axis, square) || square >= radius.Upper.Pow(2))
        {
            return Report(new(vertices[0] + Middle(through.Smallest.Point), Middle(through.Smallest.Direction)), radius.Lower, radius.Exact, TetrahedronCase.FourContacts);
        }

        // Radii that agree to all working digits are taken for equal only if their closed forms are.
        string closedForm = Radical.Sqrt(square).ToString();
        Rational lower = Rational.Min(radius.Lower, PrintedCylinder.Root(square, WorkingDigits).Lower);
        return Report(axis, lower, square <= radius.Lower.Pow(2) || closedForm == radius.Exact ? closedForm : null, TetrahedronCase.ParallelToEdge);

        EnclosingCylinder Report(ExactLine line, Rational least, string? exact, TetrahedronCase found) =>
            new PrintedCylinder(local, line, (least / local.Unit).ToDouble(), keepDirection: found == TetrahedronCase.ParallelToEdge, PrintedDigits)
                .Report(EncloseGoal.Radius, least, proven: true, exact, found);

        static ExactVec3 Middle(ImmutableArray<CertifiedNumber> numbers) => ExactVec3.From([.. numbers.Select(number => (number.Lower + number.Upper) / 2)]);
    }

    /// <summary>The thinnest cylinder with an edge and a third vertex opposite each other, and the fourth strictly inside.</summary>
    private static (ExactLine Axis, Rational RadiusSquared)? ThinnestAlongEdge(ExactVec3[] vertices)
    {
        (ExactLine Axis, Rational RadiusSquared)? best = null;
        foreach ((int a, int b, int c, int d) in new[] { (0, 1, 2, 3), (0, 2, 1, 3), (0, 3, 1, 2), (1, 2, 0, 3), (1, 3, 0, 2), (2, 3, 0, 1) })
        {
            foreach ((int opposite, int inside) in new[] { (c, d), (d, c) })
            {
                var axis = new ExactLine(new Rational(1, 2) * (vertices[a] + vertices[opposite]), vertices[b] - vertices[a]);
                Rational square = axis.DistanceSquared(vertices[a]);
                if (axis.DistanceSquared(vertices[inside]) < square && (best is null || square < best.Value.RadiusSquared))
                {
                    best = (axis, square);
                }
            }
        }

        return best;
    }
}
