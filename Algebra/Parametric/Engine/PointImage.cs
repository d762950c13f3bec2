namespace Radii.Algebra;

/// <summary>
/// The image of a computation over Q(a, b, …) at one point modulo one prime. It foretells which pairs are useless, and for
/// as many generators as variables it can prove a basis complete.
/// </summary>
internal sealed class PointImage<T>
    where T : IFieldElement<T>
{
    private const int Prime = int.MaxValue;

    private readonly PrimeField residues = new(Prime);
    private readonly Dictionary<Row<T>, Polynomial> images = new(ReferenceEqualityComparer.Instance);
    private readonly IReadOnlyList<Row<T>> generators;
    private readonly ComputeOptions options;
    private readonly PolynomialRing ring;
    private readonly uint[] point;
    private IdealDegree? size;

    /// <summary>Takes rows whose coefficients are polynomials over Z.</summary>
    public PointImage(PolynomialRing<T> over, IReadOnlyList<Row<T>> generators, ComputeOptions options)
    {
        // The point is the same for every seed, because the provisos depend on the course of the computation.
        var random = new Random(0);
        point = [.. over.Field.Symbols.Select(_ => (uint)random.Next(1, Prime))];
        ring = over.OverPrimeField.WithCharacteristic(Prime);
        this.generators = generators;
        this.options = options with { Prove = true, Threads = 1 };
    }

    /// <summary>Whether the S-polynomial of two rows reduces to 0 in the image. That proves nothing.</summary>
    public bool SeemsUseless(Row<T> first, Row<T> second, int[] lcm, List<Row<T>> reducers)
    {
        Polynomial Multiple(Row<T> row) => Image(row).Monic().MultiplyByTerm(1, Monomials.Quotient(lcm, row.Lead));
        Polynomial[] divisors = [.. reducers.Select(Image).Where(image => !image.IsZero)];
        return Division.Remainder(Multiple(first) - Multiple(second), divisors, options.CancellationToken).IsZero;
    }

    /// <summary>
    /// Whether members of the ideal with these leads are proved to be a basis. If n equations in n variables have finitely
    /// many solutions in the image, they have at least as many over the field, and the leads leave at least that many monomials.
    /// </summary>
    public bool ProvesComplete(IReadOnlyList<int[]> leads)
    {
        int variables = ring.Variables.Length;
        if (generators.Count != variables || leads.Count(lead => lead.Count(exponent => exponent > 0) == 1) < variables)
        {
            return false;
        }

        size ??= new Ideal(ring, generators.Select(Image)).Degree(options);
        IEnumerable<Polynomial> monomials = leads.Select(lead => ring.Term(1, lead));
        return size is { Proven: true, Dimension: 0 }
            && HilbertSeries.DimensionAndDegree(monomials, variables, options.CancellationToken) == (0, size.Degree);
    }

    private Polynomial Image(Row<T> row)
    {
        if (!images.TryGetValue(row, out Polynomial? image))
        {
            var terms = new PolynomialBuilder(ring);
            foreach (RowTerm<T> term in row.Terms.Where(term => term.Tag == 0))
            {
                terms.Add(ValueOf(((RationalFunction)(object)term.Coefficient).Numerator), term.Monomial);
            }

            images[row] = image = terms.Build();
        }

        return image;
    }

    private long ValueOf(Polynomial coefficient)
    {
        ulong sum = 0;
        for (int term = 0; term < coefficient.TermCount; term++)
        {
            ulong product = residues.Reduce(coefficient.Coefficient(term));
            ReadOnlySpan<int> exponents = coefficient.Exponents(term);
            for (int i = 0; i < exponents.Length; i++)
            {
                product = product * Modular.Power(point[i], (ulong)exponents[i], Prime) % Prime;
            }

            sum = (sum + product) % Prime;
        }

        return (long)sum;
    }
}
