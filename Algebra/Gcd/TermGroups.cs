namespace Radii.Algebra;

/// <summary>
/// The terms of a polynomial grouped by their power of a main variable, each with a node: the value of its monomial at
/// some ratios. If the nodes of a group differ, its coefficients follow from its sums at the powers of those ratios.
/// </summary>
internal sealed class TermGroups
{
    private readonly List<int>[] groups;
    private readonly TermValues monomials;
    private readonly uint prime;
    private uint[][] nodes = [];

    public TermGroups(Polynomial shape, int main, uint prime)
    {
        (monomials, this.prime) = (TermValues.OfMonomials(shape, prime), prime);
        groups = [.. Enumerable.Range(0, shape.DegreeIn(main) + 1).Select(_ => new List<int>())];
        for (int term = 0; term < shape.TermCount; term++)
        {
            groups[shape.Exponents(term)[main]].Add(term);
        }
    }

    /// <summary>One more than the degree in the main variable.</summary>
    public int Count => groups.Length;

    public int Largest => groups.Max(group => group.Count);

    public IReadOnlyList<int> Terms(int power) => groups[power];

    public uint[] Nodes(int power) => nodes[power];

    /// <summary>Takes the nodes from non-zero ratios, of which the main variable's is 1. False if two of a group are equal.</summary>
    public bool TrySeparate(uint[] ratios, CancellationToken cancellationToken)
    {
        uint[] values = monomials.At(ratios, cancellationToken).ToArray();
        nodes = Array.ConvertAll(groups, group => group.Select(term => values[term]).ToArray());
        return nodes.All(group => group.Length < 2 || group.ToHashSet().Count == group.Length);
    }

    /// <summary>
    /// For each term of a group, its coefficient in each of some sequences of sums, which start at the first power of
    /// the ratios. Null if the sequences are longer than the group and their next members do not fit.
    /// </summary>
    public uint[][]? Solve(int power, uint[][] sequences, CancellationToken cancellationToken)
    {
        ModularPolynomial vanishing = Lagrange.Vanishing(nodes[power], prime, cancellationToken);
        if (sequences.Any(sums => sums.Length > vanishing.Degree && ModularKernels.Dot(vanishing.Coefficients, sums, prime) != 0))
        {
            return null;
        }

        // The quotient by x − node vanishes at the other nodes, so as a combination of the sums it leaves one term.
        uint[] quotient = new uint[vanishing.Degree];
        return Array.ConvertAll(nodes[power], node =>
        {
            cancellationToken.ThrowIfCancellationRequested();
            uint weight = Modular.Multiply(Lagrange.Deflate(vanishing, node, quotient), node, prime);
            uint[] coefficients = Lagrange.Apply(sequences, quotient, prime);
            ModularKernels.Scale(coefficients, Modular.Inverse(weight, prime), prime);
            return coefficients;
        });
    }
}
