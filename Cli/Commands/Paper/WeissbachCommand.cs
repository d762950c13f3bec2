using System.Text.Json;
using Radii.Geometry;

namespace Radii.Cli;

/// <summary>Solves the Lagrange system of the paper's appendix.</summary>
internal sealed class WeissbachCommand : RadiiCommand
{
    private readonly Argument<string> dimension = new("N") { Description = $"The dimension, from 2 to {WeissbachSolutions.MaxDimension}." };
    private readonly Option<bool> all = Listing.AllOption();
    private readonly ExportOption to;

    public WeissbachCommand()
        : base("weissbach", "Solve Weißbach's Lagrange system, and list the solutions that he missed.")
    {
        Add(dimension);
        Add(all);
        to = new(this);
    }

    public override Report Run(Invocation invocation)
    {
        int n = Listing.Dimension(invocation.Get(dimension)!);
        if (to.Read(invocation) is { } format)
        {
            return ExportOption.Report(invocation, WeissbachSolutions.LagrangeSystem(n), format);
        }

        var solutions = new WeissbachSolutions(n, invocation.Options);
        return Report.Exact("count of orbits", output => WriteText(output, n, solutions, invocation.Get(all)), json => WriteJson(json, solutions));
    }

    private static void WriteText(TextWriter output, int n, WeissbachSolutions solutions, bool all)
    {
        output.WriteLine($"Weißbach's system for n = {n}: 4*ui^3 + 2*la1*ui + la2 = 0, sum ui^2 = 1, sum ui = 0");
        output.WriteLine($"dimension: {solutions.Dimension}");
        output.WriteLine($"degree: {solutions.Degree}");
        output.WriteLine($"solutions with la2 = 0: {solutions.WithLambda2Zero}");
        if (solutions.Family is { } family)
        {
            output.WriteLine($"missed: infinitely many, on {(family.Curves.IsOne ? "one curve" : $"{family.Curves} curves")} of degree 6");
            output.WriteLine($"  {Listing.Vector(["a", "b", "c"], [family.Count, family.Count, family.Count])} for all {Conditions(family)}");
            output.WriteLine($"      la1 = {family.Lambda1}, la2 = -4*a*b*c, sum ui^4 = {family.Objective}");
        }

        if (!solutions.Missed.IsEmpty)
        {
            output.WriteLine($"missed{(solutions.Family is null ? "" : " besides")}: {solutions.MissedCount} isolated solutions, all real and simple, the permutations of");
            output.WriteOrbits(solutions.Missed, all, orbit => Listing.Vector(orbit.Values, orbit.Counts), orbit =>
                $"{orbit.Size} solutions, la1 = {orbit.Lambda1}, la2 = ±({orbit.Lambda2}), sum ui^4 = {orbit.Objective}");
        }
    }

    private static string Conditions(WeissbachFamily family) => $"a + b + c = 0, a^2 + b^2 + c^2 = {new Rational(1, family.Count)}";

    private static void WriteJson(Utf8JsonWriter json, WeissbachSolutions solutions)
    {
        json.WriteNumber("dimension", solutions.Dimension);
        json.WriteCount("degree", solutions.Degree);
        json.WriteCount("withLambda2Zero", solutions.WithLambda2Zero);
        json.WriteArray("missed", solutions.Missed, orbit => WriteJson(json, orbit));
        json.WriteArray("found", solutions.Found, orbit => WriteJson(json, orbit));
        if (solutions.Family is { } family)
        {
            json.WriteStartObject("family");
            json.WriteCount("curves", family.Curves);
            json.WriteArray("counts", Enumerable.Repeat(family.Count, 3), json.WriteNumberValue);
            json.WriteStrings("values", ["a", "b", "c"]);
            json.WriteString("conditions", Conditions(family));
            json.WriteString("lambda1", family.Lambda1.ToString());
            json.WriteString("lambda2", "-4*a*b*c");
            json.WriteString("objective", family.Objective.ToString());
            json.WriteEndObject();
        }
    }

    private static void WriteJson(Utf8JsonWriter json, WeissbachOrbit orbit)
    {
        json.WriteStartObject();
        json.WriteCount("size", orbit.Size);
        json.WriteArray("counts", orbit.Counts, json.WriteNumberValue);
        json.WriteStrings("values", orbit.Values);
        json.WriteString("lambda1", orbit.Lambda1.ToString());
        json.WriteString("lambda2", orbit.Lambda2.ToString());
        json.WriteString("objective", orbit.Objective.ToString());
        json.WriteEndObject();
    }
}
