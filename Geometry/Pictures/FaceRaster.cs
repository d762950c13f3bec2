namespace Radii.Geometry;

/// <summary>
/// Shades triangles into pixels with a depth buffer. Painting them from back to front would fail on the long, thin
/// triangles of machined parts. The page's script does the same.
/// </summary>
internal sealed class FaceRaster(int width, int height)
{
    /// <summary>The step in depth, in pixels, and the step in shade from which a line is drawn.</summary>
    private const int DepthStep = 6, ShadeStep = 28;

    private static readonly Vec3 Light = new Vec3(-0.35, -0.6, 0.72).Unit();

    private readonly float[] depths = new float[width * height];

    /// <summary>From 1 for the darkest to 255; 0 where there is no face.</summary>
    private readonly byte[] shades = new byte[width * height];

    /// <summary>Draws a triangle given in pixels: x to the right, y down, and z towards the eye.</summary>
    public void Add(Vec3 a, Vec3 b, Vec3 c)
    {
        Vec3 normal = (b - a).Cross(c - a);
        if (Math.Abs(normal.Z) < 1e-9)
        {
            return;
        }

        double lit = Math.Sign(normal.Z) * normal.Unit().Dot(Light);
        byte shade = (byte)(150 + (104 * lit));
        int top = (int)Math.Max(0, Math.Ceiling(Math.Min(a.Y, Math.Min(b.Y, c.Y))));
        double bottom = Math.Min(height, Math.Max(a.Y, Math.Max(b.Y, c.Y)));
        for (int y = top; y < bottom; y++)
        {
            double left = double.MaxValue, right = double.MinValue;
            Cross(a, b);
            Cross(b, c);
            Cross(c, a);
            for (int x = (int)Math.Clamp(Math.Ceiling(left), 0, width); x <= Math.Min(right, width - 1); x++)
            {
                float depth = (float)(a.Z - (((normal.X * (x - a.X)) + (normal.Y * (y - a.Y))) / normal.Z));
                int at = (y * width) + x;
                if (shades[at] == 0 || depth > depths[at])
                {
                    (depths[at], shades[at]) = (depth, shade);
                }
            }

            void Cross(Vec3 from, Vec3 to)
            {
                if ((from.Y <= y) != (to.Y <= y))
                {
                    double x = from.X + ((y - from.Y) / (to.Y - from.Y) * (to.X - from.X));
                    (left, right) = (Math.Min(left, x), Math.Max(right, x));
                }
            }
        }
    }

    /// <summary>Whether faces lie in front of a place, in its pixel and in all those round it.</summary>
    public bool Hides(Vec3 place)
    {
        int[] steps = [-2, 0, 2];
        int middle = ((int)Math.Round(place.Y) * width) + (int)Math.Round(place.X);
        return steps.SelectMany(down => steps.Select(right => middle + (down * width) + right))
            .All(at => at >= 0 && at < shades.Length && shades[at] > 0 && depths[at] > place.Z + DepthStep);
    }

    /// <summary>The picture in steel grey on a clear ground, with dark outlines and creases.</summary>
    public byte[] ToPng()
    {
        byte[] pixels = [.. shades];
        for (int at = width; at < pixels.Length - width; at++)
        {
            if (shades[at] > 0 && (IsEdge(at, 1) || IsEdge(at, width)))
            {
                pixels[at] = (byte)(1 + (shades[at] / 4));
            }
        }

        byte[] palette = [.. Enumerable.Range(0, 256).SelectMany(shade => new[] { (byte)(0.88 * shade), (byte)(0.92 * shade), (byte)(12 + (0.93 * shade)) })];
        return Png.Encode(width, pixels, palette);
    }

    /// <summary>On one plane the second difference of the depth is 0, however steep the plane is.</summary>
    private bool IsEdge(int at, int step) =>
        shades[at - step] == 0
        || Math.Abs(shades[at] - shades[at + step]) > ShadeStep
        || Math.Abs(depths[at - step] + depths[at + step] - (2 * depths[at])) > DepthStep;
}
