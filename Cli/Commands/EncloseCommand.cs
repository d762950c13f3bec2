using System.Globalization;
using Radii.Geometry;

namespace Radii.Cli;

/// <summary>The smallest cylinder round a part or a point cloud.</summary>
internal sealed class EncloseCommand : RadiiCommand
{
    private readonly Option<string> minimize = new("--minimize") { HelpName = "radius|volume", Description = "What to make least; the radius by default." };
    private readonly Option<string> axis = new("--axis") { HelpName = "x,y,z", Description = "Fix the direction of the axis." };
    private readonly Option<string> within = new("--within") { HelpName = "DEGREES", Description = "Let the axis tilt this far from --axis." };
    private readonly BoundOptions bounds;
    private readonly PointsArgument points;
    private readonly PictureOptions pictures;

    public EncloseCommand()
        : base("enclose", "Find the smallest cylinder that contains a part or a point cloud, with a proven lower bound.")
    {
        points = new(this);
        Add(minimize);
        Add(axis);
        Add(within);
        bounds = new(this);
        pictures = new(this, withMagnify: true);
    }

    public override Report Run(Invocation invocation)
    {
        EncloseRequest request = ReadRequest(invocation);
        PointCloud cloud = points.Read(invocation, withFaces: pictures.WantsPlot(invocation));
        PictureFiles files = pictures.Open(invocation, cloud, points.Path(invocation));
        request = request with
        {
            TimeLimit = BoundOptions.TimeLimit(invocation, cloud) ?? request.TimeLimit,
            Stop = invocation.Options.CancellationToken,
        };
        EnclosingCylinder result = cloud.Enclose(request, BoundOptions.Uncancelled(invocation));
        files.Draw(result);
        Warn(result, invocation);
        return BoundOptions.Finish(invocation, result);
    }

    private static void Warn(EnclosingCylinder result, Invocation invocation)
    {
        if (!result.Proven)
        {
            invocation.Warn(
                $"the search reached its limit at a relative gap of {Gap(result)}, as it does when many directions are nearly as good; " +
                "the bounds hold. Try a larger --tolerance or --timeout.");
        }

        if (result.IsNearZero)
        {
            invocation.Warn(
                $"the relative gap of {Gap(result)} is above the tolerance, because the cloud is flat or thin to within rounding: " +
                $"what is proven is that the optimum lies between {result.Optimum.LowerText} and {result.Optimum.UpperText}");
        }

        if (result.OnConeEdge)
        {
            invocation.Warn(
                $"the axis lies on the edge of the cone, tilted by {Tilt(result)} degrees, so a wider cone may hold a smaller cylinder; " +
                "check --axis, or widen --within");
        }
    }

    private static string Gap(EnclosingCylinder result) => result.Gap.ToString("0.0e0", CultureInfo.InvariantCulture);

    private static string Tilt(EnclosingCylinder result) => result.Tilt!.Value.ToString("g6", CultureInfo.InvariantCulture);

    private EncloseRequest ReadRequest(Invocation invocation)
    {
        var request = new EncloseRequest
        {
            Minimize = invocation.Get(minimize)?.ToUpperInvariant() switch
            {
                null or "RADIUS" => EncloseGoal.Radius,
                "VOLUME" => EncloseGoal.Volume,
                _ => throw new InputException($"--minimize must be radius or volume, not '{invocation.Get(minimize)}'"),
            },
            Axis = invocation.Get(axis) is { } direction ? [.. direction.Trim('(', ')', '[', ']').Split(',').Select(text => BoundOptions.Number(axis, text.Trim()))] : [],
        };
        if (invocation.Get(within) is { } angle)
        {
            request = request with { WithinDegrees = request.Axis.IsEmpty ? throw new InputException("--within needs --axis") : BoundOptions.Number(within, angle).ToDouble() };
        }

        return request with { Tolerance = bounds.Tolerance(invocation) ?? request.Tolerance };
    }
}
