namespace Radii.Cli;

/// <summary>The <c>groebner</c> command.</summary>
internal sealed class GroebnerCommand : RadiiCommand
{
    private readonly SystemArgument system;
    private readonly Option<string> order = new("--order") { HelpName = "grevlex|deglex|lex", Description = "The monomial order. By default, the one that a Singular script declares, or grevlex." };
    private readonly Option<string> eliminate = new("--eliminate") { HelpName = "x,y", Description = "Keep only the polynomials free of these variables." };
    private readonly Option<string> saturate = new("--saturate") { HelpName = "POLY", Description = "First remove the components on which this polynomial vanishes." };
    private readonly Option<bool> leading = new("--leading") { Description = "Give only the leading monomials." };

    public GroebnerCommand()
        : base("groebner", "The reduced Gröbner basis of a system.")
    {
        system = new(this);
        Add(order);
        Add(eliminate);
        Add(saturate);
        Add(leading);
    }

    public override Report Run(Invocation invocation)
    {
        MonomialOrder? chosen = invocation.Get(order) switch
        {
            null => null,
            "grevlex" => MonomialOrder.GrevLex,
            "deglex" => MonomialOrder.DegLex,
            "lex" => MonomialOrder.Lex,
            string other => throw new InputException($"--order must be grevlex, deglex or lex, not '{other}'"),
        };
        Ideal ideal = system.Read(invocation).ToIdeal();
        GroebnerBasis basis = Compute(chosen is null ? ideal : ideal.WithOrder(chosen), invocation);
        return Report.Of(basis, text =>
        {
            text.WriteLine($"ring: {basis.Ring}");
            foreach (Polynomial polynomial in basis.Polynomials.IsEmpty ? [basis.Ring.Zero] : basis.Polynomials)
            {
                text.WriteLine(polynomial.ToString());
            }
        });
    }

    private static Polynomial ParseOption(string text, PolynomialRing ring, Invocation invocation)
    {
        var options = new ReadOptions
        {
            Variables = ring.Variables,
            Characteristic = ring.Characteristic,
            Warn = doubt => invocation.Warn($"--saturate: {doubt}"),
            CancellationToken = invocation.Options.CancellationToken,
        };
        try
        {
            return PolynomialParser.Read(text, options).In(ring);
        }
        catch (InputException fault)
        {
            throw new InputException($"--saturate: {fault.Message}", fault);
        }
    }

    private GroebnerBasis Compute(Ideal ideal, Invocation invocation)
    {
        ComputeOptions options = invocation.Options;
        if (invocation.Get(saturate) is { } text)
        {
            ideal = ideal.Saturate(ParseOption(text, ideal.Ring, invocation), options);
        }

        if (invocation.Get(eliminate) is { } names)
        {
            ideal = ideal.Eliminate(SystemArgument.SplitNames(names), options);
        }

        return invocation.Get(leading) ? ideal.LeadingIdeal(options) : ideal.GroebnerBasis(options);
    }
}
