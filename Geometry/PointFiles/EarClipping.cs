namespace Radii.Geometry;

/// <summary>Cuts a face into triangles, by taking off corners whose triangle holds no other corner.</summary>
internal static class EarClipping
{
    /// <summary>The search for ears can take cubic time, so larger faces are cut as a fan.</summary>
    private const int MostCorners = 500;

    /// <summary>Adds the triangles of a polygon, and uses up its list. One that crosses itself ends as a fan.</summary>
    public static void Cut(List<int> polygon, PointCloud vertices, List<int> triangles)
    {
        if (polygon.Count is > 3 and <= MostCorners)
        {
            CutEars(polygon, vertices, triangles);
        }

        for (int i = 2; i < polygon.Count; i++)
        {
            triangles.AddRange(polygon[0], polygon[i - 1], polygon[i]);
        }
    }

    private static void CutEars(List<int> polygon, PointCloud vertices, List<int> triangles)
    {
        Vec3 origin = Vec3.From(vertices.Rounded(polygon[0])), normal = default;
        List<Vec3> places = polygon.ConvertAll(corner => Vec3.From(vertices.Rounded(corner)) - origin);
        for (int i = 2; i < places.Count; i++)
        {
            normal += places[i - 1].Cross(places[i]);
        }

        for (int tip = 0, misses = 0; polygon.Count > 3 && misses < polygon.Count; tip = (tip + 1) % polygon.Count)
        {
            int before = (tip + polygon.Count - 1) % polygon.Count, after = (tip + 1) % polygon.Count;
            misses++;
            if (IsEar(places[before], places[tip], places[after]))
            {
                triangles.AddRange(polygon[before], polygon[tip], polygon[after]);
                polygon.RemoveAt(tip);
                places.RemoveAt(tip);
                misses = 0;
            }
        }

        bool IsEar(Vec3 a, Vec3 b, Vec3 c) => Turn(a, b, c) > 0
            && !places.Exists(p => p != a && p != b && p != c && Turn(a, b, p) >= 0 && Turn(b, c, p) >= 0 && Turn(c, a, p) >= 0);

        double Turn(Vec3 a, Vec3 b, Vec3 c) => (b - a).Cross(c - a).Dot(normal);
    }
}
