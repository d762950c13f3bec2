using Radii.Geometry;

namespace Radii.Cli;

/// <summary>The POINTS of a command.</summary>
internal sealed class PointsArgument
{
    private readonly Argument<string> argument = new("POINTS")
    {
        Description = "A table with one point a line (CSV, TSV, XYZ), a mesh (STL, PLY, OBJ, OFF), or - for standard input.",
    };

    /// <summary>Adds the argument to a command.</summary>
    public PointsArgument(Command command, bool required = true)
    {
        argument.Arity = required ? ArgumentArity.ExactlyOne : ArgumentArity.ZeroOrOne;
        command.Add(argument);
    }

    /// <summary>The path, or null if none was given.</summary>
    public string? Path(Invocation invocation) => invocation.Get(argument);

    /// <summary>Reads points of the plane or of space.</summary>
    public PointCloud Read(Invocation invocation) => invocation.Read(Path(invocation)!, stream => PointReader.Read(stream, invocation.Options));

    /// <summary>Reads the vertices of a simplex of any dimension.</summary>
    public PointCloud ReadVertices(Invocation invocation) => invocation.Read(Path(invocation)!, stream => PointReader.ReadVertices(stream, invocation.Options));
}
