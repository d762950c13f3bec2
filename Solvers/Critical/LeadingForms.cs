namespace Radii.Solvers;

/// <summary>
/// The terms of highest weight of some equations and of a capped polynomial, in a group of variables. If the group is not
/// bounded on their real solutions, it escapes in some direction: a unit vector at which each equation's form is zero and
/// the capped form is not positive.
/// </summary>
/// <param name="Group">The variables, by their places in the ring of the equations.</param>
/// <param name="Equations">The forms of the equations, in the ring of the group.</param>
/// <param name="Capped">The form of the capped polynomial, if there is one.</param>
internal sealed record LeadingForms(int[] Group, PolynomialSystem Equations, Polynomial? Capped)
{
    // A search for directions is not begun if it may have more critical points than this.
    private const int MostPoints = 1500;

    private PolynomialRing Ring => Equations.Ring;

    /// <summary>The forms for some weights. A polynomial is left out if it has an open variable outside the group, or a bounded one in its form.</summary>
    public static LeadingForms Of(PolynomialSystem equations, Polynomial? capped, int[] open, int[] weights)
    {
        int[] group = Array.FindAll(open, i => weights[i] > 0);
        var ring = new PolynomialRing(group.Select(i => equations.Ring.Variables[i]));
        long Weight(PolynomialTerm term) => term.Exponents.Zip(weights, (exponent, weight) => (long)exponent * weight).Sum();
        Polynomial? FormOf(Polynomial? polynomial)
        {
            if (polynomial is null || polynomial.IsConstant || polynomial.Occurring().Intersect(open).Except(group).Any())
            {
                return null;
            }

            long highest = polynomial.Terms.Max(Weight);
            Polynomial form = polynomial.Ring.Sum(polynomial.Terms.Where(term => Weight(term) == highest).Select(term => term.ToPolynomial()));
            return form.Occurring().Except(group).Any() ? null : form.In(ring);
        }

        return new(group, new(ring, equations.Polynomials.Select(FormOf).OfType<Polynomial>()), FormOf(capped));
    }

    /// <summary>Whether one form alone plainly rules out every direction.</summary>
    public bool HasDefiniteForm() => (Capped is not null && IsPlainlyPositive(Capped))
        || Equations.Polynomials.Any(form => Group.Length == 1 || IsPlainlyPositive(form) || IsPlainlyPositive(-form));

    /// <summary>
    /// Whether it is proved that there is no direction. The unit vectors at which the equations' forms vanish are a compact
    /// set, so if there are any, each polynomial has a least value on them, at a real critical point.
    /// </summary>
    public bool LeavesNoDirection(ComputeOptions options)
    {
        if (Enumerable.Range(0, Group.Length).Any(axis => IsDirection(axis, 1) || IsDirection(axis, -1)))
        {
            return false;
        }

        Polynomial[] variables = [.. Ring.Variables.Select(name => Ring.Variable(name))];
        PolynomialSystem units = Equations.With(Ring.Sum(variables.Select(x => x * x)) - 1);
        Polynomial objective = Capped ?? Ring.Sum(variables.Select((x, i) => x * ((i * i) + 1)));
        int degree = units.Polynomials.Append(objective).Max(p => p.Degree);
        if (2 * BigInteger.Pow(degree, Group.Length - 1) > MostPoints)
        {
            return false;
        }

        CriticalLocus locus = CriticalLocus.Of(objective, units, options);
        SolutionSet critical = locus.Ideal.Solve(new() { RealOnly = true }, options);
        if (Proof.All(locus.Proof, critical.Proof) is null)
        {
            return false;
        }

        if (critical.IsFinite)
        {
            return critical.Solutions.All(point => Capped is not null && point.Sign(Capped, options) > 0);
        }

        return locus.RealValues(options) is ({ } values, not null) && values.All(value => Capped is not null && value.Sign > 0);
    }

    /// <summary>Whether a form is a positive definite quadratic, or a positive sum of even monomials with a pure power of each variable.</summary>
    private static bool IsPlainlyPositive(Polynomial form)
    {
        int[] variables = [.. Enumerable.Range(0, form.Ring.Variables.Length)];
        if (form.Degree == 2 && form.IsHomogeneous)
        {
            Ball Entry(int i, int j) => Ball.From(form.Derivative(i).Derivative(j).ConstantTerm, Ball.LeastPrecision);
            return Inertia.Sign(Array.ConvertAll(variables, i => Array.ConvertAll(variables, j => Entry(i, j)))) > 0;
        }

        return form.Terms.All(term => term.Coefficient.Sign > 0 && term.Exponents.All(int.IsEvenInteger))
            && variables.All(i => form.Terms.Any(term => term.Exponents[i] == term.Degree));
    }

    private bool IsDirection(int axis, int sign)
    {
        Rational[] vector = [.. Group.Select((_, i) => (Rational)(i == axis ? sign : 0))];
        return Equations.Polynomials.All(form => form.Evaluate(vector).IsZero) && (Capped is null || Capped.Evaluate(vector).Sign <= 0);
    }
}
