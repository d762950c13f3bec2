namespace Radii.Cli;

/// <summary>Factors a polynomial or a fraction.</summary>
internal sealed class FactorCommand : RadiiCommand
{
    private readonly ExpressionArgument expression;
    private readonly ImaginaryOption imaginary;
    private readonly Option<string> variables = new("--vars") { HelpName = "x,y", Description = "The unknowns, largest first; any other name is a parameter. By default all names, in order of appearance." };
    private readonly Option<string> characteristic = new("--characteristic") { HelpName = "P", Description = "Factor a polynomial in one variable modulo a prime below 2^31." };
    private readonly Option<bool> squareFree = new("--square-free") { Description = "Only separate the factors by multiplicity." };

    public FactorCommand()
        : base("factor", "Factor a polynomial or a fraction into irreducibles, also with parameters, square roots or modulo a prime.")
    {
        expression = new(this, "A polynomial or a fraction, such as \"x^4 - y^4\"");
        Add(variables);
        Add(characteristic);
        Add(squareFree);
        imaginary = new(this);
    }

    public override Report Run(Invocation invocation)
    {
        int prime = invocation.Get(characteristic) is { } given ? Choices.Integer(characteristic, given, 0, int.MaxValue) : 0;
        var options = new ReadOptions
        {
            Variables = invocation.Get(variables) is { } list ? SystemArgument.SplitNames(list) : null,
            Characteristic = prime,
            Imaginary = imaginary.Read(invocation),
            Warn = invocation.Warn,
            CancellationToken = invocation.Options.CancellationToken,
        };
        IResult result = Factor(SystemReader.ParseExpression(expression.Read(invocation), options), options.Imaginary is not null, invocation);
        return Report.Of(result, text => text.WriteLine(result.ToString()));
    }

    private IResult Factor(SymbolicExpression value, bool isComplex, Invocation invocation)
    {
        if (!isComplex && value.System.AsPolynomialSystem() is not null && value.Denominator.IsConstant)
        {
            Polynomial polynomial = value.Numerator / value.Denominator;
            return invocation.Get(squareFree) ? polynomial.SquareFree(invocation.Options) : polynomial.Factor(invocation.Options);
        }

        return invocation.Get(squareFree) ? value.SquareFree(invocation.Options) : value.FactorOver(isComplex ? [Radical.I] : [], invocation.Options);
    }
}
