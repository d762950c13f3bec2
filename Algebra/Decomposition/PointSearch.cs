namespace Radii.Algebra;

/// <summary>Lists the points of a system over GF(p), by giving one variable after another each value that it can have.</summary>
internal sealed class PointSearch(PolynomialRing ring, ComputeOptions options)
{
    // Up to this prime, the equations x^p = x are of low enough degree to replace a search that would be too long.
    private const int LargestPrimeForFieldEquations = 13;

    private const int Unset = -1;

    private readonly int[] point = [.. ring.Variables.Select(_ => Unset)];
    private readonly List<ImmutableArray<int>> points = [];
    private bool allProven = true;
    private long visited;

    public static FieldPoints Run(Ideal ideal, ComputeOptions options)
    {
        if (ideal.Ring.Field is not PrimeField)
        {
            throw new InputException("points are listed over GF(p), but this system is over Q");
        }

        Ideal graded = ideal.WithOrder(MonomialOrder.GrevLex);
        GroebnerBasis basis = graded.GroebnerBasis(options);
        IdealDegree size = basis.DimensionAndDegree(options.CancellationToken);
        GroebnerBasis searched = WithinLimit(basis, size.Dimension, options);
        var search = new PointSearch(graded.Ring, options);
        search.Extend([.. searched.Polynomials]);
        search.points.Sort((left, right) => left.AsSpan().SequenceCompareTo(right.AsSpan()));
        Proof? proof = search.allProven ? searched.Proof?.Then("every root in the field followed") : null;
        return new(ideal.Ring, size, search.points, proof);
    }

    /// <summary>A basis with the same points in the field, and few enough free values to try.</summary>
    private static GroebnerBasis WithinLimit(GroebnerBasis basis, int dimension, ComputeOptions options)
    {
        PolynomialRing ring = basis.Ring;
        int prime = ring.Characteristic;
        if (Math.Pow(prime, dimension) <= FieldPoints.MaxCount)
        {
            return basis;
        }

        if (prime > LargestPrimeForFieldEquations)
        {
            throw new LimitException(
                $"the solutions have dimension {dimension}, so listing those in {ring.Field} means trying {prime}^{dimension} values, "
                + $"above the limit of {FieldPoints.MaxCount}; fix some unknowns by further equations");
        }

        // With x^p = x for each variable, the solutions are just the points in the field, each once.
        IEnumerable<Polynomial> fieldEquations = ring.Variables.Select(ring.Variable).Select(x => x.Pow(prime) - x);
        GroebnerBasis finite = basis.ToSystem().With(fieldEquations).GroebnerBasis(options).Assuming(basis.Proof);
        return finite.DimensionAndDegree(options.CancellationToken).Degree <= FieldPoints.MaxCount ? finite : throw TooMany(ring);
    }

    private static LimitException TooMany(PolynomialRing ring) =>
        new($"there are more than {FieldPoints.MaxCount} points in {ring.Field} to list; fix some unknowns by further equations");

    /// <summary>Finds all ways to complete the point, given the non-zero equations for the variables that have no value yet.</summary>
    private void Extend(Polynomial[] equations)
    {
        options.CancellationToken.ThrowIfCancellationRequested();
        if (visited++ % 1024 == 0)
        {
            options.Report("listing points", points.Count);
        }

        if (Array.Exists(equations, equation => equation.IsConstant))
        {
            return;
        }

        if (equations.Where(equation => equation.Occurring().Length == 1).MinBy(equation => equation.Degree) is { } univariate)
        {
            int variable = univariate.Occurring()[0];
            Try(variable, Roots(ModularPolynomial.From(univariate, variable)), equations);
        }
        else if (equations.Length > 0)
        {
            ExtendByBasis(equations);
        }
        else if (Array.IndexOf(point, Unset) is >= 0 and int free)
        {
            Try(free, Enumerable.Range(0, ring.Characteristic), equations);
        }
        else
        {
            points.Add(points.Count < FieldPoints.MaxCount ? [.. point] : throw TooMany(ring));
        }
    }

    private void ExtendByBasis(Polynomial[] equations)
    {
        int[] occurring = [.. equations.SelectMany(equation => equation.Occurring()).Distinct().Order()];
        var used = new PolynomialRing(occurring.Select(index => ring.Variables[index]), ring.Characteristic);
        var ideal = new Ideal(used, equations.Select(equation => equation.In(used)));
        GroebnerBasis basis = ideal.GroebnerBasis(options);
        int dimension = basis.DimensionAndDegree(options.CancellationToken).Dimension;

        // A finite set has an equation in one variable in its lex basis, and again after each value is put in.
        basis = dimension == 0 ? ideal.WithOrder(MonomialOrder.Lex).GroebnerBasis(options) : basis;
        allProven &= basis.Proven;
        Polynomial[] members = [.. basis.Polynomials.Select(member => member.In(ring))];
        if (dimension <= 0)
        {
            Extend(members);
            return;
        }

        int free = occurring[IndependentVariables.Of(basis, dimension, options.CancellationToken)[^1]];
        Try(free, Enumerable.Range(0, ring.Characteristic), members);
    }

    private void Try(int variable, IEnumerable<int> values, Polynomial[] equations)
    {
        foreach (int value in values)
        {
            point[variable] = value;
            Extend([.. equations.Select(equation => Substitute(equation, variable, value)).Where(equation => !equation.IsZero)]);
        }

        point[variable] = Unset;
    }

    private Polynomial Substitute(Polynomial polynomial, int variable, int value) => polynomial.DegreeIn(variable) == 0
        ? polynomial
        : ring.Sum(polynomial.CoefficientsIn(variable).Select(entry => entry.Value * ring.Power(value, entry.Key[0])));

    /// <summary>The roots in GF(p), which are those of the gcd with x^p − x.</summary>
    private IEnumerable<int> Roots(ModularPolynomial f)
    {
        ModularPolynomial x = new([0, 1], f.Prime), split = f.Monic();
        if (split.Degree > 1)
        {
            ModularPolynomial frobenius = x.PowerModulo(f.Prime, split, options.CancellationToken);
            split = ModularPolynomial.Gcd(split, frobenius - x, options.CancellationToken);
        }

        List<ModularPolynomial> linear = split.Degree switch
        {
            0 => [],
            1 => [split],
            _ => ModularFactoring.Split([(split, 1)], options),
        };
        return linear.Select(factor => (int)((f.Prime - factor[0]) % f.Prime));
    }
}
