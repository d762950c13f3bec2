using System.Text.Json;
using Radii.Geometry;

namespace Radii.Cli;

/// <summary>Lists the critical cylinders of the regular simplex.</summary>
internal sealed class RegularCommand : RadiiCommand
{
    private readonly Argument<string> dimension = new("N") { Description = $"The dimension, from 2 to {RegularSimplex.MaxDimension}." };
    private readonly Option<bool> all = Listing.AllOption();
    private readonly DigitsOption digits;

    public RegularCommand()
        : base("regular", "Find all critical cylinders of the regular simplex with edge sqrt(2), exactly.")
    {
        Add(dimension);
        Add(all);
        digits = new(this);
    }

    public override Report Run(Invocation invocation)
    {
        int shown = digits.Read(invocation);
        var simplex = new RegularSimplex(Listing.Dimension(invocation.Get(dimension)!), shown, invocation.Options);
        return Report.Exact("three-value reduction", output => WriteText(output, simplex, invocation.Get(all)), json =>
        {
            json.WriteNumber("radiusSquared", simplex.Smallest.RadiusSquared!);
            json.WriteNumber("radius", simplex.Radius);
            json.WriteNumber("diameter", Cylinder.DiameterOf(simplex.Radius));
            json.WriteCount("complex", simplex.ComplexCount);
            json.WriteCount("real", simplex.RealCount);
            json.WriteCount("withMultiplicity", simplex.CountWithMultiplicity);
            json.WriteArray("orbits", simplex.Orbits, orbit => WriteJson(json, orbit));
        });
    }

    private static void WriteText(TextWriter output, RegularSimplex simplex, bool all)
    {
        output.WriteLine($"The regular simplex of dimension {simplex.Dimension}, with edge sqrt(2)");
        output.WriteLine($"least radius: {simplex.Radius}");
        output.WriteLine($"its square: {simplex.Smallest.RadiusSquared}");
        output.WriteLine($"diameter: {Cylinder.DiameterOf(simplex.Radius)}");
        output.WriteLine($"critical unit vectors: {simplex.ComplexCount} distinct, {simplex.RealCount} real, {simplex.CountWithMultiplicity} with multiplicity");
        output.WriteLine($"orbits under permutations and sign: {simplex.Orbits.Length}");
        output.WriteOrbits(simplex.Orbits, all, Vector, orbit => $"{orbit.Size} vectors{(orbit.Multiplicity.IsOne ? "" : $" of multiplicity {orbit.Multiplicity}")}, "
            + (orbit.IsReal ? $"{Kind(orbit)}, r^2 = {orbit.RadiusSquared}" : "not real"));
    }

    private static string Vector(RegularOrbit orbit) => orbit.Cubic is not { } cubic
        ? Listing.Vector(orbit.ClosedForms, orbit.Counts)
        : $"{Listing.Vector(orbit.Values, orbit.Counts)}\n      in the ratios {string.Join(" : ", cubic.Ratios)}, where {cubic.Equation} = 0";

    private static string? Kind(RegularOrbit orbit) => orbit.Kind?.ToString().ToLowerInvariant();

    private static void WriteJson(Utf8JsonWriter json, RegularOrbit orbit)
    {
        json.WriteStartObject();
        json.WriteCount("size", orbit.Size);
        json.WriteCount("multiplicity", orbit.Multiplicity);
        json.WriteBoolean("real", orbit.IsReal);
        json.WriteArray("counts", orbit.Counts, json.WriteNumberValue);
        json.WriteArray("values", orbit.Values, value =>
        {
            json.WriteStartObject();
            json.WriteNumber("re", value.Re);
            json.WriteNumber("im", value.Im);
            json.WriteEndObject();
        });
        if (orbit.Cubic is { } cubic)
        {
            json.WriteStrings("ratios", cubic.Ratios);
            json.WriteString("cubic", cubic.Equation.ToString());
        }
        else
        {
            json.WriteStrings("exact", orbit.ClosedForms);
        }

        if (orbit.RadiusSquared is { } radiusSquared)
        {
            json.WriteString("kind", Kind(orbit));
            json.WriteNumber("radiusSquared", radiusSquared);
        }

        json.WriteEndObject();
    }
}
