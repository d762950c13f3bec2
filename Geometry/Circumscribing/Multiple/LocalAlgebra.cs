namespace Radii.Geometry;

/// <summary>The multiplicity of a solution of analytic equations over a number field, in exact arithmetic.</summary>
internal static class LocalAlgebra
{
    // Linear algebra on more monomials than this takes longer than a few seconds.
    private const int MostMonomials = 800;

    /// <summary>
    /// The dimension of the local algebra at a point, which is 0 if the point is no solution. Any other number also proves
    /// that the solution is isolated. Null if it is not isolated, if its multiplicity exceeds a bound, or if that is too costly to tell.
    /// </summary>
    /// <param name="equations">The equations as a function of the unknowns. Their choice may depend on the constant terms only.</param>
    /// <param name="point">The values of the unknowns.</param>
    /// <param name="most">The bound.</param>
    /// <param name="options">How to compute.</param>
    public static int? Multiplicity(Func<Series[], Series[]> equations, NumberFieldElement[] point, int most, ComputeOptions options)
    {
        NumberFieldElement one = point[0].Field.FromRational(1);
        Series[] x = [.. point.Select((value, i) => Series.Term(value, 0, 1) + Series.Term(one, Series.Variable(i), 1))];
        Series[] linear = equations(x);
        if (Array.Exists(linear, equation => equation.IsUnit))
        {
            return 0;
        }

        var split = LinearSplit.Of(linear, point.Length);
        if (split.Free.Count == 0)
        {
            return 1;
        }

        // By the implicit function theorem, the equations with a linear part make their unknowns series in the free ones.
        // If those are right below a degree, the other equations, having no linear part, are right in that degree too.
        x = split.Corrected(x, linear);
        for (int order = 2; order <= Series.MaxOrder; order++)
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            x = [.. x.Select(unknown => unknown.Extended(order))];
            Series[] values = split.Combined(equations(x));
            Series[] rest = split.Rest(values);
            if (ByLowestForms(rest, split.Free, options) is { } product)
            {
                return product <= most ? (int)product : null;
            }

            List<long> monomials = Monomials(split.Free, order);
            if (monomials.Count > MostMonomials)
            {
                return null;
            }

            // With no monomial of the top degree d left, mᵈ ⊆ I + mᵈ⁺¹, and so mᵈ ⊆ I by Nakayama's lemma.
            List<long> standard = StandardMonomials(rest, monomials, one, options.CancellationToken);
            if (standard.Count > most)
            {
                return null;
            }

            if (standard.TrueForAll(monomial => Series.DegreeOf(monomial) < order))
            {
                return standard.Count;
            }

            x = split.Corrected(x, values);
        }

        return null;
    }

    /// <summary>
    /// If there are as many equations as unknowns, and their forms of lowest degree have no common zero but the origin, the
    /// multiplicity is the product of those degrees (Fulton, "Intersection Theory", 12.4). Only rational forms are tried.
    /// </summary>
    private static BigInteger? ByLowestForms(Series[] equations, List<int> unknowns, ComputeOptions options)
    {
        if (equations.Length != unknowns.Count || Array.Exists(equations, equation => equation.IsZero))
        {
            return null;
        }

        var ring = new PolynomialRing(unknowns.Select(i => $"x{i}"));
        List<Polynomial> forms = [];
        foreach (Series equation in equations)
        {
            int degree = Series.DegreeOf(equation.Lowest);
            var lowest = equation.Terms.Where(term => Series.DegreeOf(term.Key) == degree).ToList();
            if (lowest.Exists(term => !term.Value.Polynomial.IsConstant))
            {
                return null;
            }

            forms.Add(ring.Sum(lowest.Select(term => ring.Term(term.Value.Polynomial.ConstantTerm, Exponents(term.Key)))));
        }

        IdealDegree zeros = new Ideal(ring, forms).Degree(options with { Prove = true, Progress = null });
        return zeros is { Proven: true, Dimension: 0 } ? forms.Aggregate(BigInteger.One, (product, form) => product * form.Degree) : null;

        int[] Exponents(long monomial) => [.. unknowns.Select(i => Series.ExponentOf(monomial, i))];
    }

    /// <summary>The monomials up to a degree.</summary>
    private static List<long> Monomials(List<int> unknowns, int order)
    {
        List<long> monomials = [0];
        foreach (int unknown in unknowns)
        {
            for (int i = 0; i < monomials.Count && monomials.Count <= MostMonomials; i++)
            {
                if (Series.DegreeOf(monomials[i]) < order)
                {
                    monomials.Add(monomials[i] + Series.Variable(unknown));
                }
            }
        }

        return monomials;
    }

    /// <summary>The monomials that are not the lowest of any combination of the equations: a basis of the truncated series modulo them.</summary>
    private static List<long> StandardMonomials(Series[] equations, List<long> monomials, NumberFieldElement one, CancellationToken cancellationToken)
    {
        Dictionary<long, (Series Row, NumberFieldElement Inverse)> pivots = [];
        foreach (long monomial in monomials.OrderDescending())
        {
            foreach (Series equation in equations)
            {
                Series row = Series.Term(one, monomial, equation.Order) * equation;
                while (!row.IsZero && pivots.TryGetValue(row.Lowest, out (Series Row, NumberFieldElement Inverse) pivot))
                {
                    cancellationToken.ThrowIfCancellationRequested();
                    row = row.Less(row.Terms[row.Lowest] * pivot.Inverse, pivot.Row);
                }

                if (!row.IsZero)
                {
                    pivots[row.Lowest] = (row, row.Terms[row.Lowest].Inverse());
                }
            }
        }

        return monomials.FindAll(monomial => !pivots.ContainsKey(monomial));
    }

    /// <summary>Gauss–Jordan elimination on the linear parts of the equations, recorded so that it can be repeated on longer series.</summary>
    private sealed class LinearSplit
    {
        private readonly List<(int Target, NumberFieldElement Factor, int Source)> steps = [];

        // For each equation that keeps a linear part, the unknown that it alone has there, and the inverse of its coefficient.
        private readonly Dictionary<int, (int Unknown, NumberFieldElement Inverse)> pivots = [];

        /// <summary>The unknowns that no equation is solved for.</summary>
        public List<int> Free { get; } = [];

        /// <summary>Eliminates in the given array.</summary>
        public static LinearSplit Of(Series[] rows, int unknowns)
        {
            var split = new LinearSplit();
            for (int unknown = 0; unknown < unknowns; unknown++)
            {
                long monomial = Series.Variable(unknown);
                int[] holders = [.. Enumerable.Range(0, rows.Length).Where(i => rows[i].Terms.ContainsKey(monomial))];
                int source = holders.FirstOrDefault(i => !split.pivots.ContainsKey(i), -1);
                if (source < 0)
                {
                    split.Free.Add(unknown);
                    continue;
                }

                NumberFieldElement inverse = rows[source].Terms[monomial].Inverse();
                split.pivots[source] = (unknown, inverse);
                foreach (int target in holders.Where(i => i != source))
                {
                    NumberFieldElement factor = rows[target].Terms[monomial] * inverse;
                    rows[target] = rows[target].Less(factor, rows[source]);
                    split.steps.Add((target, factor, source));
                }
            }

            return split;
        }

        /// <summary>Repeats the elimination in the given array.</summary>
        public Series[] Combined(Series[] rows)
        {
            steps.ForEach(step => rows[step.Target] = rows[step.Target].Less(step.Factor, rows[step.Source]));
            return rows;
        }

        /// <summary>The combined equations that have no linear part.</summary>
        public Series[] Rest(Series[] combined) => [.. combined.Where((_, i) => !pivots.ContainsKey(i))];

        /// <summary>A step of Newton's method with a fixed Jacobian matrix, which makes the solved unknowns right in one more degree.</summary>
        public Series[] Corrected(Series[] x, Series[] combined)
        {
            Series[] corrected = [.. x];
            foreach ((int row, (int unknown, NumberFieldElement inverse)) in pivots)
            {
                corrected[unknown] = x[unknown].Less(inverse, combined[row]);
            }

            return corrected;
        }
    }
}
