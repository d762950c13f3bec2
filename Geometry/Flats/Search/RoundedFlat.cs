namespace Radii.Geometry;

/// <summary>A flat in doubles.</summary>
/// <param name="Centre">One of its points.</param>
/// <param name="Frame">An orthonormal basis of space: first its directions, then its normals.</param>
/// <param name="Dimension">The number of its directions.</param>
internal sealed record RoundedFlat(double[] Centre, double[][] Frame, int Dimension)
{
    /// <summary>The flat of least squares for weighted points.</summary>
    public static RoundedFlat Fitted(IReadOnlyList<double[]> points, double[] weights, int dimension) =>
        new(Doubles.Combine(weights, points), Doubles.Eigen(Doubles.Covariance(points, weights)).Vectors, dimension);

    /// <summary>The coordinates of a point in the frame.</summary>
    public double[] Coordinates(double[] point) => Doubles.Apply(Frame, ExactVectors.Subtract(point, Centre));

    public double DistanceSquared(double[] point)
    {
        double square = 0;
        for (int normal = Dimension; normal < Frame.Length; normal++)
        {
            double height = 0;
            for (int axis = 0; axis < point.Length; axis++)
            {
                height += Frame[normal][axis] * (point[axis] - Centre[axis]);
            }

            square += height * height;
        }

        return square;
    }

    /// <summary>
    /// The graph over this flat of an affine map to its normals. The map is a multiple of the step, which has one row of
    /// slopes for each direction, and then one of shifts.
    /// </summary>
    public RoundedFlat Moved(double[] step, double factor)
    {
        double[][] frame = Array.ConvertAll(Frame, row => row.ToArray());
        double[] centre = [.. Centre];
        for (int direction = 0, at = 0; direction <= Dimension; direction++)
        {
            for (int normal = Dimension; normal < Frame.Length; normal++)
            {
                Doubles.AddMultiple(direction < Dimension ? frame[direction] : centre, factor * step[at++], Frame[normal]);
            }
        }

        return new(centre, Doubles.Orthonormalize(frame), Dimension);
    }
}
