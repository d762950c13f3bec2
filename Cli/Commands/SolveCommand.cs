using System.Text.Json;

namespace Radii.Cli;

/// <summary>Lists the solutions of a system.</summary>
internal sealed class SolveCommand : RadiiCommand
{
    private readonly Option<bool> real = new("--real") { Description = "List only the real solutions." };
    private readonly SystemArgument system;
    private readonly DigitsOption digits;

    public SolveCommand()
        : base("solve", "Find all complex solutions of a system, in certified boxes and with multiplicities.")
    {
        system = new(this);
        Add(real);
        digits = new(this);
    }

    public override Report Run(Invocation invocation)
    {
        var wanted = new SolveOptions { RealOnly = invocation.Get(real), Digits = digits.Read(invocation) };
        SolutionSet set = system.Read(invocation).Solve(wanted, invocation.Options);
        return new(set.Proven, output => WriteText(output, set), json => WriteJson(json, set));
    }

    private static void WriteText(TextWriter output, SolutionSet set)
    {
        if (set.Dimension != 0)
        {
            output.WriteLine(set.IsFinite ? "no solutions" : $"infinitely many solutions: dimension {set.Dimension}, degree {set.Degree}");
            return;
        }

        string counted = set.Degree == set.DistinctCount ? "" : $" ({set.Degree} with multiplicity)";
        output.WriteLine($"{set.DistinctCount} solution{(set.DistinctCount == 1 ? "" : "s")}{counted}, {set.Solutions.Count(solution => solution.IsReal)} real");
        int width = 0, number = 0;
        foreach (string name in set.Ring.Variables)
        {
            width = Math.Max(width, name.Length);
        }

        foreach (Solution solution in set.Solutions)
        {
            output.WriteLine();
            output.WriteLine($"solution {++number}: {(solution.IsReal ? "real" : "not real")}{(solution.Multiplicity > 1 ? $", multiplicity {solution.Multiplicity}" : "")}");
            for (int i = 0; i < solution.Coordinates.Length; i++)
            {
                output.WriteLine($"  {set.Ring.Variables[i].PadRight(width)} = {solution.Coordinates[i]}");
            }
        }

        output.WriteLine();
    }

    private static void WriteJson(Utf8JsonWriter json, SolutionSet set)
    {
        json.WriteStrings("variables", set.Ring.Variables);
        json.WriteNumber("dimension", set.Dimension);
        json.WriteCount("degree", set.Degree);
        if (!set.IsFinite)
        {
            json.WriteNull("solutions");
            return;
        }

        json.WriteNumber("distinct", set.DistinctCount);
        json.WriteArray("solutions", set.Solutions, solution =>
        {
            json.WriteStartObject();
            json.WriteBoolean("real", solution.IsReal);
            json.WriteNumber("multiplicity", solution.Multiplicity);
            json.WriteArray("coordinates", solution.Coordinates, coordinate =>
            {
                json.WriteStartObject();
                json.WriteNumber("re", coordinate.Re);
                json.WriteNumber("im", coordinate.Im);
                if (coordinate.Exact is { } exact)
                {
                    json.WriteString("exact", exact);
                }

                json.WriteEndObject();
            });
            json.WriteEndObject();
        });
    }
}
