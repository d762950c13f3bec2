namespace Radii.Geometry;

/// <summary>The smallest cylinder in four or more dimensions: the best flat of dimension 1, cut to the points.</summary>
internal static class HigherEnclosing
{
    public static EnclosingCylinder Solve(PointCloud points, EncloseRequest request, SearchLimit limit, ComputeOptions options)
    {
        var cloud = FineCloud.Of(points, options);
        bool isFixed = request.HasCone;
        FoundFlat found = isFixed
            ? SmallestBall.Solve(cloud, ExactFlat.At(points[0]).Along([.. request.Axis]), limit, options)
            : LeastFlat.Find(AffineHull.Of(cloud), dimension: 1, request.Tolerance, limit, options);
        (Rational low, Rational high) = Ends(cloud, found.Flat);
        ExactFlat centred = found.Flat.Moved((low + high) / 2, Direction(found.Flat));
        var printed = PrintedFlat.Measure(cloud, found with { Flat = centred }, request.Tolerance, keepDirections: isFixed);

        // Rounding moved the centre, so the length is twice the reach to the farther end.
        Rational[] direction = Direction(printed.Flat);
        (low, high) = Ends(cloud, printed.Flat);
        Rational reach = Rational.Max(high, -low);
        Rational lengthSquared = 4 * reach * reach * ExactVectors.Dot(direction, direction);
        var length = RationalBounds.Sqrt(lengthSquared, CertifiedNumber.DefaultDigits);

        var cylinder = new Cylinder(printed.Radius, printed.Directions[0], printed.Point);
        int across = points.Dimension - 1;
        var product = new RationalBounds(
            printed.Radius.Lower.Pow(across) * length.Lower, printed.Radius.Upper.Pow(across) * length.Upper);
        return new(points, request, cylinder, length, product, printed.Contacts)
        {
            Proof = printed.Proof,
            Tilt = request.Axis.IsDefaultOrEmpty ? null : Degrees(direction, [.. request.Axis]),
        };
    }

    private static Rational[] Direction(ExactFlat line) => ExactFlat.Fractions(line.Directions[0]);

    /// <summary>The least and the greatest multiple of a line's direction at which a point lies beside it.</summary>
    private static (Rational Low, Rational High) Ends(FineCloud cloud, ExactFlat line)
    {
        Rational[] direction = Direction(line);
        List<int> all = [.. Enumerable.Range(0, cloud.Points.Count)];
        (Rational start, Rational square) = (ExactVectors.Dot(direction, line.Point), ExactVectors.Dot(direction, direction));
        Rational top = cloud.Highest(direction, all).Height;
        Rational bottom = -cloud.Highest(Array.ConvertAll(direction, value => -value), all).Height;
        return ((bottom - start) / square, (top - start) / square);
    }

    private static double Degrees(Rational[] first, Rational[] second)
    {
        Rational squares = ExactVectors.Dot(first, first) * ExactVectors.Dot(second, second);
        Rational cosineSquared = ExactVectors.Dot(first, second).Pow(2) / squares;
        double sine = Math.Sqrt((1 - cosineSquared).ToDouble());
        return double.RadiansToDegrees(Math.Atan2(sine, Math.Sqrt(cosineSquared.ToDouble())));
    }
}
