namespace Radii.Algebra;

/// <summary>Finds variables that satisfy no equation of an ideal on their own.</summary>
internal static class IndependentVariables
{
    /// <summary>As many variables as the dimension, such that no leading monomial is made of them alone. Late ones are preferred.</summary>
    public static int[] Of(GroebnerBasis basis, int dimension, CancellationToken token)
    {
        int count = basis.Ring.Variables.Length;
        int[][] leads = [.. basis.Polynomials.Select(member => member.LeadingMonomial.Occurring()).OrderBy(lead => lead.Length)];
        bool[] isDependent = new bool[count];

        // Marks at most so many more variables, until each lead has one.
        bool Cover(int left)
        {
            token.ThrowIfCancellationRequested();
            if (Array.Find(leads, lead => !Array.Exists(lead, variable => isDependent[variable])) is not { } open)
            {
                return true;
            }

            foreach (int variable in left > 0 ? open : [])
            {
                isDependent[variable] = true;
                if (Cover(left - 1))
                {
                    return true;
                }

                isDependent[variable] = false;
            }

            return false;
        }

        return Cover(count - dimension)
            ? [.. Enumerable.Range(0, count).Where(variable => !isDependent[variable])]
            : throw new ArgumentOutOfRangeException(nameof(dimension));
    }
}
