namespace Radii.Geometry;

/// <summary>What is drawn of the points, in the frame of a scene and thinned to a size that a browser handles.</summary>
/// <param name="Dots">The points that belong to no face.</param>
/// <param name="Vertices">The corners of the faces.</param>
/// <param name="Triangles">Three indices of <paramref name="Vertices"/> for each triangle.</param>
/// <param name="IsThinned">Whether dots were left out or faces merged.</param>
internal sealed record Part(Vec3[] Dots, Vec3[] Vertices, int[] Triangles, bool IsThinned)
{
    public const int MostTriangles = 60_000;

    /// <summary>The cells along each side of the first grid that is tried on a larger mesh.</summary>
    private const double FinestGrid = 400;

    public static Part Of(Scene scene, int mostDots)
    {
        int[] triangles = [.. scene.Cloud.Triangles];
        bool[] isCorner = new bool[scene.Cloud.Count];
        Array.ForEach(triangles, corner => isCorner[corner] = true);
        int[] loose = [.. Enumerable.Range(0, isCorner.Length).Where(index => !isCorner[index])];

        // Golden-ratio steps do not fall in with the period of a scan, as a fixed stride can.
        IEnumerable<int> shown = loose.Length <= mostDots
            ? loose
            : Enumerable.Range(0, mostDots).Select(i => loose[(int)(i * 0.6180339887498949 % 1 * loose.Length)]);
        Vec3[] vertices = triangles.Length == 0 ? [] : [.. Enumerable.Range(0, isCorner.Length).Select(scene.Place)];
        bool isLarge = triangles.Length > 3 * MostTriangles;
        var part = new Part([.. shown.Select(scene.Place).Distinct()], vertices, triangles, isLarge || loose.Length > mostDots);
        return isLarge ? part.Coarsen(scene.Half) : part.Merge(place => place);
    }

    /// <summary>Merges the vertices in each cell of a grid (Rossignac and Borrel), which keeps a surface free of holes.</summary>
    private Part Coarsen(Vec3 half)
    {
        for (double cells = FinestGrid; ;)
        {
            Part merged = Merge(place => new(Cell(place.X, half.X), Cell(place.Y, half.Y), Cell(place.Z, half.Z)));
            double share = 3.0 * MostTriangles / merged.Triangles.Length;
            if (share >= 1)
            {
                return merged;
            }

            // A surface meets a number of cells that grows with the square of their number along a side.
            cells *= 0.85 * Math.Sqrt(share);

            double Cell(double value, double reach) => reach > 0 ? Math.Round(value / reach * cells / 2) : 0;
        }
    }

    /// <summary>Replaces the vertices with equal keys by one of them, and drops triangles that collapse or repeat.</summary>
    private Part Merge(Func<Vec3, Vec3> key)
    {
        var groups = new Dictionary<Vec3, int>();
        var sums = new List<(Vec3 Sum, int Count)>();
        int[] groupOf = new int[Vertices.Length];
        for (int i = 0; i < Vertices.Length; i++)
        {
            Vec3 cell = key(Vertices[i]);
            if (!groups.TryGetValue(cell, out int group))
            {
                groups[cell] = group = sums.Count;
                sums.Add(default);
            }

            groupOf[i] = group;
            sums[group] = (sums[group].Sum + Vertices[i], sums[group].Count + 1);
        }

        // Both sides of a face are lit alike, so the order of its corners is free.
        var seen = new HashSet<(int, int, int)>();
        var kept = new List<int>();
        Span<int> corners = stackalloc int[3];
        for (int i = 0; i < Triangles.Length; i += 3)
        {
            (corners[0], corners[1], corners[2]) = (groupOf[Triangles[i]], groupOf[Triangles[i + 1]], groupOf[Triangles[i + 2]]);
            corners.Sort();
            if (corners[0] < corners[1] && corners[1] < corners[2] && seen.Add((corners[0], corners[1], corners[2])))
            {
                kept.AddRange(corners);
            }
        }

        // The mean itself lies below a curved surface, and would be magnified as an error of form.
        var nearest = new (double Distance, Vec3 Vertex)?[sums.Count];
        foreach ((Vec3 vertex, int group) in Vertices.Zip(groupOf))
        {
            double distance = (vertex - (sums[group].Sum / sums[group].Count)).Length;
            nearest[group] = nearest[group]?.Distance <= distance ? nearest[group] : (distance, vertex);
        }

        return this with { Vertices = [.. nearest.Select(chosen => chosen!.Value.Vertex)], Triangles = [.. kept] };
    }
}
