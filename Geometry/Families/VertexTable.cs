namespace Radii.Geometry;

/// <summary>The vertices of a simplex as a file gave them: plain numbers in any format of points, or formulas.</summary>
public sealed class VertexTable
{
    // No table of formulas is longer, and a longer file is left to the readers of points.
    private const int MaxFormulaBytes = 1 << 20;

    private VertexTable(PointCloud? numbers, SymbolicSimplex? formulas, IEnumerable<string> warnings)
    {
        Numbers = numbers;
        Formulas = formulas;
        Warnings = [.. warnings];
    }

    /// <summary>The vertices, if all coordinates are rational.</summary>
    public PointCloud? Numbers { get; }

    /// <summary>The vertices, if <see cref="Numbers"/> is null.</summary>
    public SymbolicSimplex? Formulas { get; }

    /// <summary>The readings that may not be what the writer meant.</summary>
    public ImmutableArray<string> Warnings { get; }

    /// <summary>
    /// Reads as <see cref="PointReader.ReadVertexColumns"/> does, but also takes a table of formulas. That has a row for
    /// each vertex and a field for each coordinate, and no labels.
    /// </summary>
    /// <param name="stream">The file.</param>
    /// <param name="columns">The columns of a table of numbers. Formulas are read only if the choice is automatic.</param>
    /// <param name="allowParameters">Whether a name in a coordinate is a parameter, and not a fault.</param>
    /// <param name="options">Threads and cancellation.</param>
    /// <exception cref="InputException">The file is malformed.</exception>
    public static VertexTable Read(Stream stream, ColumnChoice columns, bool allowParameters, ComputeOptions? options = null)
    {
        options ??= ComputeOptions.Default;
        if (columns != ColumnChoice.Automatic)
        {
            return Of(PointReader.ReadVertexColumns(stream, columns, options));
        }

        using var buffer = new MemoryStream();
        stream.CopyTo(buffer);
        List<FormulaRow> rows = Rows(buffer);
        bool hasHeader = rows.Count > 0 && rows[0].Fields.All(IsName);
        if (hasHeader && rows.Count == rows[0].Fields.Count + 2)
        {
            (rows, hasHeader) = (rows[1..], false);
        }

        string[] formulas = [.. rows.SelectMany(row => row.Fields).Where(field => !Rational.TryParse(field, out _))];
        bool hasRoots = formulas.Any(HasRoot);
        bool fits = rows.Count > 2 && rows.All(row => row.Fields.Count == rows.Count - 1);
        if (!hasRoots && !(allowParameters && fits && formulas.Length > 0))
        {
            return Of(ReadNumbers(buffer, options));
        }

        // The readers of points take some fields that are no fractions, but must not drop a vertex as a header.
        if (TryReadSimplex(buffer, options) is { } cloud && (cloud.Count == rows.Count || hasHeader || !fits))
        {
            return Of(cloud);
        }

        List<string> warnings = hasHeader ? [$"line {rows[0].Line} is read as a vertex with parameters, not as a header"] : [];
        var simplex = SymbolicSimplex.Of(rows, new() { Warn = warnings.Add, CancellationToken = options.CancellationToken });
        if (!allowParameters)
        {
            simplex.Numbers();
        }

        return simplex.AsSimplex() is { } rational ? new(new(rational.Vertices), null, warnings) : new(null, simplex, warnings);
    }

    /// <summary>Whether a text takes a square root.</summary>
    internal static bool HasRoot(string text) =>
        text.Contains("sqrt(", StringComparison.OrdinalIgnoreCase) || text.Contains("Sqrt[", StringComparison.Ordinal)
        || text.Contains('√') || text.Contains("^(", StringComparison.Ordinal) || text.Contains("**(", StringComparison.Ordinal);

    private static bool IsName(string field) => field.Length > 0 && char.IsLetter(field[0]) && field.All(c => char.IsLetterOrDigit(c) || c == '_');

    private static VertexTable Of(PointCloud cloud) => new(cloud, null, cloud.Warnings);

    private static List<FormulaRow> Rows(MemoryStream buffer)
    {
        try
        {
            buffer.Position = 0;
            return buffer.Length > MaxFormulaBytes ? [] : FormulaTable.Split(TextDecoding.ReadAll(buffer));
        }
        catch (InputException)
        {
            // It is no text, but may be a binary mesh.
            return [];
        }
    }

    private static PointCloud ReadNumbers(MemoryStream buffer, ComputeOptions options)
    {
        buffer.Position = 0;
        return PointReader.ReadVertices(buffer, options);
    }

    private static PointCloud? TryReadSimplex(MemoryStream buffer, ComputeOptions options)
    {
        try
        {
            PointCloud cloud = ReadNumbers(buffer, options);
            return cloud.Count == cloud.Dimension + 1 ? cloud : null;
        }
        catch (InputException)
        {
            return null;
        }
    }
}
