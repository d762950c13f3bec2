namespace Radii.Solvers;

/// <summary>
/// Shows that the real solutions of some equations are bounded, or those at which one more polynomial is at most a constant.
/// Variables are bounded a group at a time, each with the help of those before it: a group is bounded if its leading forms
/// leave no direction in which to escape.
/// </summary>
internal static class Boundedness
{
    // Larger weights come only from degrees at which no system could be solved.
    private const int LargestWeight = 1 << 16;

    /// <summary>True only if the set is bounded, whatever the constant that caps the polynomial. False says nothing.</summary>
    public static bool IsShown(PolynomialSystem equations, Polynomial? capped, ComputeOptions options)
    {
        Polynomial[] all = capped is null ? [.. equations.Polynomials] : [.. equations.Polynomials, capped];
        int[] open = [.. Enumerable.Range(0, equations.Ring.Variables.Length)];
        while (open.Length > 0)
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            List<LeadingForms> trials = [.. Weightings(all, open).Select(weights => LeadingForms.Of(equations, capped, open, weights))];

            // Cheapest first.
            LeadingForms? bounded = trials.Find(forms => forms.HasDefiniteForm()) ?? trials.Find(forms => forms.LeavesNoDirection(options));
            if (bounded is null)
            {
                return false;
            }

            open = [.. open.Except(bounded.Group)];
        }

        return true;
    }

    /// <summary>
    /// The weights to try, which are positive on a group of the open variables and zero elsewhere. A group is all of them, or
    /// those of one polynomial. Its weights are equal, or give the highest pure powers of some polynomial the same weight.
    /// </summary>
    private static IEnumerable<int[]> Weightings(Polynomial[] polynomials, int[] open)
    {
        IEnumerable<int[]> groups = polynomials.Select(p => Array.FindAll(open, i => p.DegreeIn(i) > 0)).Append(open);
        return groups.Where(group => group.Length > 0)
            .SelectMany(group => polynomials.SelectMany(p => WeightsOn(group, p)))
            .Distinct(ExponentEquality.Instance);
    }

    private static IEnumerable<int[]> WeightsOn(int[] group, Polynomial polynomial)
    {
        int[] Weights(Func<int, int> weight) => [.. polynomial.Ring.Variables.Select((_, i) => group.Contains(i) ? weight(i) : 0)];
        int PurePower(int variable) => polynomial.Terms.Where(term => term.Exponents[variable] == term.Degree).Select(term => term.Degree).DefaultIfEmpty().Max();

        yield return Weights(_ => 1);

        int[] powers = Array.ConvertAll(group, PurePower);
        if (!powers.Contains(0))
        {
            BigInteger multiple = powers.Aggregate(BigInteger.One, (lcm, power) => lcm * power / BigInteger.GreatestCommonDivisor(lcm, power));
            if (multiple <= LargestWeight)
            {
                yield return Weights(variable => (int)multiple / PurePower(variable));
            }
        }
    }
}
