namespace Radii.Algebra;

/// <summary>
/// The quotient ring of a system over Q modulo any prime, by replaying one traced run, with nothing lifted. That the
/// run's prime was lucky is not proved.
/// </summary>
internal sealed class QuotientTrace
{
    private readonly F4 run;
    private readonly Element[] basis;
    private readonly int[][] places;
    private readonly ComputeOptions options;

    private QuotientTrace(F4 run, ComputeOptions options)
    {
        run.Interreduce();
        (this.run, basis, this.options) = (run, run.Basis, options with { Threads = 1 });
        Staircase = new(run.LeadingMonomials(), options.CancellationToken);
        var bySupport = new Dictionary<int, int[]>();
        places = Array.ConvertAll(basis, element => bySupport[element.Support.Id] = bySupport.GetValueOrDefault(element.Support.Id) ?? Places(element.Support));
    }

    public Staircase Staircase { get; }

    /// <summary>Traces a run in the ring's order, on the next suitable prime; null unless the dimension there is 0.</summary>
    public static QuotientTrace? Learn(PolynomialSystem system, PrimeSource primes, ComputeOptions options) => MonomialLayout.Fit(system.Ring, layout =>
    {
        F4 run = BasisProblem.Of(system).Run(primes, layout, F4Mode.Traced, options);
        return run.Pole().Dimension == 0 ? new QuotientTrace(run, options) : null;
    });

    /// <summary>The quotient modulo a prime, or null if the run takes another shape there. Many threads may call this.</summary>
    public ModularQuotient? At(uint prime)
    {
        var reducer = new MatrixReducer(options);
        return ModularImage.Of(run.Problem.Generators, prime) is { } image && run.Steps.TrueForAll(step => step.Replay(image, reducer))
            ? new(Staircase, prime, index => Tail(image, index), options.CancellationToken)
            : null;
    }

    private int[] Places(Support support)
    {
        int[] exponents = new int[Staircase.Ring.Variables.Length], indices = new int[support.FreeIndices.Length];
        for (int i = 0, words = run.Layout.Words; i < indices.Length; i++)
        {
            run.Layout.Unpack(support.Monomials.AsSpan(i * words, words), exponents);
            indices[i] = Staircase.IndexOf(exponents);
        }

        return indices;
    }

    private uint[] Tail(ModularImage image, int index)
    {
        uint[] tail = new uint[Staircase.Size];
        ReadOnlySpan<int> values = image[basis[index].Source].AsSpan(basis[index].Place), at = places[index].AsSpan(^values.Length);
        for (int i = 0; i < values.Length; i++)
        {
            tail[at[i]] = (uint)values[i] + (image.Prime & (uint)(values[i] >> 31));
        }

        return tail;
    }
}
