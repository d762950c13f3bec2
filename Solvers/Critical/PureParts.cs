namespace Radii.Solvers;

/// <summary>Splits the solutions of some equations by dimension, since the size of the minors to take depends on it.</summary>
internal sealed class PureParts(PolynomialRing ring, ComputeOptions options)
{
    private Proof? proof = Proof.Given;

    /// <summary>The parts, largest dimension first, whose union is the solution set. None holds a component of another.</summary>
    public static (List<PurePart> Parts, Proof? Proof) Of(PolynomialSystem equations, ComputeOptions options)
    {
        var splitter = new PureParts(equations.Ring, options);
        return (splitter.Split(new(equations)), splitter.proof);
    }

    private List<PurePart> Split(Ideal ideal)
    {
        ideal = WithoutPowers(ideal);
        int dimension = Dimension(ideal);
        int codimension = ring.Variables.Length - dimension;
        if (dimension <= 0)
        {
            return dimension < 0 ? [] : [new(Noted(ideal.Radical(options)).ToSystem(), codimension)];
        }

        // By Krull's theorem, c equations have no component of codimension above c.
        ideal = WithoutRedundancy(ideal, codimension);
        if (ideal.Generators.Length == codimension)
        {
            return [new(ideal.ToSystem(), codimension)];
        }

        // For a complete intersection J in I of the same dimension, J : (J : I) is the part of I of that dimension.
        Ideal complete = CompleteIntersectionIn(ideal, dimension);
        Ideal top = Noted(complete.Quotient(complete.Quotient(ideal, options), options));
        if (ideal.Contains(top, options))
        {
            return [new(ideal.ToSystem(), codimension)];
        }

        Ideal rest = Noted(ideal.Saturate(top, options));
        return [new(WithoutRedundancy(WithoutPowers(top), codimension).ToSystem(), codimension), .. Split(rest)];
    }

    /// <summary>
    /// An ideal with the same solutions, in whose generators and basis no factor is repeated. A squared constraint would
    /// make every point singular.
    /// </summary>
    private Ideal WithoutPowers(Ideal ideal)
    {
        ideal = new(ring, ideal.Generators.Where(generator => !generator.IsZero).Select(SquareFree).DistinctBy(p => p.Primitive()));
        if (ideal.Generators.Length < 2)
        {
            return ideal;
        }

        GroebnerBasis basis = Noted(ideal.GroebnerBasis(options));
        Polynomial[] lower = [.. basis.Polynomials.Select(SquareFree).Where((part, i) => part.Degree < basis.Polynomials[i].Degree)];
        return lower.Length == 0 ? ideal : WithoutPowers(new(ideal.ToSystem().With(lower)));
    }

    private Polynomial SquareFree(Polynomial polynomial)
    {
        ImmutableArray<PolynomialFactor> factors = polynomial.SquareFree(options).Factors;
        return factors.All(part => part.Multiplicity == 1) ? polynomial : factors.Aggregate(ring.One, (product, part) => product * part.Factor);
    }

    /// <summary>The same ideal without generators that follow from the others, those of highest degree going first.</summary>
    private Ideal WithoutRedundancy(Ideal ideal, int codimension)
    {
        foreach (Polynomial generator in ideal.Generators.Reverse().OrderByDescending(generator => generator.Degree))
        {
            var others = new Ideal(ring, ideal.Generators.Remove(generator));
            if (others.Generators.Length >= codimension && Noted(others.GroebnerBasis(options)).Contains(generator, options.CancellationToken))
            {
                ideal = others;
            }
        }

        return ideal;
    }

    /// <summary>As many combinations of the generators as the codimension, whose solutions have no larger dimension. Almost any will do.</summary>
    private Ideal CompleteIntersectionIn(Ideal ideal, int dimension)
    {
        int codimension = ring.Variables.Length - dimension;
        Polynomial[] generators = [.. ideal.Generators.OrderByDescending(generator => generator.Degree)];

        // The first round adds nothing, which keeps the generators sparse.
        var random = new Random(options.Seed);
        for (int size = 0; ; size++)
        {
            Polynomial Mixed(Polynomial first) => first + ring.Sum(generators.Skip(codimension).Select(other => other * random.Next(-size, size + 1)));
            var candidate = new Ideal(ring, generators.Take(codimension).Select(Mixed));
            if (Dimension(candidate) == dimension)
            {
                return candidate;
            }
        }
    }

    private int Dimension(Ideal ideal) => Noted(ideal.Degree(options)).Dimension;

    /// <summary>Adds the proof of a result to those on which the splitting rests.</summary>
    private T Noted<T>(T result)
        where T : IResult
    {
        proof = Proof.All(proof, result.Proof);
        return result;
    }
}
