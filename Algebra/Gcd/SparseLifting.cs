namespace Radii.Algebra;

/// <summary>
/// Recovers divisors of polynomials modulo a prime from their images in one main variable, adding the other variables one
/// at a time (Zippel). Each stage solves dense problems in two variables at the points of a geometric sequence, and assumes
/// that no monomial was lost at the starting point. The divisors are taken primitive in the main variable and scaled to
/// match the previous stage, so leading coefficients need no special care (Chen and Monagan). The answer is a guess.
/// </summary>
internal sealed class SparseLifting(TermImages[] inputs, int main, uint[] point, Random random, ComputeOptions options)
{
    private const int MaxDraws = 20;

    private readonly Polynomial first = inputs[0].Polynomial;
    private readonly uint prime = inputs[0].Prime;
    private readonly int[] others = [.. inputs[0].Polynomial.Occurring().Where(variable => variable != main)];
    private readonly List<int> recovered = [];

    // The recovered variables run through the powers of these. The rest have ratio 1, and stay at the starting point.
    private readonly uint[] ratios = TermValues.Ones(point.Length);

    /// <summary>The divisors of polynomials in x and y, each times any polynomial in y; or null.</summary>
    /// <param name="images">The inputs, which may be overwritten.</param>
    /// <param name="known">The divisors at y = a.</param>
    /// <param name="a">A value of y.</param>
    /// <param name="height">The answer is expected to have a degree in y below this.</param>
    public delegate Bivariate[]? DenseSolver(Bivariate[] images, ModularPolynomial[] known, uint a, int height);

    private CancellationToken Token => options.CancellationToken;

    /// <summary>
    /// Moves the starting point, one coordinate at a time, to a random one, where a monomial is unlikely to be lost.
    /// Returns the divisors' images there; null if the given images come from no divisors.
    /// </summary>
    public ModularPolynomial[]? MoveToRandomPoint(ModularPolynomial[] images, DenseSolver solve)
    {
        foreach (int variable in others)
        {
            Bivariate[] planes = Array.ConvertAll(inputs, input => input.In(main, variable, point, Token));
            ModularPolynomial[][]? solved = solve(planes, images, point[variable], int.MaxValue)
                ?.Select(divisor => divisor.PrimitiveColumns(Token)).ToArray();
            if (solved is null || solved.Sum(columns => columns.Max(column => column.Degree)) > first.DegreeIn(variable))
            {
                return null;
            }

            uint value = point[variable] = (uint)random.Next((int)prime);
            images = Array.ConvertAll(
                solved, columns => new ModularPolynomial(Array.ConvertAll(columns, column => column.Evaluate(value)), prime));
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
        PolynomialRing ring = first.Ring.WithCharacteristic((int)prime);
        Polynomial[]? divisors = [.. images.Select(image => image.ToPolynomial(ring, main))];
        foreach (int variable in others)
        {
            options.Report("recovering variables", recovered.Count, others.Length);
            divisors = Stage(divisors, variable, solve);
            if (divisors is null || divisors.Sum(divisor => divisor.DegreeIn(variable)) > first.DegreeIn(variable))
            {
                return null;
            }

            recovered.Add(variable);
        }

        return Array.ConvertAll(divisors, divisor => divisor.Monic());
    }

    private Polynomial[]? Stage(Polynomial[] divisors, int variable, DenseSolver solve)
    {
        TermGroups[] groups = Array.ConvertAll(divisors, divisor => new TermGroups(divisor, main, prime));

        // One sample more than there are unknowns exposes a lost monomial.
        int count = groups.Max(group => group.Largest) + Math.Min(recovered.Count, 1);
        if (!TryDrawRatios(groups) || Sample(divisors, variable, count, solve) is not { } samples)
        {
            return null;
        }

        var extended = new Polynomial[divisors.Length];
        for (int i = 0; i < divisors.Length; i++)
        {
            if (Interpolate(divisors[i], groups[i], variable, samples.ConvertAll(sample => sample[i])) is not { } divisor)
            {
                return null;
            }

            extended[i] = divisor;
        }

        return extended;
    }

    /// <summary>Finds ratios that tell the terms of each group apart. Those that are kept need no new pass over the inputs.</summary>
    private bool TryDrawRatios(TermGroups[] groups)
    {
        for (int draws = 0; draws < MaxDraws; draws++)
        {
            foreach (int variable in draws == 0 ? recovered.TakeLast(1) : recovered)
            {
                ratios[variable] = (uint)random.Next(1, (int)prime);
            }

            if (groups.All(group => group.TrySeparate(ratios, Token)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>By point, divisor and power of the main variable: the coefficient, as a polynomial in the new variable.</summary>
    private List<ModularPolynomial[][]>? Sample(Polynomial[] divisors, int variable, int count, DenseSolver solve)
    {
        uint[] start = [.. point];
        recovered.ForEach(i => start[i] = 1);
        ImageSequence[] ofInputs = Array.ConvertAll(inputs, input => input.Sequence(main, variable, start, ratios, Token));
        ImageSequence[] ofDivisors =
            Array.ConvertAll(divisors, divisor => new TermImages(divisor, prime).Sequence(main, TermImages.None, start, ratios, Token));
        List<ModularPolynomial[][]> samples = [];
        for (int height = int.MaxValue; samples.Count < count;)
        {
            Token.ThrowIfCancellationRequested();
            ModularPolynomial[] known = Array.ConvertAll(ofDivisors, sequence => new ModularPolynomial(sequence.Next().Rows[0], prime));
            if (known.Where((image, i) => image.Degree < divisors[i].DegreeIn(main)).Any()
                || solve(Array.ConvertAll(ofInputs, sequence => sequence.Next()), known, point[variable], height) is not { } solved)
            {
                return null;
            }

            var sample = new ModularPolynomial[solved.Length][];
            for (int i = 0; i < solved.Length; i++)
            {
                ModularPolynomial[] columns = solved[i].PrimitiveColumns(Token);
                uint scale = Modular.Multiply(known[i].Leading, Modular.Inverse(columns[^1].Evaluate(point[variable]), prime), prime);
                if (scale == 0 || columns.Length != known[i].Degree + 1)
                {
                    return null;
                }

                sample[i] = Array.ConvertAll(columns, column => column * scale);
            }

            height = samples.Count == 0 ? solved.Max(divisor => divisor.Height) : height;
            samples.Add(sample);
        }

        return samples;
    }

    /// <summary>A divisor with one more variable; null if the samples do not fit its monomials.</summary>
    private Polynomial? Interpolate(Polynomial divisor, TermGroups groups, int variable, List<ModularPolynomial[]> samples)
    {
        var result = new PolynomialBuilder(divisor.Ring);
        int[] monomial = new int[point.Length];
        for (int power = 0; power < groups.Count; power++)
        {
            IReadOnlyList<int> terms = groups.Terms(power);
            ModularPolynomial[] sums = [.. samples.Take(terms.Count + 1).Select(sample => sample[power])];
            uint[][] sequences = [.. Enumerable.Range(0, sums.Max(sum => sum.Degree) + 1).Select(k => Array.ConvertAll(sums, sum => sum[k]))];
            if (groups.Solve(power, sequences, Token) is not { } solved)
            {
                return null;
            }

            foreach ((int term, uint[] coefficients) in terms.Zip(solved))
            {
                divisor.Exponents(term).CopyTo(monomial);
                for (int k = 0; k < coefficients.Length; k++)
                {
                    if (coefficients[k] != 0)
                    {
                        monomial[variable] = k;
                        result.Add(coefficients[k], monomial);
                    }
                }
            }
        }

        return result.Build();
    }
}
