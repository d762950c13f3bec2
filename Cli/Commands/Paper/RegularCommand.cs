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
        int mostOrbits = Listing.MostOrbits(invocation.Get(all));
        return Report.Of(simplex, output => output.WriteLine(simplex.ToString(mostOrbits)));
    }
}
