namespace Radii.Solvers;

/// <summary>
/// The field that the constant roots of a system generate: the value of each, and the prime ideal of all relations among
/// these values. So √6 after √2 and √3 is their product, and not its negative too.
/// </summary>
internal sealed class ConstantField
{
    private readonly ImmutableArray<AdjoinedRoot> roots;
    private readonly ImmutableArray<AlgebraicNumber> values;

    private ConstantField(
        ImmutableArray<AdjoinedRoot> roots, ImmutableArray<AlgebraicNumber> values, ImmutableArray<Polynomial> relations, int degree, Proof? proof)
    {
        (this.roots, this.values) = (roots, values);
        (Relations, Degree, Proof) = (relations, degree, proof);
    }

    /// <summary>Generators of the prime ideal.</summary>
    public ImmutableArray<Polynomial> Relations { get; }

    /// <summary>The degree over Q.</summary>
    public int Degree { get; }

    public Proof? Proof { get; }

    public static ConstantField Of(EquationSystem system, ComputeOptions options) => system.Roots
        .Where(root => root.IsConstant)
        .Aggregate(new ConstantField([], [], [], 1, Proof.Given), (field, root) => field.Adjoin(root, options));

    /// <summary>Whether a zero of the relations, in a ring that has the roots among its variables, gives each root its value.</summary>
    public bool HasValuesAt(PolynomialRing ring, Func<int, ComplexBall[]> enclose, ComputeOptions options) => roots.Zip(values)
        .All(pair => pair.Second.IsEnclosedBy(bits => enclose(bits)[ring.Require(pair.First.Name)], options));

    /// <summary>The values that were chosen for the roots of minimal polynomials.</summary>
    public ImmutableSortedDictionary<string, CertifiedComplex> Chosen(int digits, ComputeOptions options) => roots.Zip(values)
        .Where(pair => !pair.First.IsSquareRoot)
        .ToImmutableSortedDictionary(
            pair => pair.First.Name,
            pair => pair.Second.ToCertifiedComplex(digits, options) with { MinimalPolynomial = pair.Second.MinimalPolynomial(pair.First.Name) },
            StringComparer.Ordinal);

    private ConstantField Adjoin(AdjoinedRoot root, ComputeOptions options)
    {
        if (!root.IsSquareRoot && root.Relation.Factor(options).Factors is not [{ Multiplicity: 1 }])
        {
            throw new InputException($"the minimal polynomial {root.Relation} is not irreducible");
        }

        var ring = new PolynomialRing(roots.Append(root).Select(each => each.Name), root.Relation.Ring.Characteristic);
        var known = new Ideal(ring, Relations.Select(relation => relation.In(ring)));
        if (root.IsSquareRoot && known.Contains(root.RadicandDenominator.In(ring), options))
        {
            throw new InputException("a denominator under a square root is zero");
        }

        Ideal extended = known + root.Relation.In(ring);
        SolutionSet all = extended.Solve(null, options);
        if (all.Dimension != 0)
        {
            throw new InputException($"the minimal polynomial of {root.Name} is a constant");
        }

        // The solutions are in order, so that without a real root the last has the greatest real part, and lies above the axis.
        List<(Solution Point, AlgebraicNumber Value)> choices = [.. all.Solutions
            .Where(point => HasValuesAt(ring, bits => point.Enclose(bits, options.CancellationToken), options))
            .Select(point => (point, point.Evaluate(ring.Variable(root.Name), options)))];
        (Solution point, AlgebraicNumber value) = root.IsSquareRoot
            ? choices.Single(choice => choice.Value.IsPrincipalRoot(options))
            : choices.LastOrDefault(choice => choice.Value.IsReal, choices[^1]);

        (Ideal prime, IdealDegree size) = PrimeAt(point, extended, options);
        Proof? proof = Proof.All(Proof, all.Proof, prime.Proof, size.Proof)?.Then("field of the constants");
        return new(roots.Add(root), values.Add(value), prime.Generators, (int)size.Degree, proof);
    }

    /// <summary>
    /// The prime ideal of one solution of a finite system. If a linear form has the minimal polynomial m there, and the
    /// quotient by the ideal and m(form) has dimension deg m, then that quotient is the field Q[form].
    /// </summary>
    private static (Ideal Prime, IdealDegree Size) PrimeAt(Solution point, Ideal ideal, ComputeOptions options)
    {
        // Only the last root can be a multiple one, and its own minimal polynomial makes it simple.
        PolynomialRing ring = ideal.Ring;
        Polynomial VanishingAt(Polynomial form) => point.Evaluate(form, options).MinimalPolynomial().Substitute([form], options.CancellationToken);
        Ideal simple = point.Multiplicity == 1 ? ideal : ideal + VanishingAt(ring.Variable(ring.Variables.Length - 1));
        IdealDegree whole = simple.Degree(options);

        // All but finitely many of these forms separate the solutions.
        for (Rational step = 1; ; step += 1)
        {
            Polynomial form = ring.Sum(ring.Variables.Select((name, i) => ring.Variable(name) * step.Pow(i)));
            int degree = point.Evaluate(form, options).Degree;
            if (degree == whole.Degree)
            {
                return (simple, whole);
            }

            Ideal smaller = simple + VanishingAt(form);
            IdealDegree size = smaller.Degree(options);
            if (degree == size.Degree)
            {
                GroebnerBasis basis = smaller.GroebnerBasis(options);
                return (new(basis.ToSystem()), size.Assuming(basis.Proof));
            }
        }
    }
}
