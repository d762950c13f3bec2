namespace Radii.Algebra;

/// <summary>
/// Proves a trace over Q, step by step, in residues. Each row of a step satisfies a relation Σ Cᵢ·Rᵢ ≡ 0 modulo every
/// prime used, where the Rᵢ are the row, the reducers and the step's results, all scaled to integers. Once the Cᵢ and
/// the Rᵢ are shown to be so small that the sum is below the product of the primes, the relation holds exactly. The
/// multipliers of the results form an invertible matrix, as the pivots show, so the results lie in the ideal.
/// </summary>
internal sealed class TraceProof
{
    private readonly TraceReplay replay;
    private readonly ComputeOptions options;
    private readonly List<Height> heights = [];

    /// <summary>Proves that every polynomial of the trace, with the shape that it has there, is in the ideal over Q.</summary>
    public TraceProof(TraceReplay replay, ComputeOptions options)
    {
        (this.replay, this.options) = (replay, options);
        Rational[] given = [.. replay.Run.Problem.Generators.SelectMany(generator => generator.Coefficients)];
        BigInteger denominator = Rational.CommonDenominator(given);
        heights.Add(new(denominator, given.Select(c => BigMath.Bits(c.Numerator * (denominator / c.Denominator))).Append(0).Max(), 0));
        foreach (TraceStep step in replay.Run.Steps)
        {
            int source = heights.Count;
            HeightSearch results = replay.Search(source, source, proving: true);
            Height height = results.Find(source > 1 ? heights[^1] : null);

            // The results must be those same integers modulo every prime of the relations too, which may cost a limb.
            heights.Add(height with { Bits = height.Bits + 34 });
            int used = ProveRelations(step, source);
            if (used > height.Primes && !(results.Confirm(height with { Primes = used }) is { } again && again.Denominator == height.Denominator && again.Bits <= heights[source].Bits))
            {
                throw new UnluckyPrimeException();
            }
        }
    }

    /// <summary>The height of a source, which determines its exact coefficients.</summary>
    public Height this[int source] => heights[source];

    /// <summary>Proves that every row of a matrix over the final basis reduces to zero over Q.</summary>
    public void ProveZero(MacaulayMatrix matrix) => ProveRelations(new(matrix, StepShape.Empty), replay.Run.Steps.Count);

    /// <summary>Proves the relations of a step, which is the last of <paramref name="steps"/> or has no results; returns the primes used.</summary>
    private int ProveRelations(TraceStep step, int steps)
    {
        MacaulayMatrix matrix = step.Matrix;
        int largest = 0, used = 0, lanes = options.Simd.Lanes;
        int[] sources = [.. matrix.Reducers.Select(row => row.Source).Concat(matrix.Rows.Select(row => row.Source)).Concat(step.Shape.Elements.Select(e => e.Source)).Distinct()];
        foreach (int source in sources)
        {
            largest = Math.Max(largest, Math.Max(heights[source].Bits, BigMath.Bits(heights[source].Denominator)));
        }

        int terms = matrix.Reducers.Length + step.Shape.Elements.Length + 1;

        // Multipliers owe their denominators mostly to the polynomials of this step and the one before.
        Height hint = new(heights[^1].Denominator * heights[Math.Max(0, heights.Count - 2)].Denominator, 0, (largest / 29) + 3);
        for (int first = 0; first < matrix.Rows.Length; first += lanes)
        {
            ChineseRemainder Primes(int count)
            {
                options.Report($"proving over Q, {count} primes", steps, replay.Run.Steps.Count, proving: true);
                return replay.Require(count, steps);
            }

            var search = new HeightSearch(Primes, (index, worker) => Multipliers(step, first, replay[index], sources, worker), options);
            hint = search.Find(hint, largest + BigMath.Bits(terms));
            used = Math.Max(used, hint.Primes);
        }

        return used;
    }

    /// <summary>For a batch of rows modulo one prime, the multipliers of the integer polynomials, lane by lane.</summary>
    private int[] Multipliers(TraceStep step, int first, ModularImage image, int[] sources, int worker)
    {
        (MacaulayMatrix matrix, StepShape shape) = step;
        int[] inverse = new int[heights.Count];
        foreach (int source in sources)
        {
            inverse[source] = Modular.Symmetric(Modular.Inverse(Modular.Reduce(heights[source].Denominator, image.Prime), image.Prime), image.Prime);
            if (inverse[source] == 0)
            {
                throw new UnluckyPrimeException();
            }
        }

        RowReducer reducer = replay.Reducer(worker).Reducer(0);
        reducer.ReduceRows(matrix, image, first, options.CancellationToken);

        // With results, the replay has already shown that the remainders are their combinations.
        if (shape.Elements.Length == 0 && reducer.ReadRemainders(matrix, replay.Reducer(worker).Remainders(0, matrix.FreeColumns.Length)))
        {
            throw new UnluckyPrimeException();
        }

        int lanes = options.Simd.Lanes, at = 0;
        int[] multipliers = Buffers.Pinned((matrix.Reducers.Length + shape.Elements.Length + 1L) * lanes);
        foreach (ref readonly MatrixRow row in matrix.Reducers.AsSpan())
        {
            reducer.ReadColumn(row.Column, inverse[row.Source], multipliers.AsSpan(lanes * at++));
        }

        for (int i = 0; i < shape.Elements.Length; i++)
        {
            reducer.ReadColumn(matrix.FreeColumns[shape.Pivots[i]], inverse[shape.Elements[i].Source], multipliers.AsSpan(lanes * at++));
        }

        for (int lane = 0; lane < lanes && first + lane < matrix.Rows.Length; lane++)
        {
            multipliers[(lanes * at) + lane] = inverse[matrix.Rows[first + lane].Source];
        }

        return multipliers;
    }
}
