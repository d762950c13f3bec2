using Formula = Radii.Algebra.Polynomial<Radii.Algebra.RationalFunction>;

namespace Radii.Algebra;

/// <summary>
/// Solves triangular sets by square roots. Each root is taken with both signs, so the formulas give all solutions
/// whichever sign is the principal one.
/// </summary>
internal sealed class SquareRootFormulas(ComputeOptions options)
{
    /// <summary>What the formulas divide by, apart from denominators of the sets.</summary>
    public List<Polynomial> Divisors { get; } = [];

    /// <summary>For each solution, the formula of each unknown by name; null if square roots were not found to suffice.</summary>
    public List<Dictionary<string, string>>? Of(GroebnerBasis<AlgebraicFunction> set)
    {
        BigInteger count = set.Measure(options.CancellationToken).Degree;
        if (!count.IsPowerOfTwo)
        {
            return null;
        }

        // Each square root doubles the number of solutions.
        var start = RootTower.Over(set.Ring, (int)BigInteger.Log2(count));
        List<(RootTower Tower, ImmutableArray<Formula> Values)> partial = [(start, [.. set.Ring.Variables.Select(_ => start.Ring.Zero)])];
        foreach ((int index, Polynomial<AlgebraicFunction> element) in set.Polynomials.Index())
        {
            int main = set.Polynomials.Length - 1 - index;
            List<(RootTower, ImmutableArray<Formula>)> longer = [];
            foreach ((RootTower tower, ImmutableArray<Formula> values) in partial)
            {
                options.Report("writing formulas", index, set.Polynomials.Length);
                if (Roots(tower, CoefficientsAt(element, main, values, tower)) is not { } roots)
                {
                    return null;
                }

                longer.AddRange(roots.Select(root => (root.Tower, values.SetItem(main, root.Value))));
            }

            partial = longer;
        }

        return partial.ConvertAll(row => set.Ring.Variables.Zip(row.Values.Select(value => row.Tower.Write(value, options))).ToDictionary());
    }

    /// <summary>The coefficients of an element in its main variable, lowest first, with values for the later unknowns.</summary>
    private Formula[] CoefficientsAt(Polynomial<AlgebraicFunction> element, int main, ImmutableArray<Formula> values, RootTower tower)
    {
        Formula[] coefficients = [.. Enumerable.Repeat(tower.Ring.Zero, element.DegreeIn(main) + 1)];
        for (int term = 0; term < element.TermCount; term++)
        {
            int[] exponents = element.Exponents(term).ToArray();
            Formula product = element.Coefficient(term).Polynomial.In(tower.Ring);
            for (int later = main + 1; later < exponents.Length; later++)
            {
                for (int power = 0; power < exponents[later]; power++)
                {
                    product = tower.Reduce(product * values[later], options);
                }
            }

            coefficients[exponents[main]] += product;
        }

        return coefficients;
    }

    /// <summary>All roots of a monic polynomial whose degree is a power of 2, or null.</summary>
    private List<(RootTower Tower, Formula Value)>? Roots(RootTower tower, Formula[] coefficients)
    {
        int degree = coefficients.Length - 1;
        Formula mean = -coefficients[^2] / degree;
        if (degree == 1)
        {
            return [(tower, mean)];
        }

        // Horner's scheme moves the mean of the roots to 0.
        Formula[] centred = [.. coefficients];
        for (int done = 0; done < degree; done++)
        {
            for (int k = degree - 1; k >= done; k--)
            {
                centred[k] = tower.Reduce(centred[k] + (mean * centred[k + 1]), options);
            }
        }

        bool isEven = centred.Where((_, k) => k % 2 == 1).All(coefficient => coefficient.IsZero);
        IEnumerable<(RootTower Tower, Formula Value)>? offsets = isEven
            ? Roots(tower, [.. centred.Where((_, k) => k % 2 == 0)])?.SelectMany(square => BothRoots(square.Tower, square.Value))
            : degree == 4 ? QuarticRoots(tower, centred[2], centred[1], centred[0]) : null;
        return offsets?.Select(offset => (offset.Tower, mean + offset.Value)).ToList();
    }

    /// <summary>
    /// The roots of x⁴ + p·x² + q·x + r, if its resolvent z³ + 2p·z² + (p² − 4r)·z − q² has a root z in the field of the
    /// parameters. By Descartes they are (u + v)/2, for u² = z and v² = −z − 2p − 2q/u.
    /// </summary>
    private IEnumerable<(RootTower Tower, Formula Value)>? QuarticRoots(RootTower tower, Formula p, Formula q, Formula r)
    {
        var field = (RationalFunctionField)tower.Ring.Field;
        var wider = new PolynomialRing<RationalFunction>(field, ["resolvent root", .. tower.Ring.Variables]);
        Formula unknown = wider.Variable(0);
        Formula resolvent = new[] { 2 * p, (p * p) - (4 * r), -(q * q) }
            .Aggregate(wider.One, (higher, coefficient) => (higher * unknown) + tower.Reduce(coefficient, options).In(wider));
        Formula? linear = field.ClearDenominators(resolvent, options).Numerator.Factor(options).Factors
            .Select(part => wider.From(part.Factor).Monic())
            .FirstOrDefault(factor => (factor - unknown) is { IsConstant: true, IsZero: false });
        if (linear is null)
        {
            return null;
        }

        RationalFunction z = -linear.ConstantTerm;
        Divisors.Add(z.Numerator);
        return BothRoots(tower, tower.Ring.Constant(z)).SelectMany(u =>
            BothRoots(u.Tower, -(2 * p) - (2 * q * u.Value / z) - z).Select(v => (v.Tower, (u.Value + v.Value) / 2)));
    }

    private (RootTower Tower, Formula Value)[] BothRoots(RootTower tower, Formula square)
    {
        (RootTower higher, Formula root) = tower.Sqrt(square, options);
        return [(higher, -root), (higher, root)];
    }
}
