namespace Radii.Algebra;

/// <summary>Splits a system into cases until each is irreducible. Every component is among the candidates that it finds.</summary>
internal sealed class CellSplitter(PolynomialRing ring, Workbench bench)
{
    private readonly Stack<Cell> pending = [];
    private readonly List<IrreducibleSet> found = [];

    /// <summary>Irreducible sets of solutions, among which is every component that a cell answers for.</summary>
    public static List<IrreducibleSet> Candidates(PolynomialRing ring, Cell cell, Workbench bench) => new CellSplitter(ring, bench).Run(cell);

    private List<IrreducibleSet> Run(Cell first)
    {
        pending.Push(first);
        for (int done = 0; pending.TryPop(out Cell? next); done++)
        {
            bench.Options.Report("splitting into cases", done);
            if (next.Tidied() is { } cell && !IsPlainlyPrime(cell) && !ByFactors(cell) && !ByCheapPivot(cell))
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

        Accept(cell, cell.Irreducibles.Select(equation => equation.Monic()), cell.Equations.Length);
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

    private bool ByCheapPivot(Cell cell)
    {
        Polynomial[] equations = cell.Irreducibles;

        // A cone is no harder than its section by a hyperplane.
        bool isCone = equations.All(equation => equation.IsHomogeneous);
        int leastDimension = Occurring(equations).Length - cell.CodimensionLeft - (isCone ? 1 : 0);
        return ByPivot(cell, PivotChoice.Cheapest(equations, expectsFiniteSet: leastDimension <= 0, bench));
    }

    /// <summary>If a·x + b = 0, then x = −b/a or else a = b = 0.</summary>
    private bool ByPivot(Cell cell, Pivot? pivot)
    {
        if (pivot is null)
        {
            return false;
        }

        Polynomial[] others = [.. cell.Irreducibles.Where(equation => equation != pivot.Equation)];
        Polynomial[] slopeFactors = bench.Factors(pivot.Slope);
        if (!slopeFactors.All(cell.NonZero.Contains))
        {
            Push(cell.With([.. others, pivot.Rest], bench).Cases(slopeFactors));
        }

        Polynomial[] nonZero = [.. cell.NonZero.Union(slopeFactors)
            .Where(factor => pivot.Cost(factor) <= PivotChoice.MostNewTerms)
            .Select(Eliminate)];
        if (!nonZero.Any(polynomial => polynomial.IsZero))
        {
            Cell solved = cell with { NonZero = [.. nonZero.SelectMany(bench.Factors).Distinct()], Pivots = cell.Pivots.Add(pivot) };
            pending.Push(solved.With(others.Select(Eliminate), bench));
        }

        return true;

        Polynomial Eliminate(Polynomial polynomial)
        {
            bench.Spend(pivot.Cost(polynomial));
            return pivot.Eliminate(polynomial, bench.Options.CancellationToken);
        }
    }

    /// <summary>Puts the reduced basis in place of the equations, and goes on with that.</summary>
    private void ByBasis(Cell cell)
    {
        Polynomial[] equations = cell.Irreducibles;
        var used = new PolynomialRing(Occurring(equations).Select(index => ring.Variables[index]));
        GroebnerBasis basis = bench.Basis(used, equations);
        int dimension = basis.DimensionAndDegree(bench.Options.CancellationToken).Dimension;
        if (dimension < 0 || used.Variables.Length - dimension > cell.CodimensionLeft || HasVanishingCondition(cell, basis))
        {
            return;
        }

        if (ByFactorsOf(basis, cell, basis))
        {
            return;
        }

        Cell reduced = WithBasis(cell, basis);
        if (!ByPivot(reduced, PivotChoice.Harmless(reduced.Irreducibles)) && !ByChart(reduced, basis, dimension))
        {
            ByGenericFibre(cell, basis, dimension);
        }
    }

    /// <summary>The components of a cone lie in h = 0, or are the cones over those of its section h = 1.</summary>
    private bool ByChart(Cell cell, GroebnerBasis basis, int dimension)
    {
        if (dimension == 0 || !basis.Polynomials.All(member => member.IsHomogeneous))
        {
            return false;
        }

        string name = basis.Ring.Variables[^1];
        Push(cell.Cases([ring.Variable(name)]));

        PolynomialRing chart = new(basis.Ring.Variables[..^1]);
        IEnumerable<Polynomial> section = basis.Polynomials.Select(member => member.Substitute(name, 1).In(chart));
        Cell affine = new Cell([], [], [], cell.CodimensionLeft).With(section, bench);
        foreach (GroebnerBasis prime in IrreducibleSet.Maximal(Candidates(chart, affine, bench), [], bench))
        {
            // With h last under grevlex, the homogenised basis is the basis of the cone.
            int codimension = chart.Variables.Length - prime.DimensionAndDegree(bench.Options.CancellationToken).Dimension;
            Accept(cell, prime.Polynomials.Select(member => OrderChange.Homogenize(member.In(basis.Ring))), codimension);
        }

        return true;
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
            Cell pure = cell with { NonZero = [.. cell.NonZero.Union(leading)], MaxCodimension = cell.Pivots.Length + codimension };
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
