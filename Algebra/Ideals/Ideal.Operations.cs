namespace Radii.Algebra;

// The operations that give new ideals. Their arguments must lie in the same ring.
public sealed partial class Ideal
{
    /// <summary>The sum, whose solutions are those common to both.</summary>
    public static Ideal operator +(Ideal left, Ideal right) => left.Sum(right);

    /// <summary>The ideal with one more generator.</summary>
    public static Ideal operator +(Ideal left, Polynomial right) => new(left.system.With(right), left.Proof);

    /// <summary>The product, whose solutions are those of either.</summary>
    public static Ideal operator *(Ideal left, Ideal right) => left.Product(right);

    /// <summary>The sum, whose solutions are those common to both.</summary>
    public Ideal Sum(Ideal other)
    {
        Ring.RequireSame(other.Ring);
        return new(system.With(other.Generators), Proof.All(Proof, other.Proof));
    }

    /// <summary>The product, whose solutions are those of either.</summary>
    public Ideal Product(Ideal other)
    {
        Ring.RequireSame(other.Ring);
        IEnumerable<Polynomial> products = Generators.SelectMany(f => other.Generators.Select(g => f * g));
        return new(new(Ring, products.Distinct()), Proof.All(Proof, other.Proof));
    }

    /// <summary>The polynomials that are in both ideals.</summary>
    public Ideal Intersect(Ideal other, ComputeOptions? options = null)
    {
        // I ∩ J is the part of t·I + (1 − t)·J that is free of t.
        Ring.RequireSame(other.Ring);
        PolynomialRing wider = WithNewVariable();
        Polynomial t = wider.Variable(0);
        Polynomial[] generators = [.. Generators.Select(f => t * f.In(wider)), .. other.Generators.Select(g => (1 - t) * g.In(wider))];
        return new Ideal(new(wider, generators), Proof.All(Proof, other.Proof)).Restrict(Ring, options);
    }

    /// <summary>The quotient I : f, of the polynomials whose product with f is in the ideal. The quotient by 0 is the unit ideal.</summary>
    public Ideal Quotient(Polynomial polynomial, ComputeOptions? options = null)
    {
        Polynomial divisor = polynomial.In(Ring);
        if (divisor.IsZero)
        {
            return Unit();
        }

        Ideal multiples = Intersect(new(Ring, divisor), options);
        var quotients = new PolynomialSystem(Ring, multiples.Generators.Select(multiple => multiple / divisor));

        // Dividing a Gröbner basis by a common factor leaves one, though it may no longer be reduced.
        return new(quotients, multiples.Proof, new(BasisProblem.Of(quotients, isBasis: true)));
    }

    /// <summary>The quotient I : J, of the polynomials whose products with all of J are in the ideal.</summary>
    public Ideal Quotient(Ideal other, ComputeOptions? options = null) =>
        IntersectOver(other, generator => Quotient(generator, options), options);

    /// <summary>The saturation I : f^∞, which removes the components on which f vanishes. Saturating by 0 gives the unit ideal.</summary>
    public Ideal Saturate(Polynomial polynomial, ComputeOptions? options = null)
    {
        // It is the part of I + (t·f − 1) that is free of t.
        PolynomialRing wider = WithNewVariable();
        Polynomial inverts = (wider.Variable(0) * polynomial.In(Ring).In(wider)) - 1;
        return new Ideal(system.In(wider).With(inverts), Proof).Restrict(Ring, options);
    }

    /// <summary>The saturation I : J^∞, which removes the components that lie in the solutions of J.</summary>
    public Ideal Saturate(Ideal other, ComputeOptions? options = null) =>
        IntersectOver(other, generator => Saturate(generator, options), options);

    /// <summary>
    /// The polynomials of the ideal that are free of some variables, in the ring of the others. That ring keeps a lex,
    /// deglex or grevlex order, and has grevlex in place of any other.
    /// </summary>
    /// <exception cref="InputException">A name is not a variable.</exception>
    public Ideal Eliminate(IEnumerable<string> variables, ComputeOptions? options = null)
    {
        HashSet<int> gone = [.. variables.Select(Ring.Require)];
        MonomialOrder order = Ring.Order.Blocks is [{ Size: 0 }] ? Ring.Order : MonomialOrder.GrevLex;
        return Restrict(new(Ring.Variables.Where((_, i) => !gone.Contains(i)), Ring.Characteristic, order), options);
    }

    /// <summary>The radical of an ideal with finitely many solutions: the same solutions, each once.</summary>
    /// <exception cref="InputException">There are infinitely many solutions.</exception>
    internal Ideal FiniteRadical(ComputeOptions options)
    {
        GroebnerBasis basis = Graded.Engine.Basis(options);
        IdealDegree size = RequireFinite(basis.DimensionAndDegree(options.CancellationToken), $"the radical over {Ring.Field}");
        Proof? proof = Proof.All(Proof, basis.Proof);

        // Seidenberg: over a perfect field, an ideal with a square-free polynomial in each variable is radical.
        List<Polynomial> added = [];
        foreach (string name in size.Dimension < 0 ? [] : Ring.Variables)
        {
            Ideal line = Restrict(new([name], Ring.Characteristic), options);
            Polynomial eliminant = line.Generators.Single();
            Polynomial squareFree = SquareFreePart(eliminant, options.CancellationToken);
            proof = Proof.All(proof, line.Proof)?.Then("square-free eliminants");
            if (squareFree.Degree < eliminant.Degree)
            {
                added.Add(basis.NormalForm(squareFree, options.CancellationToken));
            }
        }

        Ideal radical = added.Count == 0 ? OfBasis(new(basis.Ring, basis.Polynomials, proof)) : new(basis.ToSystem().With(added), proof);
        return radical.Restrict(Ring, options);
    }

    private static Polynomial SquareFreePart(Polynomial univariate, CancellationToken cancellationToken) => univariate.Ring.Field is RationalField
        ? IntegerPolynomial.From(univariate, 0).SquareFreePart(cancellationToken).ToPolynomial(univariate.Ring, 0)
        : ModularPolynomial.From(univariate, 0).SquareFreePart(cancellationToken).ToPolynomial(univariate.Ring, 0);

    private Ideal Unit() => OfBasis(new(Ring, [Ring.One], Proof.Given));

    private PolynomialRing WithNewVariable() => new([Ring.FreshName("t"), .. Ring.Variables], Ring.Characteristic);

    /// <summary>The part of the ideal that lies in a ring with some or all of its variables.</summary>
    private Ideal Restrict(PolynomialRing target, ComputeOptions? options) =>
        OfBasis(OrderChange.Convert(Graded, target, Effective(options)).Assuming(Proof));

    /// <summary>The intersection of one ideal for each generator of another.</summary>
    private Ideal IntersectOver(Ideal other, Func<Polynomial, Ideal> idealFor, ComputeOptions? options)
    {
        Ring.RequireSame(other.Ring);
        Ideal all = other.Generators.Where(generator => !generator.IsZero)
            .Select(idealFor)
            .DefaultIfEmpty(Unit())
            .Aggregate((a, b) => a.Intersect(b, options));
        return new(all.system, Proof.All(all.Proof, other.Proof), all.engine.Value);
    }
}
