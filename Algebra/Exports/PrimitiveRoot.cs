namespace Radii.Algebra;

/// <summary>One algebraic number in which all the constant roots of a system are polynomials.</summary>
/// <param name="MinimalPolynomial">Its minimal polynomial, in a ring with its name as the one variable.</param>
/// <param name="Images">Each root's name, with the polynomial in the number that it equals.</param>
/// <param name="Value">The number as text; null if it is any root of its minimal polynomial.</param>
internal sealed record PrimitiveRoot(Polynomial MinimalPolynomial, Dictionary<string, Polynomial> Images, string? Value)
{
    /// <summary>More roots than this give a field whose degree, and whose coefficients, are too large to be of use.</summary>
    private const int MostRoots = 4;

    /// <summary>The number; null if the system has no constant root, too many, or a minimal polynomial beside others.</summary>
    public static PrimitiveRoot? Of(EquationSystem system, ComputeOptions options)
    {
        AdjoinedRoot[] roots = [.. system.Roots.Where(root => root.IsConstant)];
        string name = roots is [var single] ? single.Name : system.Ring.FreshName("w");
        var line = new PolynomialRing([name], system.Ring.Characteristic);
        if (roots is [{ IsSquareRoot: false } given])
        {
            return new(given.Relation.In(line), new() { [name] = line.Variable(0) }, null);
        }

        if (roots.Length is 0 or > MostRoots || !roots.All(root => root.IsSquareRoot))
        {
            return null;
        }

        // All but finitely many of the sums r₁ + k·r₂ + k²·r₃ + … generate the field.
        var ring = new PolynomialRing([.. roots.Select(root => root.Name), "sum of roots"], 0, MonomialOrder.Lex);
        Polynomial generator = ring.Variable(roots.Length);
        for (int k = 1; k <= 1 << (2 * MostRoots); k++)
        {
            Polynomial sum = ring.Sum(roots.Select((root, j) => ring.Variable(j) * ((Rational)k).Pow(j)));
            Radical value = system.ValueOf(sum)!;
            var conjugates = new Ideal(ring, [.. roots.Select(root => root.Relation.In(ring)), generator - sum]);
            if (conjugates.GroebnerBasis(options).Polynomials.FirstOrDefault(IsInGenerator) is not { } eliminant)
            {
                return null;
            }

            // The factor that vanishes at the principal values is their sum's minimal polynomial.
            Polynomial minimal = eliminant.Factor(options).Factors.Select(factor => factor.Factor).First(factor => At(factor, value).IsZero);
            GroebnerBasis basis = (conjugates + minimal).GroebnerBasis(options);
            Polynomial[] images = [.. roots.Select((_, j) => basis.NormalForm(ring.Variable(j), options.CancellationToken))];
            if (minimal.Degree > 1 && images.All(IsInGenerator))
            {
                return new(InLine(minimal), roots.Zip(images).ToDictionary(pair => pair.First.Name, pair => InLine(pair.Second)), value.ToString());
            }
        }

        return null;

        bool IsInGenerator(Polynomial polynomial) => Enumerable.Range(0, roots.Length).All(j => polynomial.DegreeIn(j) <= 0);

        Polynomial InLine(Polynomial polynomial) => polynomial.Substitute([.. Enumerable.Repeat(line.Variable(0), roots.Length + 1)]);
    }

    private static Radical At(Polynomial polynomial, Radical value) => Enumerable.Range(0, polynomial.TermCount)
        .Aggregate(Radical.Zero, (sum, term) => sum + (polynomial.Coefficient(term) * value.Pow(polynomial.TermDegree(term))));
}
