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

    /// <summary>What is flatter, in local units, is left to the search: solving it exactly would be slow, and no different in print.</summary>
    private const double LeastThickness = 1e-25;

    /// <summary>The result if the points are a tetrahedron and the least radius in any direction is wanted; otherwise null.</summary>
    public static EnclosingCylinder? Solve(LocalCloud local, EncloseRequest request, ComputeOptions options)
    {
        if (request.ConeAxis is not null || request.Minimize != EncloseGoal.Radius || VerticesOf(local) is not { } vertices)
        {
            return null;
        }

        var simplex = new Simplex(vertices.Select(vertex => (vertex - vertices[0]).ToArray()));
        Circumscription circumscribed = simplex.Circumscribe(new() { Digits = WorkingDigits }, options);
        if (circumscribed.Proof is not { } leastThroughAll)
        {
            return null;
        }

        // The least cylinder is the thinner of the best of case (i) and the best of case (ii a).
        Cylinder throughAll = circumscribed.Smallest;
        CertifiedNumber radius = throughAll.Radius;
        if (ThinnestAlongEdge(vertices) is not var (axis, square) || square >= radius.Upper.Pow(2))
        {
            var line = new ExactLine(vertices[0] + Midpoints(throughAll.Point), Midpoints(throughAll.Direction));
            return Result(line, radius.Lower, radius.Exact, TetrahedronCase.FourContacts);
        }

        // Radii that agree to all working digits are taken for equal only if their closed forms are.
        string closedForm = Radical.Sqrt(square).ToString();
        bool isExactlyLeast = square <= radius.Lower.Pow(2) || closedForm == radius.Exact;
        Rational lower = Rational.Min(radius.Lower, RationalBounds.Sqrt(square, WorkingDigits).Lower);
        return Result(axis, lower, isExactlyLeast ? closedForm : null, TetrahedronCase.ParallelToEdge);

        EnclosingCylinder Result(ExactLine line, Rational least, string? exact, TetrahedronCase found)
        {
            bool keepDirection = found == TetrahedronCase.ParallelToEdge;
            var printed = PrintedCylinder.Measure(local, line, local.LocalLength(least), keepDirection, PrintedDigits);
            return printed.ToResult(request, least, leastThroughAll.Then("Theorem 1 for a tetrahedron"), exact, found);
        }
    }

    /// <summary>The distinct points, if they are four and span space; otherwise null.</summary>
    private static ExactVec3[]? VerticesOf(LocalCloud local)
    {
        List<int> distinct = local.Cloud.Distinct(Enumerable.Range(0, local.Cloud.Count), 5);
        if (distinct.Count != 4 || local.Extent.Y < LeastThickness)
        {
            return null;
        }

        ExactVec3[] vertices = [.. distinct.Select(local.Exact)];
        ExactVec3 normal = (vertices[1] - vertices[0]).Cross(vertices[2] - vertices[0]);
        return normal.Dot(vertices[3] - vertices[0]).IsZero ? null : vertices;
    }

    private static ExactVec3 Midpoints(ImmutableArray<CertifiedNumber> numbers) =>
        ExactVec3.From([.. numbers.Select(number => (number.Lower + number.Upper) / 2)]);

    /// <summary>The thinnest cylinder with an edge and a third vertex opposite each other, and the fourth strictly inside.</summary>
    private static (ExactLine Axis, Rational RadiusSquared)? ThinnestAlongEdge(ExactVec3[] vertices)
    {
        // Each edge ab, with the other two vertices.
        (int, int, int, int)[] edges = [(0, 1, 2, 3), (0, 2, 1, 3), (0, 3, 1, 2), (1, 2, 0, 3), (1, 3, 0, 2), (2, 3, 0, 1)];
        (ExactLine Axis, Rational RadiusSquared)? best = null;
        foreach ((int a, int b, int c, int d) in edges)
        {
            foreach ((int opposite, int inside) in new[] { (c, d), (d, c) })
            {
                ExactVec3 halfway = new Rational(1, 2) * (vertices[a] + vertices[opposite]);
                var axis = new ExactLine(halfway, vertices[b] - vertices[a]);
                Rational square = axis.DistanceSquared(vertices[a]);
                bool holdsFourth = axis.DistanceSquared(vertices[inside]) < square;
                if (holdsFourth && (best is null || square < best.Value.RadiusSquared))
                {
                    best = (axis, square);
                }
            }
        }

        return best;
    }
}
