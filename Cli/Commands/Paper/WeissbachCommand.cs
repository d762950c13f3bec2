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
        int mostOrbits = Listing.MostOrbits(invocation.Get(all));
        return Report.Of(solutions, output => output.WriteLine(solutions.ToString(mostOrbits)));
    }
}
