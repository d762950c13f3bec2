namespace Radii.Geometry;

/// <summary>What measuring a cylinder needs of a simplex. The last vertex is the origin, and the pᵢ are the edges from it.</summary>
internal abstract class AxisGauge
{
    public abstract int Dimension { get; }

    /// <summary>See <see cref="Simplex.Thinness"/>.</summary>
    public abstract int Thinness { get; }

    public static AxisGauge Of(Simplex simplex) => new RationalGauge(simplex);

    /// <summary>The radius along a unit direction v, and the point of the axis nearest the centroid.</summary>
    public (Ball Radius, Ball[] Point) Along(Ball[] v)
    {
        int n = Dimension;
        int bits = v[0].Precision;
        Ball[] heights = Heights(v);

        // The point u of the axis nearest the origin satisfies 2·pᵢ·u = pᵢ² − (pᵢ·v)².
        var products = new Ball[n];
        Ball heightSum = default;
        for (int i = 0; i < n; i++)
        {
            products[i] = (SquaredLength(i, bits) - heights[i].Square()).Scale(-1);
            heightSum += heights[i];
        }

        Ball[] u = WithHeights(products);

        // The origin lies on the cylinder, so the radius is |u|.
        Ball toInput = Unit(bits);
        Ball centroidHeight = heightSum / (n + 1);
        var point = new Ball[n];
        for (int j = 0; j < n; j++)
        {
            point[j] = ((u[j] + (centroidHeight * v[j])) * toInput) + Origin(j, bits);
        }

        return (BallVector.Dot(u, u).Sqrt() * toInput, point);
    }

    /// <summary>The cylinder in closed form, if its direction has one that is known or can be recognised.</summary>
    public abstract ExactCylinder? FindExact(AxisDirection axis, Ball[] direction);

    /// <summary>The products pᵢ·v.</summary>
    public abstract Ball[] Heights(Ball[] v);

    /// <summary>The vector whose products with the edges are given.</summary>
    protected abstract Ball[] WithHeights(Ball[] heights);

    protected abstract Ball SquaredLength(int edge, int bits);

    /// <summary>The unit of the edges, in that of the input.</summary>
    protected abstract Ball Unit(int bits);

    protected abstract Ball Origin(int coordinate, int bits);

    private sealed class RationalGauge(Simplex simplex) : AxisGauge
    {
        public override int Dimension => simplex.Dimension;

        public override int Thinness => simplex.Thinness;

        public override ExactCylinder? FindExact(AxisDirection axis, Ball[] direction) =>
            axis.Exact is { } known ? ExactCylinder.Along(simplex, known) : Recognition.Recognize(simplex, direction);

        public override Ball[] Heights(Ball[] v) => BallVector.Apply(simplex.Edges, v);

        // The normals, divided by the determinant, are the basis dual to the edges.
        protected override Ball[] WithHeights(Ball[] heights)
        {
            Ball divisor = 1 / new Ball(simplex.Determinant, 0, heights[0].Precision);
            return BallVector.Combine(Array.ConvertAll(heights, height => height * divisor), simplex.Normals);
        }

        protected override Ball SquaredLength(int edge, int bits) => new(simplex.SquaredLengths[edge], 0, bits);

        protected override Ball Unit(int bits) => Ball.From(new Rational(1, simplex.Scale), bits);

        protected override Ball Origin(int coordinate, int bits) => Ball.From(simplex.Vertices[^1][coordinate], bits);
    }
}
