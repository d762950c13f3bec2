using Radii.Geometry;

namespace Radii.Cli;

/// <summary>The outer radii of a simplex or a point cloud.</summary>
internal sealed class OuterCommand : RadiiCommand
{
    private readonly Option<string> j = new("--j") { HelpName = "J", Description = "Only this radius: 1 for half the width, n for the smallest ball." };
    private readonly PointsArgument points;
    private readonly BoundOptions bounds;
    private readonly PictureOptions pictures;

    public OuterCommand()
        : base("outer", "Find the outer radii in any dimension: the width, the smallest cylinder and ball, and all between.")
    {
        points = new(this);
        Add(j);
        bounds = new(this);
        pictures = new(this, withMagnify: true, withMesh: false);
    }

    public override Report Run(Invocation invocation)
    {
        var request = new OuterRequest { J = ReadJ(invocation) };
        request = request with { Tolerance = bounds.Tolerance(invocation) ?? request.Tolerance };
        if (pictures.WantsPlot(invocation) && request.J is null)
        {
            throw new InputException("--plot draws one body, so it needs --j: 1 for the slab, n - 1 for the cylinder, n for the ball");
        }

        PointCloud cloud = points.Read(invocation, withFaces: pictures.WantsPlot(invocation));
        PictureFiles files = pictures.Open(invocation, cloud, points.Path(invocation));
        request = request with
        {
            TimeLimit = BoundOptions.TimeLimit(invocation, cloud) ?? request.TimeLimit,
            Stop = invocation.Options.CancellationToken,
        };
        OuterRadii result = cloud.Outer(request, BoundOptions.Uncancelled(invocation));
        files.Draw(result.Radii[0]);
        foreach (OuterRadius radius in result.Radii.Where(radius => !radius.Proven))
        {
            invocation.Warn(FormattableString.Invariant(
                $"for j = {radius.J} the search reached its limit at a relative gap of {radius.Gap:0.0e0}; the bounds hold. Try a larger --tolerance or --timeout."));
        }

        return BoundOptions.Finish(invocation, result);
    }

    private int? ReadJ(Invocation invocation) => invocation.Get(j) switch
    {
        null => null,
        string text when int.TryParse(text, System.Globalization.CultureInfo.InvariantCulture, out int value) => value,
        string text => throw new InputException($"--j J: '{text}' is not a whole number"),
    };
}
