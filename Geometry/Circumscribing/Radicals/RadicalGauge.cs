namespace Radii.Geometry;

/// <summary>Measures the cylinders of a simplex in square roots, whose frame has the determinant and the scale 1.</summary>
internal sealed class RadicalGauge(ExactFrame frame, int thinness) : AxisGauge
{
    public override int Dimension => frame.Edges.Length;

    public override int Thinness => thinness;

    public static RadicalGauge Of(ExactFrame frame, CancellationToken cancellationToken)
    {
        const int Bits = 32;
        Radical determinant = Matrices.Of(RadicalField.Instance, frame.Edges).Determinant(cancellationToken);
        double cubeBits = frame.Edges.Length * BallVector.Enclose(frame.SquaredLengths.Max()!, Bits).AbsUpper.Log2 / 2;
        return new(frame, (int)Math.Max(0, cubeBits - BallVector.Enclose(determinant, Bits).AbsUpper.Log2));
    }

    public override ExactCylinder? FindExact(AxisDirection axis, Ball[] direction) =>
        axis.Exact is { } known ? ExactCylinder.Along(frame, known) : null;

    public override Ball[] Heights(Ball[] v) => Array.ConvertAll(frame.Edges, edge => BallVector.Dot(BallVector.Enclose(edge, v[0].Precision), v));

    protected override Ball[] WithHeights(Ball[] heights) => BallVector.Combine(heights, frame.Normals);

    protected override Ball SquaredLength(int edge, int bits) => BallVector.Enclose(frame.SquaredLengths[edge], bits);

    protected override Ball Unit(int bits) => new(1, 0, bits);

    protected override Ball Origin(int coordinate, int bits) => BallVector.Enclose(frame.Origin[coordinate], bits);
}
