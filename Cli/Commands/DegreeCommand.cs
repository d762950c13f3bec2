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
        var ideal = new SharedIdeal(equations);
        IResult Find(ComputeOptions options) => ideal.Plain(options) is { } plain
            ? plain.Degree(options)
            : equations.WithOrder(MonomialOrder.GrevLex).ToIdeal(options).Degree(options);

        return Describe(invocation.Keeping(Describe).WithProvisional(Find));
    }

    private static Report Describe(IResult result)
    {
        if (result is IdealDegree plain)
        {
            return Report.Of(plain, text => Write(text, plain.Dimension, plain.Degree));
        }

        var size = (GenericDegree)result;
        return ProvisoReports.Of(size, size.Provided, text => Write(text, size.Dimension, size.Degree));
    }

    private static void Write(TextWriter text, int dimension, BigInteger degree)
    {
        text.WriteLine(dimension < 0 ? "dimension: -1 (no solutions)" : $"dimension: {dimension}");
        text.WriteLine("degree: " + (Rational)degree);
    }
}
