namespace Radii.Geometry;

/// <summary>
/// One reading of a point file: what was asked for, and what the readers have to tell besides the points.
/// </summary>
/// <param name="choice">The columns that were asked for.</param>
/// <param name="wantsSimplex">Whether the points have to be the vertices of a simplex.</param>
/// <param name="options">How to run.</param>
internal sealed class Reading(ColumnChoice choice, bool wantsSimplex, ComputeOptions options)
{
    private readonly List<string> warnings = [];
    private ImmutableArray<PointColumn> columns = [];
    private ImmutableArray<int> triangles = [];
    private string? unit;

    public ColumnChoice Choice => choice;

    public bool WantsSimplex => wantsSimplex;

    public ComputeOptions Options => options;

    /// <summary>For a table made from a list of tuples, the line of the file on which each row starts.</summary>
    public IReadOnlyList<int>? Origins { get; set; }

    /// <summary>Where the faces of a mesh go; null if they are not wanted.</summary>
    public FaceList? Faces { get; init; }

    public void Warn(string message) => warnings.Add(message);

    public void Warn(string message, int line) => Warn($"line {Origins?[line - 1] ?? line}: {message}");

    /// <summary>Notes the columns, from 0, that hold the coordinates, and their unit if they have the same.</summary>
    public void Use(int[] indices, string[] names)
    {
        columns = [.. indices.Select(index => PointColumn.At(index, names))];
        ColumnName[] parsed = ColumnName.ParseAll(names);
        string?[] units = [.. indices.Select(index => parsed.ElementAtOrDefault(index)?.Unit).Distinct()];
        unit = units.Length == 1 ? units[0] : null;
    }

    /// <summary>Notes the triangles of the faces that were collected, now that their vertices are known.</summary>
    public void UseFaces(PointCloud vertices) => triangles = Faces?.Triangulate(vertices, this) ?? [];

    /// <summary>The points, with what was noted.</summary>
    public PointCloud Finish(PointCloud points) =>
        new(points.Dimension, points.Count, points.Coordinates) { Columns = columns, Unit = unit, Triangles = triangles, Warnings = [.. warnings] };
}
