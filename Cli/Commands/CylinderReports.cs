using Radii.Geometry;

namespace Radii.Cli;

/// <summary>The reports that <c>circumscribe</c> and <c>merge</c> share.</summary>
internal static class CylinderReports
{
    // Longer closed forms are left to the JSON.
    private const int LongestForm = 32;

    public static Report Of(Circumscription result, Invocation invocation) => new(result.Proven, output => WriteText(output, result), result.WriteJson)
    {
        WhyUnproven = result.WhyUnproven,
        ExitCode = result.Proven || !invocation.Options.Prove ? ExitCode.Done : ExitCode.Limit,
    };

    public static Report Of(BatchSummary summary, Invocation invocation)
    {
        if (summary.Bad > 0)
        {
            invocation.Warn($"bad lines: {summary.Bad} of {summary.Lines}; their records have \"error\"");
        }

        if (summary.Undecided > 0)
        {
            invocation.Warn($"undecided lines: {summary.Undecided} of {summary.Lines}; their records have \"proven\": false");
        }

        return Report.Streamed(summary.Bad > 0 ? ExitCode.BadInput : summary.Undecided > 0 ? ExitCode.Limit : ExitCode.Done);
    }

    /// <summary>A shard alone proves nothing, and it succeeds even with bad lines, since a launcher would kill the other ranks.</summary>
    public static Report Of(ShardRun run, Shard shard, string items) => new(
        false,
        output => output.WriteLine($"shard {shard} is finished in {run.Path} ({items}: {run.Items}, of which resumed: {run.Resumed})"),
        json =>
        {
            json.WriteNumber("shard", shard.Index);
            json.WriteNumber("shards", shard.Count);
            json.WriteString("file", run.Path);
            json.WriteNumber("items", run.Items);
            json.WriteNumber("resumed", run.Resumed);
        })
    { Verbatim = true, WhyUnproven = "this is one shard; 'radii merge' gives the result" };

    private static void WriteText(TextWriter output, Circumscription result)
    {
        CertifiedNumber radius = result.Smallest.Radius;
        bool isSharp = (radius.Upper - radius.Lower) * BigInteger.Pow(10, radius.Digits) <= radius.Lower;
        output.WriteLine($"radius:    {(isSharp ? radius : $"between {radius.LowerText} and {radius.UpperText}")}");
        WriteVector(output, "direction:", result.Smallest.Direction);
        WriteVector(output, "point:    ", result.Smallest.Point);
        output.Write(result.Simplex.Class switch
        {
            TetrahedronClass.General => "class:     general (Bézout number 36)\n",
            TetrahedronClass.TwoPairs => "class:     two pairs of faces of equal area (Bézout numbers 20 + 8)\n",
            TetrahedronClass.Equifacial => "class:     equifacial (the axis is perpendicular to two opposite edges)\n",
            _ => "",
        });
        if (result.Critical is not { } critical)
        {
            return;
        }

        output.WriteLine($"cubic:     {(critical.CubicFactorDegrees.Length == 1 ? "irreducible" : $"factors of degrees {string.Join(", ", critical.CubicFactorDegrees)}")}");
        if (critical.Dimension > 0)
        {
            output.WriteLine($"critical:  infinitely many, in a set of complex dimension {critical.Dimension}");
            return;
        }

        output.WriteLine($"critical:  {(critical.IsComplete ? "" : "at least ")}{critical.WithMultiplicity} with multiplicity, {critical.Distinct} distinct, {critical.Cylinders.Length} real (up to sign)");
        string[] radii = [.. critical.Cylinders.Select(each => each.Cylinder.Radius is var r && r.Exact?.Length <= LongestForm ? r.ToString() : r.ValueText)];
        int width = radii.Append("radius").Max(text => text.Length);
        output.WriteLine($"\n  kind        multiplicity  {"radius".PadRight(width)}  direction");
        foreach ((CriticalCylinder each, string text) in critical.Cylinders.Zip(radii))
        {
            output.WriteLine($"  {each.Kind.ToString().ToLowerInvariant(),-12}{each.Multiplicity,-14}{text.PadRight(width)}  {Tuple(each.Cylinder.Direction, x => x.ValueText)}");
        }

        output.WriteLine();
    }

    private static void WriteVector(TextWriter output, string label, ImmutableArray<CertifiedNumber> vector)
    {
        string values = Tuple(vector, x => x.ValueText), forms = vector.All(x => x.Exact?.Length <= LongestForm) ? Tuple(vector, x => x.Exact!) : values;
        output.WriteLine(forms == values ? $"{label} {values}" : $"{label} {forms} = {values}");
    }

    private static string Tuple(ImmutableArray<CertifiedNumber> vector, Func<CertifiedNumber, string> write) => $"({string.Join(", ", vector.Select(write))})";
}
