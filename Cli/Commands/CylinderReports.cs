using Radii.Geometry;

namespace Radii.Cli;

/// <summary>The reports that <c>circumscribe</c> and <c>merge</c> share.</summary>
internal static class CylinderReports
{
    // Longer closed forms are left to the JSON.
    private const int LongestForm = 32;

    /// <summary>The report of one simplex.</summary>
    /// <param name="result">The result.</param>
    /// <param name="columns">
    /// The columns that the simplex was read from. Shards of release 0.1.0 do not say, and merge to the very result of that
    /// release, which has no diameters either.
    /// </param>
    /// <param name="invocation">The run.</param>
    public static Report Of(Circumscription result, ImmutableArray<PointColumn>? columns, Invocation invocation)
    {
        bool withDiameters = columns is not null;
        var report = new Report(result.Proven ? "no other direction is thinner" : null, output => WriteText(output, result, withDiameters), json => result.WriteJson(json, withDiameters))
        {
            WhyUnproven = result.WhyUnproven,
            ExitCode = result.Proven || !invocation.Options.Prove ? ExitCode.Done : ExitCode.Limit,
        };
        return report.WithColumns(columns ?? []);
    }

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
        null,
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

    private static void WriteText(TextWriter output, Circumscription result, bool withDiameter)
    {
        output.WriteLine($"radius:    {Size(result.Smallest.Radius)}");
        WriteVector(output, "direction:", result.Smallest.Direction);
        WriteVector(output, "point:    ", result.Smallest.Point);
        output.Write(result.Simplex.Class switch
        {
            TetrahedronClass.General => "class:     general (Bézout number 36)\n",
            TetrahedronClass.TwoPairs => "class:     two pairs of faces of equal area (Bézout numbers 20 + 8)\n",
            TetrahedronClass.Equifacial => "class:     equifacial (the axis is perpendicular to two opposite edges)\n",
            _ => "",
        });
        output.Write(withDiameter ? $"diameter:  {Size(result.Smallest.Diameter)}\n" : "");
        if (result.Critical is { } critical)
        {
            WriteCritical(output, critical);
        }
    }

    private static string Size(CertifiedNumber size)
    {
        bool isSharp = (size.Upper - size.Lower) * BigInteger.Pow(10, size.Digits) <= size.Lower;
        return isSharp ? size.ToString() : $"between {size.LowerText} and {size.UpperText}";
    }

    private static void WriteCritical(TextWriter output, CriticalSet critical)
    {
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
