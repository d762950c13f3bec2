using System.Text.Json;

namespace Radii.Cli;

/// <summary>The <c>groebner</c> command.</summary>
internal sealed class GroebnerCommand : RadiiCommand
{
    private readonly SystemArgument system;
    private readonly OrderOption order;
    private readonly Option<string> eliminate = new("--eliminate") { HelpName = "x,y", Description = "Keep only the polynomials free of these variables." };
    private readonly Option<string> saturate = new("--saturate") { HelpName = "POLY", Description = "First remove the components on which this polynomial vanishes." };
    private readonly Option<bool> leading = new("--leading") { Description = "Give only the leading monomials." };

    public GroebnerCommand()
        : base("groebner", "The reduced Gröbner basis of a system.")
    {
        system = new(this);
        order = new(this);
        Add(eliminate);
        Add(saturate);
        Add(leading);
    }

    public override Report Run(Invocation invocation)
    {
        EquationSystem equations = Read(invocation);
        List<string>? gone = invocation.Get(eliminate) is { } names ? SystemArgument.SplitNames(names) : null;
        var shared = new SharedIdeal(equations);
        IResult Find(ComputeOptions options, bool leadsOnly)
        {
            if (shared.Plain(options) is { } plain)
            {
                plain = gone is null ? plain : plain.Eliminate(gone, options);
                return leadsOnly ? plain.LeadingIdeal(options) : plain.GroebnerBasis(options);
            }

            Ideal<AlgebraicFunction> ideal = equations.ToIdeal(options);
            ideal = gone is null ? ideal : ideal.Eliminate(gone, options);
            return leadsOnly ? ideal.LeadingIdeal(options) : ideal.GroebnerBasis(options);
        }

        IResult FindLeads(ComputeOptions options) =>
            shared.Plain(options) is { } plain ? new Leads(plain.LeadingIdeal(options)) : Find(options, leadsOnly: false);

        // After an elimination, or with parameters, the leads cost as much as the basis.
        bool wantsLeads = invocation.Get(leading);
        bool leadsComeFirst = !wantsLeads && gone is null && equations.Parameters.IsEmpty;
        Func<ComputeOptions, IResult>[] cheaper = leadsComeFirst ? [FindLeads] : [];
        return Describe(invocation.Keeping(Describe).WithProvisional(options => Find(options, wantsLeads), cheaper));
    }

    private static Report Describe(IResult result)
    {
        switch (result)
        {
            case GroebnerBasis found:
                return Report.Of(found, text => Write(text, $"{found.Ring}", found.Polynomials));
            case Leads { Ideal: var leads }:
                return Report.Of(result, text => Write(text, $"{leads.Ring}\nleading monomials only:", leads.Polynomials));
            default:
                var basis = (GroebnerBasis<AlgebraicFunction>)result;
                return ProvisoReports.Of(basis, basis.Provided, text => Write(text, $"{basis.Ring}", basis.Polynomials));
        }
    }

    private static void Write(TextWriter text, string ring, IReadOnlyList<object> polynomials)
    {
        text.WriteLine($"ring: {ring}");
        foreach (object polynomial in polynomials.DefaultIfEmpty("0"))
        {
            text.WriteLine(polynomial.ToString());
        }
    }

    /// <summary>The system under the chosen order, with the condition that the polynomial of <c>--saturate</c> is not zero.</summary>
    private EquationSystem Read(Invocation invocation)
    {
        MonomialOrder? chosen = order.Read(invocation);
        EquationSystem given = system.ReadEquations(invocation);
        given = chosen is null ? given : given.WithOrder(chosen);
        if (invocation.Get(saturate) is null)
        {
            return given;
        }

        SymbolicExpression expression = OptionExpression.Read(saturate, given, system, invocation);
        EquationSystem wider = expression.System;
        if (wider.Unknowns.Concat(wider.Parameters).Except(given.Ring.Variables).FirstOrDefault() is { } name)
        {
            throw new InputException($"--saturate: '{name}' is not one of the variables {string.Join(", ", given.Unknowns.Concat(given.Parameters))}");
        }

        var nonZero = new Condition(expression.Numerator, ConditionKind.NonZero);
        return new(wider.Ring, wider.Parameters, wider.Roots, wider.Equations, wider.Conditions.Add(nonZero), wider.Order);
    }

    /// <summary>The leads of a basis that is not yet known. They have a key of their own, so that no program takes them for it.</summary>
    private sealed record Leads(GroebnerBasis Ideal) : IResult
    {
        public Proof? Proof => null;

        public void WriteProperties(Utf8JsonWriter json)
        {
            json.WriteStrings("variables", Ideal.Ring.Variables);
            json.WriteNull("basis");
            json.WriteStrings("leading", Ideal.Polynomials);
        }
    }
}
