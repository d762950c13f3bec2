using Radii.Geometry;

namespace Radii.Cli;

/// <summary>The optional POINTS of a command that takes the vertices of a simplex, as numbers or as formulas.</summary>
internal sealed class VerticesArgument
{
    private readonly PointsArgument points;
    private readonly Option<string> columns;

    /// <summary>Adds the argument and its option to a command.</summary>
    public VerticesArgument(Command command)
    {
        points = new(command, required: false);
        columns = command.Options.OfType<Option<string>>().Single(option => option.Name == "--columns");
    }

    /// <summary>The path, or null if none was given.</summary>
    public string? Path(Invocation invocation) => points.Path(invocation);

    public VertexTable Read(Invocation invocation, bool allowParameters)
    {
        ColumnChoice choice = invocation.Get(columns) is { } text ? ColumnChoice.Parse(text) : ColumnChoice.Automatic;
        VertexTable table = invocation.Read(Path(invocation)!, stream => VertexTable.Read(stream, choice, allowParameters, invocation.Options));
        foreach (string warning in table.Warnings)
        {
            invocation.Warn(warning);
        }

        return table;
    }
}
