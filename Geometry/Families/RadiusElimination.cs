namespace Radii.Geometry;

/// <summary>
/// Finds a <see cref="RadiusEquation"/>. It works over Q, with the generator of the field of the Gram matrix as one more
/// variable.
/// </summary>
internal sealed class RadiusElimination
{
    private const string R2 = RadiusEquation.Unknown;

    private readonly GeneratedField field;
    private readonly ComputeOptions options;
    private readonly CancellationToken token;

    // The ring of the result, and that of the work: the direction, then those variables, then the generator.
    private readonly PolynomialRing<Radical> target;
    private readonly PolynomialRing ring;
    private readonly string[] direction;

    private RadiusElimination(SymbolicSimplex simplex, GeneratedField field, ComputeOptions options)
    {
        this.field = field;
        this.options = options;
        token = options.CancellationToken;
        target = new(RadicalField.Instance, [R2, .. simplex.Parameters], MonomialOrder.Lex);
        direction = [.. Dimensions.Names("edge ", simplex.Dimension)];
        ring = new([.. direction, .. target.Variables, GeneratedField.Root]);
    }

    public static RadiusEquation Run(SymbolicSimplex simplex, ComputeOptions options)
    {
        Dimensions.Require(simplex.Dimension, RadiusEquation.MaxDimension, "the radius equation");
        simplex.RequireUnused([R2]);
        Polynomial<Radical>[][] gram = ExactVectors.Gram(simplex.Edges());
        var field = GeneratedField.Of(gram.SelectMany(row => row).Append(simplex.Denominator), options.CancellationToken);
        return new RadiusElimination(simplex, field, options).Solve(gram, simplex);
    }

    private RadiusEquation Solve(Polynomial<Radical>[][] exactGram, SymbolicSimplex simplex)
    {
        Polynomial[][] gram = field.Lift(exactGram, ring);
        Polynomial denominator = field.Lift(simplex.Denominator, ring);

        // If scaling the parameters only scales the simplex, one of them can be 1 until the end.
        int weight = denominator.IsConstant ? WeightOfRadius(exactGram) : 0;
        if (weight > 0)
        {
            gram = [.. gram.Select(row => Array.ConvertAll(row, entry => entry.Substitute(simplex.Parameters[^1], Rational.One)))];
        }

        var forms = GramForms.Of(gram, [.. direction.Select(ring.Variable)], token);
        Polynomial level = forms.Quartic - (4 * forms.Determinant * (denominator * forms.Length).Pow(2, token) * ring.Variable(R2));
        Polynomial degenerate = field.Reduce(forms.Determinant * denominator);
        (Polynomial equation, Proof? proof) = direction.Length switch
        {
            2 => OfTriangle(level),
            3 => OfTetrahedron(forms, level),
            _ when field.Degree > 1 => throw new LimitException(
                "above dimension 3 the radius equation needs edges whose scalar products hold no square root"),
            _ => BySolving(forms, level) ?? ByGroebnerBasis(forms, level, degenerate),
        };

        (List<Polynomial<Radical>> factors, Proof factoring) = Factor(equation, degenerate);
        if (weight > 0)
        {
            factors = [.. factors.Select(factor => Homogenized(factor, weight)), target.Variable(simplex.Parameters[^1])];
        }

        ILookup<bool, Polynomial<Radical>> byRadius = FactorLists.Sorted(factors.Select(factor => new PolynomialFactor<Radical>(factor, 1)))
            .Select(part => part.Factor)
            .OrderBy(factor => factor.DegreeIn(0))
            .ToLookup(factor => factor.DegreeIn(0) > 0);
        return new(simplex.Parameters, byRadius[true], byRadius[false], Proof.All(proof, factoring));
    }

    /// <summary>The degree of the scalar products in the parameters, if all their terms have the same one; otherwise 0.</summary>
    private static int WeightOfRadius(Polynomial<Radical>[][] gram) =>
        gram.SelectMany(row => row).SelectMany(entry => entry.Shape.Terms).Select(term => term.Degree).Distinct().ToArray() is [int only] ? only : 0;

    /// <summary>Brings back the last parameter, so that all terms have one weight.</summary>
    private Polynomial<Radical> Homogenized(Polynomial<Radical> factor, int weightOfRadius)
    {
        int[] weights = [.. factor.Shape.Terms.Select(term => term.Degree + ((weightOfRadius - 1) * term.Exponents[0]))];
        int highest = weights.Max();
        return target.Sum(weights.Select((weight, k) => target.Term(factor.Coefficient(k), [.. factor.Exponents(k)[..^1], highest - weight])));
    }

    /// <summary>The cubic of a triangle vanishes just at the three edges.</summary>
    private (Polynomial Equation, Proof? Proof) OfTriangle(Polynomial level)
    {
        Polynomial At(int t1, int t2) => level.Substitute(direction[0], t1).Substitute(direction[1], t2);
        return (At(1, 0) * At(0, 1) * At(1, -1), Proof.By("the three edges of a triangle"));
    }

    /// <summary>The critical directions are the 18 common points of two plane curves, and the resultant has a factor for each.</summary>
    private (Polynomial Equation, Proof? Proof) OfTetrahedron(GramForms forms, Polynomial level)
    {
        Polynomial minor = CylinderEquations.Minors(field.Reduce(forms.Quartic), [field.Reduce(forms.Cubic), forms.Length], direction, token)[0];
        Polynomial[] curves = [.. new[] { minor, forms.Cubic, level }.Select(form => field.Reduce(form).Primitive())];
        Polynomial[][] matrix = [.. TernaryResultant.Matrix(curves, token).Select(row => Array.ConvertAll(row, field.Reduce))];
        return (PencilDeterminant.Of(matrix, ring.IndexOf(R2), options), Proof.By("a resultant, within bounds on its degrees and coefficients"));
    }

    /// <summary>The minors and the constraints, which define the critical unit directions.</summary>
    private Polynomial[] CriticalEquations(GramForms forms)
    {
        Polynomial[] constraints = [forms.Cubic, forms.Length - 1];
        return [.. CylinderEquations.Minors(forms.Quartic, constraints, direction, token), .. constraints];
    }

    /// <summary>Multiplies the minimal polynomials of the radii; null if there are parameters or infinitely many directions.</summary>
    private (Polynomial Equation, Proof? Proof)? BySolving(GramForms forms, Polynomial level)
    {
        if (level.Occurring().Length > direction.Length + 1 || !forms.Determinant.IsConstant)
        {
            return null;
        }

        var unknowns = new PolynomialRing(direction);
        SolutionSet solved = new PolynomialSystem(unknowns, CriticalEquations(forms).Select(p => p.In(unknowns).Primitive())).Solve(new(), options);
        if (!solved.IsFinite)
        {
            return null;
        }

        Polynomial radius = forms.Quartic.In(unknowns) / (4 * forms.Determinant.ConstantTerm);
        HashSet<Polynomial> minimal = [];

        // Each root belongs to some v and to −v, so none is missing once there are half as many roots as solutions.
        foreach (Solution solution in solved.Solutions.TakeWhile(_ => 2 * minimal.Sum(factor => factor.Degree) < solved.DistinctCount))
        {
            minimal.Add(solution.Evaluate(radius, options).MinimalPolynomial(R2));
        }

        return (minimal.Aggregate(ring.One, (product, factor) => product * factor.In(ring)), solved.Proof?.Then("minimal polynomials"));
    }

    /// <summary>Eliminates the direction, with the parameters as variables.</summary>
    private (Polynomial Equation, Proof? Proof) ByGroebnerBasis(GramForms forms, Polynomial level, Polynomial degenerate)
    {
        var rational = new PolynomialRing(ring.Variables.Remove(GeneratedField.Root));
        Polynomial[] equations = [.. CriticalEquations(forms), level];
        var ideal = new Ideal(rational, equations.Select(equation => equation.In(rational)));
        Ideal radii = (degenerate.IsConstant ? ideal : ideal.Saturate(degenerate.In(rational), options)).Eliminate(direction, options);
        if (radii.Generators.All(generator => generator.IsZero))
        {
            throw new LimitException("the critical cylinders have infinitely many radii, which satisfy no equation");
        }

        // The cofactors of the common divisor have a common zero only where a polynomial in the parameters vanishes.
        Polynomial common = radii.Generators.Aggregate(radii.Ring.Zero, (a, b) => a.Gcd(b, options));
        Ideal exceptional = new Ideal(radii.Ring, radii.Generators.Select(generator => generator / common)).Eliminate([R2], options);
        Polynomial condition = exceptional.Generators.MinBy(generator => generator.Degree)!;
        return (common.In(ring) * condition.In(ring), Proof.All(radii.Proof, exceptional.Proof)?.Then("elimination"));
    }

    /// <summary>The distinct irreducible factors of both. The equation holds high powers of those of the second.</summary>
    private (List<Polynomial<Radical>> Factors, Proof Proof) Factor(Polynomial equation, Polynomial degenerate)
    {
        Polynomial<Radical> rest = field.Evaluate(equation, target);
        if (rest.IsZero)
        {
            throw new InvalidOperationException("The resultant vanishes, though a real tetrahedron has finitely many critical cylinders.");
        }

        Factorization<Radical> known = field.Evaluate(degenerate, target).FactorIn(field, options);
        foreach (PolynomialFactor<Radical> part in known.Factors)
        {
            while (rest.TryDivide(part.Factor, token) is { } quotient)
            {
                rest = quotient;
            }
        }

        Factorization<Radical> found = rest.FactorIn(field, options);
        return ([.. known.Factors.Concat(found.Factors).Select(part => part.Factor)], found.Proof);
    }
}
