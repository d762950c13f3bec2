using Radii.Geometry;

namespace Radii.Cli;

/// <summary>The POINTS of a command, and the option <c>--columns</c>.</summary>
internal sealed class PointsArgument
{
    private readonly Argument<string> argument = new("POINTS")
    {
        Description = "A table with one point a line (CSV, TSV, XYZ), a PCD cloud, a mesh (STL, PLY, OBJ, OFF), or - for standard input.",
    };

    private readonly Option<string> columns = new("--columns")
    {
        HelpName = "A,B,C|all",
        Description = "The columns of POINTS that are the coordinates, by header name or by number from 1.",
    };

    /// <summary>Adds the argument and the option to a command.</summary>
    public PointsArgument(Command command, bool required = true)
    {
        argument.Arity = required ? ArgumentArity.ExactlyOne : ArgumentArity.ZeroOrOne;
        command.Add(argument);
        command.Add(columns);
    }

    /// <summary>The path, or null if none was given.</summary>
    public string? Path(Invocation invocation) =>
        invocation.Get(argument) ?? (invocation.Get(columns) is null ? null : throw new InputException("--columns needs POINTS"));

    /// <summary>Reads points of the plane or of space, a simplex, or the columns asked for; for a picture, with the faces of a mesh.</summary>
    public PointCloud Read(Invocation invocation, bool withFaces = false)
    {
        ColumnChoice choice = Choice(invocation);
        PointCloud cloud = invocation.Read(Path(invocation)!, stream => withFaces
            ? PointReader.ReadWithFaces(stream, choice, invocation.Options)
            : PointReader.ReadColumns(stream, choice, invocation.Options));
        Warn(invocation, cloud.Warnings);
        return cloud;
    }

    /// <summary>Reads the vertices of a simplex, as numbers or as formulas.</summary>
    public VertexTable ReadVertices(Invocation invocation, bool allowParameters)
    {
        ColumnChoice choice = Choice(invocation);
        VertexTable table = invocation.Read(Path(invocation)!, stream => VertexTable.Read(stream, choice, allowParameters, invocation.Options));
        Warn(invocation, table.Warnings);
        return table;
    }

    private static void Warn(Invocation invocation, IEnumerable<string> warnings)
    {
        foreach (string warning in warnings)
        {
            invocation.Warn(warning);
        }
    }

    private ColumnChoice Choice(Invocation invocation) =>
        invocation.Get(columns) is { } text ? ColumnChoice.Parse(text) : ColumnChoice.Automatic;
}
