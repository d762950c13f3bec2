namespace Radii.Cli;

/// <summary>The <c>degree</c> command.</summary>
internal sealed class DegreeCommand : RadiiCommand
{
    private readonly SystemArgument system;

    public DegreeCommand()
        : base("degree", "The dimension and degree of a system's ideal.") => system = new(this);

    public override Report Run(Invocation invocation)
    {
        EquationSystem equations = system.ReadEquations(invocation);
        if (equations.ToPlainIdeal(invocation.Options)?.Degree(invocation.Options) is { } plain)
        {
            return Report.Of(plain, text => Write(text, plain.Dimension, plain.Degree));
        }

        GenericDegree size = equations.WithOrder(MonomialOrder.GrevLex).ToIdeal(invocation.Options).Degree(invocation.Options);
        return ProvisoReports.Of(size, size.Provided, text => Write(text, size.Dimension, size.Degree));
    }

    private static void Write(TextWriter text, int dimension, BigInteger degree)
    {
        text.WriteLine(dimension < 0 ? "dimension: -1 (no solutions)" : $"dimension: {dimension}");
        text.WriteLine("degree: " + (Rational)degree);
    }
}
