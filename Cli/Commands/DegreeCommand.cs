namespace Radii.Cli;

/// <summary>The <c>degree</c> command.</summary>
internal sealed class DegreeCommand : RadiiCommand
{
    private readonly SystemArgument system;

    public DegreeCommand()
        : base("degree", "The dimension and degree of a system's ideal.") => system = new(this);

    public override Report Run(Invocation invocation)
    {
        IdealDegree result = system.Read(invocation).Degree(invocation.Options);
        return Report.Of(result, text =>
        {
            text.WriteLine(result.Dimension < 0 ? "dimension: -1 (no solutions)" : $"dimension: {result.Dimension}");
            text.WriteLine("degree: " + (Rational)result.Degree);
        });
    }
}
