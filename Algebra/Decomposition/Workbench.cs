namespace Radii.Algebra;

/// <summary>The factors and bases of one decomposition, with the record of their cost and proofs. Not safe for many threads.</summary>
internal sealed class Workbench(ComputeOptions options, WorkBudget? budget)
{
    private readonly Dictionary<Polynomial, Polynomial[]> factorsOf = [];

    public ComputeOptions Options => options;

    /// <summary>Whether every basis so far was proved.</summary>
    public bool AllProven { get; private set; } = true;

    public void Spend(double units) => budget?.Spend((long)Math.Min(units, long.MaxValue / 2));

    /// <summary>The distinct primitive irreducible factors of a non-zero polynomial, simplest first.</summary>
    public Polynomial[] Factors(Polynomial polynomial)
    {
        polynomial = polynomial.Primitive();
        if (!factorsOf.TryGetValue(polynomial, out Polynomial[]? factors))
        {
            Spend((double)polynomial.TermCount * polynomial.Degree);
            factors = [.. FindFactors(polynomial).OrderBy(factor => factor.Degree).ThenBy(factor => factor.TermCount)];
            factorsOf[polynomial] = factors;
            Array.ForEach(factors, factor => factorsOf[factor] = [factor]);
        }

        return factors;
    }

    /// <summary>Whether a polynomial that is not constant is a product, or a power, of smaller ones.</summary>
    public bool IsReducible(Polynomial polynomial) => Factors(polynomial)[0].Degree < polynomial.Degree;

    /// <summary>The reduced basis, by F4 under the order of the ring.</summary>
    public GroebnerBasis Basis(PolynomialRing ring, IEnumerable<Polynomial> generators) =>
        Noted(new BasisEngine(BasisProblem.Of(new(ring, generators.Select(generator => generator.In(ring))))).Basis(options));

    /// <summary>The reduced basis of the part of an ideal that lies in another ring, given a reduced basis under grevlex.</summary>
    public GroebnerBasis Convert(GroebnerBasis graded, PolynomialRing target) =>
        Noted(OrderChange.Convert(Ideal.OfBasis(graded).Graded, target, options));

    /// <summary>The reduced basis of I : f^∞ in a ring under grevlex. It is the part of I + (t·f − 1) that is free of t.</summary>
    public GroebnerBasis Saturate(PolynomialRing ring, IEnumerable<Polynomial> generators, Polynomial polynomial)
    {
        MonomialOrder order = MonomialOrder.Block(new OrderBlock(OrderKind.GrevLex, 1), new OrderBlock(OrderKind.GrevLex));
        var wider = new PolynomialRing([ring.FreshName("t"), .. ring.Variables], order: order);
        GroebnerBasis whole = Basis(wider, generators.Append((wider.Variable(0) * polynomial.In(wider)) - 1));
        return new(ring, whole.Polynomials.Where(member => member.Exponents(0)[0] == 0).Select(member => member.In(ring)), whole.Proof);
    }

    /// <summary>Records a basis that the decomposition rests on.</summary>
    public GroebnerBasis Noted(GroebnerBasis basis)
    {
        AllProven &= basis.Proven;
        Spend(basis.Polynomials.Sum(member => (double)member.TermCount));
        return basis;
    }

    private IEnumerable<Polynomial> FindFactors(Polynomial polynomial)
    {
        IEnumerable<Polynomial> variables = polynomial.LeastExponents().Index()
            .Where(power => power.Item > 0)
            .Select(power => polynomial.Ring.Variable(power.Index));
        Polynomial rest = polynomial.WithoutMonomial();
        if (rest.IsConstant)
        {
            return variables;
        }

        // The only way for a·x + b to factor is a common divisor of a and b.
        if (Pivot.AllOf(rest).MinBy(pivot => Math.Min(pivot.Slope.TermCount, pivot.Rest.TermCount)) is { } linear)
        {
            Polynomial content = MultivariateGcd.Of(linear.Slope, linear.Rest, options);
            return variables.Concat(content.IsConstant ? [rest] : [.. Factors(content), (rest / content).Primitive()]);
        }

        return variables.Concat(rest.Factor(options).Factors.Select(part => part.Factor.Primitive()));
    }
}
