namespace Radii.Algebra;

/// <summary>Splits a system into cases until each is irreducible. Every component is among the candidates that it finds.</summary>
internal sealed class CellSplitter(PolynomialRing ring, Workbench bench)
{
    // An elimination that makes more terms than this tends to cost more than the Gröbner basis that it would save.
    private const int MostNewTerms = 1000;

    // A slope that is not constant costs a further case, and a saturation for each component. This weighs that against new terms.
    private const int TermsPerSlopeTerm = 4;

    private readonly Stack<Cell> pending = [];
    private readonly List<IrreducibleSet> found = [];

    public List<IrreducibleSet> Candidates(IEnumerable<Polynomial> equations, Polynomial[] nonZero)
    {
        ImmutableHashSet<Polynomial> factors = [.. nonZero.Where(polynomial => !polynomial.IsZero).SelectMany(bench.Factors)];
        pending.Push(new Cell([], factors, [], ring.Variables.Length).With(equations, bench));
        for (int done = 0; pending.TryPop(out Cell? next); done++)
        {
            bench.Options.Report("splitting into cases", done);
            if (next.Tidied() is { } cell && !IsPlainlyPrime(cell) && !ByFactors(cell) && !ByPivot(cell, isBasis: false))
            {
                ByBasis(cell);
            }
        }

        return found;
    }

    /// <summary>No equation, or one that is irreducible.</summary>
    private bool IsPlainlyPrime(Cell cell)
    {
        if (cell.Equations is not ([] or [[_]]))
        {
            return false;
        }

        Accept(cell, cell.Equations.Select(factors => factors[0].Monic()), cell.Equations.Length);
        return true;
    }

    /// <summary>A product vanishes if one of its factors does.</summary>
    private bool ByFactors(Cell cell)
    {
        if (cell.Equations.Where(factors => factors.Length > 1).MinBy(factors => factors.Sum(factor => factor.Degree)) is not { } product)
        {
            return false;
        }

        Push((cell with { Equations = cell.Equations.Remove(product) }).Cases(product));
        return true;
    }

    /// <summary>If a·x + b = 0, then x = −b/a or else a = b = 0. Every equation of the cell is irreducible.</summary>
    private bool ByPivot(Cell cell, bool isBasis)
    {
        if (CheapestPivot(cell, isBasis) is not { } pivot)
        {
            return false;
        }

        Polynomial[] others = [.. cell.Equations.Select(factors => factors[0]).Where(equation => equation != pivot.Equation)];
        Polynomial[] slopeFactors = bench.Factors(pivot.Slope);
        if (!slopeFactors.All(cell.NonZero.Contains))
        {
            Push(cell.With([.. others, pivot.Rest], bench).Cases(slopeFactors));
        }

        Polynomial[] nonZero = [.. cell.NonZero.Union(slopeFactors).Where(factor => pivot.Cost(factor) <= MostNewTerms).Select(Eliminate)];
        if (!nonZero.Any(polynomial => polynomial.IsZero))
        {
            Cell solved = cell with { NonZero = [.. nonZero.SelectMany(bench.Factors)], Pivots = cell.Pivots.Add(pivot) };
            pending.Push(solved.With(others.Select(Eliminate), bench));
        }

        return true;

        Polynomial Eliminate(Polynomial polynomial) => pivot.Eliminate(polynomial, bench.Options.CancellationToken);
    }

    private Pivot? CheapestPivot(Cell cell, bool isBasis)
    {
        Polynomial[] equations = [.. cell.Equations.Select(factors => factors[0])];
        int leastDimension = Occurring(equations).Length - cell.CodimensionLeft;
        bool mayRaiseDegrees = !isBasis && leastDimension > 0;
        (Pivot? Pivot, double Score, double Growth) best = (null, double.PositiveInfinity, 0);
        foreach (Pivot pivot in equations.SelectMany(Pivot.AllOf))
        {
            double growth = equations.Where(equation => !ReferenceEquals(equation, pivot.Equation)).Sum(pivot.Cost);
            bool keepsDegrees = pivot.Equation.Degree == 1 || growth == 0;

            // Linear equations come first.
            double score = pivot.Equation.Degree == 1 ? -1 / (1 + growth) : growth + (TermsPerSlopeTerm * pivot.Slope.Degree * (double)pivot.Slope.TermCount);
            if (score < best.Score && (keepsDegrees || (mayRaiseDegrees && growth <= MostNewTerms)))
            {
                best = (pivot, score, growth);
            }
        }

        bench.Spend(best.Growth);
        return best.Pivot;
    }

    /// <summary>Puts the reduced basis in place of the equations, and goes on with that.</summary>
    private void ByBasis(Cell cell)
    {
        Polynomial[] equations = [.. cell.Equations.Select(factors => factors[0])];
        var used = new PolynomialRing(Occurring(equations).Select(index => ring.Variables[index]));
        GroebnerBasis basis = bench.Basis(used, equations);
        int dimension = basis.DimensionAndDegree(bench.Options.CancellationToken).Dimension;
        if (dimension < 0 || used.Variables.Length - dimension > cell.CodimensionLeft || HasVanishingCondition(cell, basis))
        {
            return;
        }

        if (!ByFactorsOf(basis, cell, basis) && !ByPivot(WithBasis(cell, basis), isBasis: true))
        {
            ByGenericFibre(cell, basis, dimension);
        }
    }

    /// <summary>Splits by a reducible member of a reduced basis. Its factors are not in the ideal, so each case has a larger one.</summary>
    /// <param name="members">The reduced basis, in any order, of the ideal or of its part in some variables.</param>
    /// <param name="cell">The cell.</param>
    /// <param name="basis">Its reduced basis under grevlex.</param>
    private bool ByFactorsOf(GroebnerBasis members, Cell cell, GroebnerBasis basis)
    {
        if (members.Polynomials.Select(member => member.In(ring)).FirstOrDefault(bench.IsReducible) is not { } product)
        {
            return false;
        }

        Push(WithBasis(cell, basis).Cases(bench.Factors(product)));
        return true;
    }

    /// <summary>Treats the components on which some variables are independent, and leaves the others to further cases.</summary>
    private void ByGenericFibre(Cell cell, GroebnerBasis basis, int dimension)
    {
        GenericFibre fibre = GenericFibre.Of(basis, dimension, bench);
        if (ByFactorsOf(fibre.Basis, cell, basis))
        {
            return;
        }

        Polynomial[] leading = [.. fibre.LeadingCoefficients.SelectMany(coefficient => bench.Factors(coefficient.In(ring))).Distinct()];
        GroebnerBasis dominant = leading.Aggregate(basis, (rest, factor) => bench.Saturate(basis.Ring, rest.Polynomials, factor));
        if (!dominant.Equals(basis))
        {
            Push(WithBasis(cell, basis).Cases(leading));
        }

        if (HasVanishingCondition(cell, dominant))
        {
            return;
        }

        // Every component of the saturated ideal has the same codimension, and no leading coefficient vanishes on it.
        int codimension = basis.Ring.Variables.Length - dimension;
        if (fibre.SplittingFactors(dominant) is { } factors)
        {
            Cell pure = cell with { NonZero = cell.NonZero.Union(leading), MaxCodimension = cell.Pivots.Length + codimension };
            Push(WithBasis(pure, dominant).Cases(factors.Select(factor => factor.In(ring)).SelectMany(bench.Factors).Distinct()));
        }
        else
        {
            Accept(cell, dominant.Polynomials, codimension);
        }
    }

    private bool HasVanishingCondition(Cell cell, GroebnerBasis basis)
    {
        // The variables keep their order, so the basis is one in the whole ring too.
        Polynomial[] members = [.. basis.Polynomials.Select(member => member.In(ring))];
        return cell.NonZero.Any(factor => Division.Remainder(factor, members, bench.Options.CancellationToken).IsZero);
    }

    /// <summary>The cell with the members of a basis as its equations.</summary>
    private Cell WithBasis(Cell cell, GroebnerBasis basis) => cell.With(basis.Polynomials.Select(member => member.In(ring)), bench);

    private void Accept(Cell cell, IEnumerable<Polynomial> prime, int codimension) =>
        found.Add(new(new(ring, prime.Select(member => member.In(ring)), Proof.Given), cell.Pivots, cell.Pivots.Length + codimension));

    private void Push(IEnumerable<Cell> cells)
    {
        foreach (Cell cell in cells)
        {
            pending.Push(cell);
        }
    }

    private static int[] Occurring(Polynomial[] equations) =>
        [.. PolynomialShape.FoldExponents(equations, 0, Math.Max).Index().Where(degree => degree.Item > 0).Select(degree => degree.Index)];
}
