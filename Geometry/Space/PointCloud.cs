using System.Collections;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Geometry;

/// <summary>An immutable, non-empty list of points with exact coordinates, compact enough for many millions.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1710", Justification = "Point cloud is the field's name for it.")]
[JsonConverter(typeof(JsonObjectConverter<PointCloud>))]
public sealed class PointCloud : IReadOnlyList<ImmutableArray<Rational>>, IJsonObject
{
    private const int ListedPoints = 5;

    /// <summary>Copies points given as fractions.</summary>
    /// <exception cref="InputException">There is no point, the points differ in dimension, or a coordinate exceeds 1e300.</exception>
    public PointCloud(IEnumerable<IEnumerable<Rational>> points)
    {
        ArgumentNullException.ThrowIfNull(points);
        var exact = new Dictionary<int, Rational>();
        foreach (IEnumerable<Rational> point in points)
        {
            foreach (Rational value in point)
            {
                exact[exact.Count] = Coordinates.InRange(value.ToDouble()) ? value : throw OutOfRange(Count);
            }

            Dimension = Count++ == 0 ? exact.Count : Dimension;
            if (exact.Count != Count * Dimension)
            {
                throw OtherDimension(Count, Dimension);
            }
        }

        Coordinates = exact.Count > 0 ? new(new double[exact.Count], new double[exact.Count], exact) : throw NoPoints();
        foreach ((int index, Rational value) in exact)
        {
            (Coordinates.High[index], Coordinates.Low![index]) = DoubleDouble.From(value);
        }
    }

    /// <summary>Copies the vertices of a simplex, or points chosen from another cloud.</summary>
    /// <exception cref="InputException">There is no point, the points differ in dimension, or a coordinate exceeds 1e300.</exception>
    [OverloadResolutionPriority(-2)]
    public PointCloud(IEnumerable<ImmutableArray<Rational>> points)
        : this(points.Select(point => point.AsEnumerable()))
    {
    }

    /// <summary>Copies points given as rows of doubles. Each double is taken at its exact value.</summary>
    /// <exception cref="InputException">There is no point, the points differ in dimension, or a coordinate is NaN or exceeds 1e300.</exception>
    [OverloadResolutionPriority(-1)]
    public PointCloud(IEnumerable<IEnumerable<double>> points)
        : this(Flatten(points))
    {
    }

    /// <summary>Copies points given as doubles, one point after another. Each double is taken at its exact value.</summary>
    /// <exception cref="InputException">There is no point, the last is incomplete, or a coordinate is NaN or exceeds 1e300.</exception>
    public PointCloud(int dimension, ReadOnlySpan<double> coordinates)
        : this(dimension, dimension > 0 ? coordinates.Length / dimension : 0, new Coordinates(coordinates.ToArray()))
    {
        if (coordinates.Length != Count * dimension)
        {
            throw new InputException($"{coordinates.Length} coordinates do not make whole points of dimension {dimension}");
        }

        for (int i = 0; i < coordinates.Length; i++)
        {
            if (!Coordinates.InRange(coordinates[i]))
            {
                throw OutOfRange(i / dimension);
            }
        }
    }

    internal PointCloud(int dimension, int count, Coordinates coordinates) =>
        (Dimension, Count, Coordinates) = (dimension, count > 0 ? count : throw NoPoints(), coordinates);

    private PointCloud((int Dimension, double[] Values) flat)
        : this(flat.Dimension, flat.Values)
    {
    }

    /// <summary>The number of points, repeated ones included.</summary>
    public int Count { get; }

    /// <summary>The number of coordinates of each point.</summary>
    public int Dimension { get; }

    /// <summary>The columns that were read as the coordinates. Empty for a whole mesh, and for points that were not read from a file.</summary>
    public ImmutableArray<PointColumn> Columns { get; internal init; } = [];

    /// <summary>What the reader guessed or left out, each with its remedy. Show them to whoever relies on the result.</summary>
    public ImmutableArray<string> Warnings { get; internal init; } = [];

    /// <summary>The symbol of the unit of length that the header gives every coordinate, as <c>X (mm)</c> does; otherwise null.</summary>
    public string? Unit { get; internal init; }

    /// <summary>The faces of a mesh that was read with them, as three indices of points for each triangle; otherwise empty.</summary>
    public ImmutableArray<int> Triangles { get; internal init; } = [];

    internal Coordinates Coordinates { get; }

    /// <summary>The exact coordinates of a point.</summary>
    public ImmutableArray<Rational> this[int index]
    {
        get
        {
            var point = ImmutableArray.CreateBuilder<Rational>(Dimension);
            for (int axis = 0, start = Start(index); axis < Dimension; axis++)
            {
                point.Add(Coordinates.Exact(start + axis));
            }

            return point.MoveToImmutable();
        }
    }

    /// <summary>The coordinates of a point, rounded to doubles.</summary>
    public ReadOnlySpan<double> Rounded(int index) => Coordinates.High.AsSpan(Start(index), Dimension);

    /// <inheritdoc/>
    public IEnumerator<ImmutableArray<Rational>> GetEnumerator() => Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The count and the first points, rounded, as in <c>2 points of dimension 3: (0, 0, 0), (1.5, 2, 0)</c>.</summary>
    public override string ToString()
    {
        IEnumerable<string> first = Enumerable.Range(0, Math.Min(Count, ListedPoints)).Select(index => PointText.Rounded(Rounded(index).ToArray()));
        string noun = Count == 1 ? "point" : "points";
        return $"{Count} {noun} of dimension {Dimension}: {string.Join(", ", first)}{(Count > ListedPoints ? ", ..." : "")}";
    }

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json)
    {
        json.WriteNumber("dimension", Dimension);
        json.WriteNumber("points", Count);
        PointText.WriteJson(json, "coordinates", this);
        PointColumn.WriteJson(json, Columns);
        if (!Warnings.IsEmpty)
        {
            json.WriteStrings("warnings", Warnings);
        }
    }

    /// <summary>The first index of each distinct point, stopping at <paramref name="limit"/> of them.</summary>
    internal List<int> Distinct(IEnumerable<int> indices, int limit)
    {
        var found = new List<int>();
        foreach (int index in indices)
        {
            if (!found.Exists(other => Same(index, other)))
            {
                found.Add(index);
                if (found.Count == limit)
                {
                    break;
                }
            }
        }

        return found;
    }

    /// <summary>Compares indices by some coordinates of their points, exactly.</summary>
    internal IEqualityComparer<int> Comparer(int[] axes) => EqualityComparer<int>.Create(
        (left, right) => Array.TrueForAll(axes, axis => Coordinates.Same(Start(left) + axis, Start(right) + axis)),
        index => axes.Aggregate(0, (hash, axis) => HashCode.Combine(hash, Coordinates.High[Start(index) + axis])));

    /// <summary>The same points with only some of their coordinates.</summary>
    internal PointCloud Project(int[] axes)
    {
        int[] sources = [.. Enumerable.Range(0, Count).SelectMany(point => axes.Select(axis => Start(point) + axis))];
        Dictionary<int, Rational>? irregular = Coordinates.Irregular is { } whole
            ? sources.Index().Where(each => whole.ContainsKey(each.Item)).ToDictionary(each => each.Index, each => whole[each.Item])
            : null;
        return new(axes.Length, Count, new(Pick(Coordinates.High), Coordinates.Low is { } low ? Pick(low) : null, irregular));

        double[] Pick(double[] values) => Array.ConvertAll(sources, source => values[source]);
    }

    private static (int Dimension, double[] Values) Flatten(IEnumerable<IEnumerable<double>> points)
    {
        ArgumentNullException.ThrowIfNull(points);
        var values = new List<double>();
        int dimension = 0;
        foreach ((int index, IEnumerable<double> point) in points.Index())
        {
            values.AddRange(point);
            dimension = index == 0 ? values.Count : dimension;
            if (values.Count != (index + 1) * dimension)
            {
                throw OtherDimension(index + 1, dimension);
            }
        }

        return (dimension, [.. values]);
    }

    private static InputException OtherDimension(int number, int dimension) =>
        new($"point {number} does not have {dimension} coordinates, as the first has");

    private static InputException NoPoints() => new("there are no points");

    private static InputException OutOfRange(int index) => new($"a coordinate of point {index + 1} is not {Coordinates.Range}");

    private bool Same(int left, int right)
    {
        for (int axis = 0; axis < Dimension; axis++)
        {
            if (!Coordinates.Same(Start(left) + axis, Start(right) + axis))
            {
                return false;
            }
        }

        return true;
    }

    private int Start(int index)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)index, (uint)Count, nameof(index));
        return index * Dimension;
    }
}
