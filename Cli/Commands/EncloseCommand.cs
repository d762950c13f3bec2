using System.Globalization;
using System.Text.Json;
using Radii.Geometry;

namespace Radii.Cli;

/// <summary>The smallest cylinder round a part or a point cloud.</summary>
internal sealed class EncloseCommand : RadiiCommand
{
    private const int ListedContacts = 8;

    private readonly Option<string> minimize = new("--minimize") { HelpName = "radius|volume", Description = "What to make least; the radius by default." };
    private readonly Option<string> axis = new("--axis") { HelpName = "x,y,z", Description = "Fix the direction of the axis." };
    private readonly Option<string> within = new("--within") { HelpName = "DEGREES", Description = "Let the axis tilt this far from --axis." };
    private readonly Option<string> tolerance = new("--tolerance") { HelpName = "T", Description = "The relative gap between the bounds; 1e-9 by default." };
    private readonly PointsArgument points;
    private readonly PictureOptions pictures;

    public EncloseCommand()
        : base("enclose", "Find the smallest cylinder that contains a part or a point cloud, with a proven lower bound.")
    {
        points = new(this);
        Add(minimize);
        Add(axis);
        Add(within);
        Add(tolerance);
        pictures = new(this);
    }

    public override Report Run(Invocation invocation)
    {
        EncloseRequest request = ReadRequest(invocation);
        PointCloud cloud = points.Read(invocation);
        Action<Cylinder> draw = pictures.Open(invocation, cloud, points.Path(invocation));
        EnclosingCylinder result = Enclose(cloud, request, invocation);
        draw(result.Cylinder);
        CertifiedNumber goal = request.Minimize == EncloseGoal.Volume ? result.Volume : result.Cylinder.Radius;
        Warn(result, goal, invocation);
        bool hasCone = invocation.Get(within) is not null;
        var report = new Report(
            result.Proven ? "the bounds meet" : null,
            output => WriteText(output, cloud, result, goal, hasCone),
            json => WriteJson(json, cloud, result, hasCone))
        {
            WhyUnproven = "the bounds hold, but the search ended before they met the tolerance",
            ExitCode = result.Proven ? ExitCode.Done : ExitCode.Limit,
        };
        return report.WithColumns(cloud.Columns);
    }

    private static void Warn(EnclosingCylinder result, CertifiedNumber goal, Invocation invocation)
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
                $"what is proven is that the optimum lies between {goal.LowerText} and {goal.UpperText}");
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

    /// <summary>A timeout ends the search a little early, with its bounds; only other causes cancel it.</summary>
    private static EnclosingCylinder Enclose(PointCloud cloud, EncloseRequest request, Invocation invocation)
    {
        using var stop = new CancellationTokenSource();
        using CancellationTokenRegistration link = invocation.Options.CancellationToken.Register(() =>
        {
            if (invocation.TimeLeft != TimeSpan.Zero)
            {
                stop.Cancel();
            }
        });
        TimeSpan measuring = TimeSpan.FromMicroseconds(cloud.Count / 10.0);
        return cloud.Enclose(request with { TimeLimit = (invocation.TimeLeft * 0.9) - measuring ?? request.TimeLimit }, invocation.Options with { CancellationToken = stop.Token });
    }

    private static void WriteText(TextWriter output, PointCloud cloud, EnclosingCylinder result, CertifiedNumber goal, bool hasCone)
    {
        Measure("radius", result.Cylinder.Radius);
        CertifiedNumber diameter = result.Cylinder.Diameter;
        output.WriteLine($"diameter:  {(goal == result.Cylinder.Radius ? diameter.ToString() : diameter.ValueText)}");
        Measure("length", result.Length);
        Measure(cloud.Dimension == 2 ? "area" : "volume", result.Volume);
        output.WriteLine($"direction: ({string.Join(", ", result.Cylinder.Direction.Select(number => number.ValueText))})");
        if (hasCone)
        {
            output.WriteLine($"tilt:      {Tilt(result)} degrees{(result.OnConeEdge ? ", on the edge of the cone" : "")}");
        }

        output.WriteLine($"centre:    ({string.Join(", ", result.Cylinder.Point.Select(number => number.ValueText))})");
        if (result.Case is { } found)
        {
            output.WriteLine(found == TetrahedronCase.FourContacts ? "case:      (i), all four vertices touch" : "case:      (ii a), the axis is parallel to an edge");
        }

        int count = result.Contacts.Length;
        output.WriteLine(string.Create(CultureInfo.InvariantCulture, $"contacts:  {count}{(count == EnclosingCylinder.MaxContacts ? " or more" : "")} of {cloud.Count} points"));
        foreach (int index in result.Contacts.Take(ListedContacts))
        {
            output.WriteLine($"  ({string.Join(", ", cloud.Rounded(index).ToArray().Select(value => value.ToString("g15", CultureInfo.InvariantCulture)))})");
        }

        output.Write(count > ListedContacts ? "  ...\n" : "");

        void Measure(string name, CertifiedNumber number) => output.WriteLine(number != goal || number.Exact is not null
            ? $"{name + ":",-11}{(number == goal ? number.ToString() : number.ValueText)}"
            : $"{name + ":",-11}{number.ValueText}  (none below {number.LowerText}; gap {Gap(result)})");
    }

    private static void WriteJson(Utf8JsonWriter json, PointCloud cloud, EnclosingCylinder result, bool hasCone)
    {
        json.WriteNumber("radius", result.Cylinder.Radius);
        json.WriteNumber("diameter", result.Cylinder.Diameter);
        json.WriteNumber("volume", result.Volume);
        json.WriteNumber("length", result.Length);
        json.WriteNumbers("direction", result.Cylinder.Direction);
        json.WriteNumbers("point", result.Cylinder.Point);
        json.WriteArray("ends", result.Ends, row => Row(row.AsSpan()));
        json.WriteArray("transform", result.Transform, row => Row(row.AsSpan()));
        json.WriteArray("contacts", result.Contacts, json.WriteNumberValue);
        json.WriteArray("contactPoints", result.Contacts, index => Row(cloud.Rounded(index)));
        if (result.Case is { } found)
        {
            json.WriteString("case", found == TetrahedronCase.FourContacts ? "i" : "ii-a");
        }

        if (hasCone)
        {
            json.WriteNumber("tilt", result.Tilt!.Value);
            json.WriteBoolean("onConeEdge", result.OnConeEdge);
        }

        json.WriteNumber("points", cloud.Count);
        json.WriteNumber("gap", result.Gap);

        void Row(ReadOnlySpan<double> values)
        {
            json.WriteStartArray();
            foreach (double value in values)
            {
                json.WriteNumberValue(value);
            }

            json.WriteEndArray();
        }
    }

    private static Rational Number(Option option, string text) =>
        Rational.TryParse(text.Replace('\u2212', '-'), out Rational value) ? value : throw new InputException($"{option.Name} {option.HelpName}: '{text}' is not a number");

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
            Axis = invocation.Get(axis) is { } direction ? [.. direction.Trim('(', ')', '[', ']').Split(',').Select(text => Number(axis, text.Trim()))] : [],
        };
        if (invocation.Get(within) is { } angle)
        {
            request = request with { WithinDegrees = request.Axis.IsEmpty ? throw new InputException("--within needs --axis") : Number(within, angle).ToDouble() };
        }

        return invocation.Get(tolerance) is { } gap ? request with { Tolerance = Number(tolerance, gap).ToDouble() } : request;
    }
}
