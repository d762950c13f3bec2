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
        PolynomialSystem given = system.Read(invocation);
        GroebnerBasis basis = Compute(chosen is null ? given : given.In(given.Ring.WithOrder(chosen)), invocation);
        return new(
            basis.Proven,
            text =>
            {
                text.WriteLine($"ring: {basis.Ring}");
                foreach (Polynomial polynomial in basis.Polynomials.IsEmpty ? [basis.Ring.Zero] : basis.Polynomials)
                {
                    text.WriteLine(polynomial.ToString());
                }
            },
            json =>
            {
                json.WriteStrings("variables", basis.Ring.Variables);
                json.WriteStrings("basis", basis.Polynomials);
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

    private GroebnerBasis Compute(PolynomialSystem ideal, Invocation invocation)
    {
        ComputeOptions options = invocation.Options;
        GroebnerBasis? basis = invocation.Get(saturate) is { } text ? ideal.Saturate(ParseOption(text, ideal.Ring, invocation), options) : null;
        if (invocation.Get(eliminate) is { } names)
        {
            basis = (basis?.ToSystem() ?? ideal).Eliminate(SystemArgument.SplitNames(names), options);
        }

        return invocation.Get(leading) ? basis?.LeadingIdeal() ?? ideal.LeadingIdeal(options) : basis ?? ideal.GroebnerBasis(options);
    }
}
