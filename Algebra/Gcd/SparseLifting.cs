namespace Radii.Algebra;

/// <summary>
/// Recovers divisors of polynomials over GF(p) from their images in one main variable, adding the other variables one at
/// a time (Zippel). Each stage solves dense problems in two variables at the points of a geometric sequence, and assumes
/// that no monomial was lost at the starting point. The divisors are taken primitive in the main variable and scaled to
/// match the previous stage, so leading coefficients need no special care (Chen and Monagan). The answer is a guess.
/// </summary>
internal sealed class SparseLifting(Polynomial[] inputs, int main, uint[] point, Random random, ComputeOptions options)
{
    private const int MaxDraws = 20;

    private readonly PolynomialRing ring = inputs[0].Ring;
    private readonly uint prime = inputs[0].Ring.Prime;
    private readonly int[] others = [.. inputs[0].Occurring().Where(variable => variable != main)];
    private readonly List<int> recovered = [];

    /// <summary>Given the inputs in x and y, and the divisors at y = a: the divisors, each times any polynomial in y; or null.</summary>
    public delegate Bivariate[]? DenseSolver(Bivariate[] images, ModularPolynomial[] known, uint a);

    /// <summary>An input with all other variables at the starting point.</summary>
    public ModularPolynomial Image(int input) => new(Images(inputs[input], -1, point).First().Rows[0], prime);

    /// <summary>
    /// Moves the starting point, one coordinate at a time, to a random one, where a monomial is unlikely to be lost.
    /// Returns the divisors' images there; null if the given images come from no divisors.
    /// </summary>
    public ModularPolynomial[]? MoveToRandomPoint(ModularPolynomial[] images, DenseSolver solve)
    {
        foreach (int variable in others)
        {
            ModularPolynomial[][]? solved = solve(Array.ConvertAll(inputs, input => Images(input, variable, point).First()), images, point[variable])
                ?.Select(divisor => divisor.PrimitiveColumns(options.CancellationToken)).ToArray();
            if (solved is null || solved.Sum(columns => columns.Max(column => column.Degree)) > inputs[0].DegreeIn(variable))
            {
                return null;
            }

            uint value = point[variable] = (uint)random.Next((int)prime);
            images = Array.ConvertAll(solved, columns => new ModularPolynomial(Array.ConvertAll(columns, column => column.Evaluate(value)), prime));
            if (solved.Any(columns => columns[^1].Evaluate(value) == 0))
            {
                return null;
            }
        }

        return images;
    }

    /// <summary>The monic divisors of the first input that have the given images; null if a choice was unlucky.</summary>
    public Polynomial[]? Lift(IEnumerable<ModularPolynomial> images, DenseSolver solve)
    {
        Polynomial[]? divisors = [.. images.Select(image => image.ToPolynomial(ring, main))];
        foreach (int variable in others)
        {
            options.Report("recovering variables", recovered.Count, others.Length);
            divisors = Stage(divisors, variable, solve);
            if (divisors is null || divisors.Sum(divisor => divisor.DegreeIn(variable)) > inputs[0].DegreeIn(variable))
            {
                return null;
            }

            recovered.Add(variable);
        }

        return Array.ConvertAll(divisors, divisor => divisor.Monic());
    }

    private Polynomial[]? Stage(Polynomial[] divisors, int variable, DenseSolver solve)
    {
        // The terms that share a power of the main variable are told apart by their values at the ratios.
        ILookup<int, int>[] groups = Array.ConvertAll(divisors, divisor => Enumerable.Range(0, divisor.TermCount).ToLookup(term => divisor.Exponents(term)[main]));
        uint[] ratios = [.. point];
        uint[][] nodes = [];
        bool Separated() => groups.Select((lookup, i) => lookup.All(group => group.DistinctBy(term => nodes[i][term]).Count() == group.Count())).All(distinct => distinct);
        for (int draws = 0; draws == 0 || !Separated(); draws++)
        {
            if (draws == MaxDraws)
            {
                return null;
            }

            recovered.ForEach(i => ratios[i] = (uint)random.Next(1, (int)prime));
            nodes = Array.ConvertAll(divisors, divisor => MonomialValues(divisor, recovered, ratios));
        }

        // One sample more than there are unknowns exposes a lost monomial.
        int count = groups.Max(lookup => lookup.Max(group => group.Count())) + Math.Min(recovered.Count, 1);
        if (Sample(divisors, variable, ratios, count, solve) is not { } samples)
        {
            return null;
        }

        var extended = new Polynomial[divisors.Length];
        for (int i = 0; i < divisors.Length; i++)
        {
            var terms = new PolynomialBuilder(ring);
            for (int power = 0; power <= divisors[i].DegreeIn(main); power++)
            {
                if (!Interpolate(terms, divisors[i], [.. groups[i][power]], nodes[i], variable, samples.ConvertAll(sample => sample[i][power])))
                {
                    return null;
                }
            }

            extended[i] = terms.Build();
        }

        return extended;
    }

    /// <summary>By point, divisor and power of the main variable: the coefficient, as a polynomial in the new variable.</summary>
    private List<ModularPolynomial[][]>? Sample(Polynomial[] divisors, int variable, uint[] ratios, int count, DenseSolver solve)
    {
        IEnumerator<Bivariate>[] sequences = [.. inputs.Concat(divisors).Select(polynomial => Images(polynomial, variable, ratios).GetEnumerator())];
        List<ModularPolynomial[][]> samples = [];
        while (samples.Count < count && sequences.All(sequence => sequence.MoveNext()))
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            Bivariate[] images = Array.ConvertAll(sequences, sequence => sequence.Current);
            ModularPolynomial[] known = Array.ConvertAll(images[inputs.Length..], image => new ModularPolynomial(image.Rows[0], prime));
            if (images[inputs.Length..].Any(image => image.Rows[0][^1] == 0) || solve(images[..inputs.Length], known, point[variable]) is not { } solved)
            {
                return null;
            }

            var sample = new ModularPolynomial[solved.Length][];
            for (int i = 0; i < solved.Length; i++)
            {
                ModularPolynomial[] columns = solved[i].PrimitiveColumns(options.CancellationToken);
                uint scale = Modular.Multiply(known[i].Leading, Modular.Inverse(columns[^1].Evaluate(point[variable]), prime), prime);
                if (scale == 0 || columns.Length != known[i].Degree + 1)
                {
                    return null;
                }

                sample[i] = Array.ConvertAll(columns, column => column * scale);
            }

            samples.Add(sample);
        }

        return samples;
    }

    /// <summary>Solves the transposed Vandermonde systems of one group of terms; false if the samples do not fit it.</summary>
    private bool Interpolate(PolynomialBuilder result, Polynomial divisor, int[] terms, uint[] nodes, int variable, List<ModularPolynomial> samples)
    {
        ModularPolynomial vanishing = Lagrange.Vanishing(terms.Select(term => nodes[term]), prime, options.CancellationToken);
        uint[][] sequences = [.. Enumerable.Range(0, samples.Max(sample => sample.Degree) + 1).Select(k => samples.Select(sample => sample[k]).ToArray())];
        if (samples.Count > terms.Length && sequences.Any(sequence => ModularKernels.Dot(vanishing.Coefficients, sequence, prime) != 0))
        {
            return false;
        }

        foreach (int term in terms)
        {
            // The sequence starts at the first power of the ratios.
            options.CancellationToken.ThrowIfCancellationRequested();
            uint[] coefficients = Lagrange.Apply(sequences, (Lagrange.Basis(vanishing, nodes[term]) * Modular.Inverse(nodes[term], prime)).Coefficients, prime);
            int[] monomial = divisor.Exponents(term).ToArray();
            for (int k = 0; k < coefficients.Length; k++)
            {
                if (coefficients[k] != 0)
                {
                    monomial[variable] = k;
                    result.Add(coefficients[k], monomial);
                }
            }
        }

        return true;
    }

    /// <summary>A polynomial in the main and one free variable, with the recovered ones at successive powers of their ratios, and the rest at the starting point.</summary>
    private IEnumerable<Bivariate> Images(Polynomial polynomial, int free, uint[] ratios)
    {
        uint[] steps = MonomialValues(polynomial, recovered, ratios);
        uint[] values = MonomialValues(polynomial, [.. Enumerable.Range(0, point.Length).Except([main, free, .. recovered])], point);
        var places = new (int Row, int Column)[values.Length];
        for (int term = 0; term < values.Length; term++)
        {
            values[term] = Modular.Multiply(values[term], (uint)polynomial.Coefficient(term).Numerator, prime);
            places[term] = (free < 0 ? 0 : polynomial.Exponents(term)[free], polynomial.Exponents(term)[main]);
        }

        int height = free < 0 ? 1 : IntegerPolynomial.RequireDense(polynomial.DegreeIn(free)) + 1, width = IntegerPolynomial.RequireDense(polynomial.DegreeIn(main)) + 1;
        while (true)
        {
            uint[][] rows = Lagrange.Matrix(height, width);
            for (int term = 0; term < values.Length; term++)
            {
                ref uint sum = ref rows[places[term].Row][places[term].Column];
                sum += values[term] = Modular.Multiply(values[term], steps[term], prime);
                sum = Math.Min(sum, sum - prime);
            }

            yield return new(rows, prime);
        }
    }

    private uint[] MonomialValues(Polynomial polynomial, List<int> variables, uint[] at)
    {
        uint[] values = new uint[polynomial.TermCount];
        Array.Fill(values, 1u);
        foreach (int variable in variables)
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            uint[] powers = [.. Enumerable.Range(0, Math.Min(polynomial.TermCount, 32)).Select(k => Modular.Power(at[variable], (uint)k, prime))];
            for (int term = 0; term < values.Length; term++)
            {
                int exponent = polynomial.Exponents(term)[variable];
                if (exponent > 0)
                {
                    values[term] = Modular.Multiply(values[term], exponent < powers.Length ? powers[exponent] : Modular.Power(at[variable], (uint)exponent, prime), prime);
                }
            }
        }

        return values;
    }
}
