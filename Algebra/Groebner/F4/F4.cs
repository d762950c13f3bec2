namespace Radii.Algebra;

/// <summary>How the matrices of a run are reduced.</summary>
internal enum F4Mode
{
    /// <summary>Every row is reduced.</summary>
    Exact,

    /// <summary>Every row is reduced, and those that gave something new are kept as a trace.</summary>
    Traced,

    /// <summary>Random combinations of the rows are reduced: Monte Carlo.</summary>
    Randomized,
}

/// <summary>One run of Faugère's F4 modulo a prime, taking all pairs of least degree in each round.</summary>
internal sealed class F4
{
    private readonly F4Mode mode;
    private readonly ComputeOptions options;
    private readonly MatrixBuilder builder;
    private readonly MatrixReducer reducer;
    private readonly Element[] generators;
    private readonly Random? random;
    private MinimalBasis basis;
    private int nextSupport;

    /// <summary>Finds a minimal basis.</summary>
    public F4(BasisProblem problem, ModularImage image, MonomialLayout layout, F4Mode mode, ComputeOptions options)
    {
        (Problem, Image, Layout, this.mode, this.options) = (problem, image, layout, mode, options);
        builder = new(layout, options.CancellationToken);
        reducer = new(options);
        basis = new(layout);
        random = mode == F4Mode.Randomized ? new Random(options.Seed) : null;
        generators = Element.FromGenerators(problem.Generators, layout);
        nextSupport = generators.Length;
        if (problem.IsBasis)
        {
            Array.ForEach(Sorted(generators), generator =>
            {
                if (basis.FindDivisor(generator.Lead) is null)
                {
                    basis.Add(generator);
                }
            });
        }
        else
        {
            Complete();
        }
    }

    public BasisProblem Problem { get; }

    public ModularImage Image { get; }

    public MonomialLayout Layout { get; }

    /// <summary>In traced mode, the steps so far. Step k yields source k + 1.</summary>
    public List<TraceStep> Steps { get; } = [];

    /// <summary>The basis, smallest lead first.</summary>
    public Element[] Basis => Sorted(basis.Elements);

    /// <summary>Makes the basis reduced, a degree at a time so that the later tails meet finished reducers.</summary>
    public void Interreduce()
    {
        Element[] minimal = Basis;
        basis = new(Layout);
        Array.ForEach(minimal, basis.Add);
        for (int start = 0, end = 0; start < minimal.Length; start = end)
        {
            options.Report("reducing the basis", start, minimal.Length);
            while (end < minimal.Length && Layout.Degree(minimal[end].Lead) == Layout.Degree(minimal[start].Lead))
            {
                end++;
            }

            Array.ForEach(Step(builder.ForTails(minimal.AsSpan(start..end), basis), null), basis.Add);
        }
    }

    /// <summary>Matrices whose rows all reduce to zero just when the basis is a Gröbner basis whose ideal holds the generators.</summary>
    public IEnumerable<MacaulayMatrix> BuchbergerTest()
    {
        PairSet pairs = GeneratorPairs();
        var growing = new MinimalBasis(Layout);
        foreach (Element element in Basis)
        {
            pairs.Update(growing, element);
            growing.Add(element);
        }

        while (pairs.Count > 0)
        {
            yield return builder.ForPairs(pairs.TakeLowest(), growing);
        }
    }

    /// <summary>The leads of the basis, smallest first.</summary>
    public Polynomial[] LeadingMonomials() => Array.ConvertAll(Basis, element =>
    {
        int[] exponents = new int[Problem.Ring.Variables.Length];
        Layout.Unpack(element.Lead, exponents);
        return new Polynomial(Problem.Ring, exponents, [Rational.One]);
    });

    /// <summary>The dimension and degree of the leading ideal.</summary>
    public (int Dimension, BigInteger Degree) Pole() => HilbertSeries.Pole(LeadingMonomials(), Problem.Ring.Variables.Length, options.CancellationToken);

    /// <summary>The basis over GF(p).</summary>
    public Polynomial[] Polynomials() => Array.ConvertAll(Basis, element =>
        element.ToPolynomial(Problem.Ring, Layout, Array.ConvertAll(Image[element.Source][element.Place], value => (Rational)(value < 0 ? value + Image.Prime : value))));

    /// <summary>
    /// Whether random combinations did not pay for this matrix, and so probably will not for the next. They are as many as
    /// the results but dense, whereas each row alone costs about twice the density of a result.
    /// </summary>
    private static bool IsSparse(MacaulayMatrix matrix, Element[] results) =>
        results.Length > 0 && 2 * results.Average(element => element.Length) * matrix.Rows.Length < (double)results.Length * matrix.FreeColumns.Length;

    private void Complete()
    {
        PairSet pairs = GeneratorPairs();
        bool sparse = false;
        while (pairs.Count > 0 && !(basis.Elements is [var only] && Layout.Degree(only.Lead) == 0))
        {
            List<Pair> selected = pairs.TakeLowest();
            options.Report($"F4, degree {selected[0].Degree}, {basis.Elements.Length} polynomials", selected.Count, selected.Count + pairs.Count);

            MacaulayMatrix matrix = builder.ForPairs(selected, basis);
            Element[] found = Step(matrix, sparse ? null : random);
            sparse = IsSparse(matrix, found);

            // Largest first, so that no lead joins after a divisor of it.
            foreach (Element element in found)
            {
                options.CancellationToken.ThrowIfCancellationRequested();
                pairs.Update(basis, element);
                basis.Add(element);
            }
        }
    }

    private PairSet GeneratorPairs()
    {
        var pairs = new PairSet(Layout);
        Array.ForEach(generators, pairs.AddGenerator);
        return pairs;
    }

    private Element[] Step(MacaulayMatrix matrix, Random? randomness)
    {
        PivotRow[] rows = reducer.Reduce(matrix, Image, randomness);
        if (rows.Length == 0)
        {
            return [];
        }

        StepShape shape = StepShape.Of(rows, builder, Image.Count, ref nextSupport);
        Image.Add(shape.Harvest(rows, Image.Prime)!);
        if (mode == F4Mode.Traced)
        {
            int[] useful = Array.ConvertAll(rows, row => row.Origin);
            Array.Sort(useful);
            Steps.Add(new(matrix.Restrict(useful), shape));
        }

        return shape.Elements;
    }

    private Element[] Sorted(ReadOnlySpan<Element> elements)
    {
        Element[] sorted = elements.ToArray();
        Array.Sort(sorted, (a, b) => Layout.Compare(a.Lead, b.Lead));
        return sorted;
    }
}
