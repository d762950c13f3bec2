namespace Radii.Cli;

/// <summary>Factors a polynomial.</summary>
internal sealed class FactorCommand : RadiiCommand
{
    private readonly ExpressionArgument expression;
    private readonly Option<string> variables = new("--vars") { HelpName = "x,y", Description = "The variables, largest first. By default, in order of appearance." };
    private readonly Option<string> characteristic = new("--characteristic") { HelpName = "P", Description = "Factor a polynomial in one variable modulo a prime below 2^31." };
    private readonly Option<bool> squareFree = new("--square-free") { Description = "Only separate the factors by multiplicity." };

    public FactorCommand()
        : base("factor", "Factor a polynomial into irreducibles, over the rationals or modulo a prime.")
    {
        expression = new(this, "A polynomial, such as \"x^4 - y^4\"");
        Add(variables);
        Add(characteristic);
        Add(squareFree);
    }

    public override Report Run(Invocation invocation)
    {
        int prime = invocation.Get(characteristic) is { } given ? Choices.Integer(characteristic, given, 0, int.MaxValue) : 0;
        var options = new ReadOptions
        {
            Variables = invocation.Get(variables) is { } list ? SystemArgument.SplitNames(list) : null,
            Characteristic = prime,
            Warn = invocation.Warn,
            CancellationToken = invocation.Options.CancellationToken,
        };
        Polynomial polynomial = PolynomialParser.Read(expression.Read(invocation), options);
        Factorization result = invocation.Get(squareFree) ? polynomial.SquareFree(invocation.Options) : polynomial.Factor(invocation.Options);
        return Report.Of(result, text => text.WriteLine(result.ToString()));
    }
}
