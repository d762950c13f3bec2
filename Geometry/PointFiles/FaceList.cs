using System.Globalization;
using System.Text;

namespace Radii.Geometry;

/// <summary>Collects the faces of a mesh. They serve only pictures, so a faulty one is left out with a warning.</summary>
internal sealed class FaceList
{
    private const int NoVertex = -1;

    /// <summary>The corners of all faces, one face after another, as indices from 0.</summary>
    private readonly List<int> corners = [];

    /// <summary>Where each face ends among the corners.</summary>
    private readonly List<int> ends = [];

    public void AddCorner(double index) => corners.Add(double.IsInteger(index) && index is >= 0 and < int.MaxValue ? (int)index : NoVertex);

    public void EndFace() => ends.Add(corners.Count);

    /// <summary>Takes every three vertices for a triangle, as STL has them.</summary>
    public void AddTriples(int vertices)
    {
        for (int vertex = 0; vertex < vertices; vertex++)
        {
            corners.Add(vertex);
            if (vertex % 3 == 2)
            {
                EndFace();
            }
        }
    }

    /// <summary>Reads the faces of an OBJ file. A corner counts from 1, or backwards from the last vertex above it.</summary>
    public void AddObj(Lines text)
    {
        int vertices = 0;
        while (text.NextFilled(out ReadOnlySpan<byte> line))
        {
            var fields = new Fields(line, Fields.Blanks);
            fields.Next(out ReadOnlySpan<byte> word);
            if (Ascii.EqualsIgnoreCase(word, "v"u8))
            {
                vertices++;
            }
            else if (Ascii.EqualsIgnoreCase(word, "f"u8))
            {
                while (fields.Next(out ReadOnlySpan<byte> corner))
                {
                    int slash = corner.IndexOf((byte)'/');
                    double number = Whole(slash < 0 ? corner : corner[..slash]);
                    AddCorner(number < 0 ? vertices + number : number - 1);
                }

                EndFace();
            }
        }
    }

    /// <summary>Reads faces of OFF or text PLY: on each line a count, and so many corners.</summary>
    /// <param name="text">The lines of the faces.</param>
    /// <param name="before">For each property before the corners, whether it is a list.</param>
    public void AddCounted(Lines text, ReadOnlySpan<bool> before)
    {
        while (text.NextFilled(out ReadOnlySpan<byte> line))
        {
            var fields = new Fields(line, Fields.Blanks);
            foreach (bool isList in before)
            {
                double length = Next(ref fields);
                while (isList && length > 0 && fields.Next(out _))
                {
                    length--;
                }
            }

            // A count beyond the line's length is false, and the first missing corner shows it.
            double count = Math.Min(Next(ref fields), line.Length);
            for (int i = 0; i < count; i++)
            {
                AddCorner(Next(ref fields));
            }

            EndFace();
        }

        static double Next(ref Fields fields) => fields.Next(out ReadOnlySpan<byte> field) ? Whole(field) : double.NaN;
    }

    /// <summary>The faces cut into triangles, three indices to each.</summary>
    public ImmutableArray<int> Triangulate(PointCloud vertices, Reading reading)
    {
        var triangles = new List<int>(corners.Count);
        int faulty = 0, firstFaulty = 0;
        for (int face = 0, start = 0; face < ends.Count; start = ends[face++])
        {
            reading.Options.CancellationToken.ThrowIfCancellationRequested();
            List<int> polygon = corners[start..ends[face]];
            if (polygon.Count >= 3 && polygon.TrueForAll(corner => corner != NoVertex && corner < vertices.Count))
            {
                EarClipping.Cut(polygon, vertices, triangles);
            }
            else if (faulty++ == 0)
            {
                firstFaulty = face + 1;
            }
        }

        if (faulty > 0)
        {
            reading.Warn(FormattableString.Invariant(
                $"face {firstFaulty} has fewer than three corners, or one that is no vertex; such faces are not drawn: {faulty}"));
        }

        return [.. triangles];
    }

    /// <summary>The whole number in a field, or NaN.</summary>
    private static double Whole(ReadOnlySpan<byte> field) =>
        int.TryParse(field, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int number) ? number : double.NaN;
}
