namespace Radii.Solvers;

/// <summary>The quotient ring of a finite system over Q modulo many primes, from one traced run of F4. The basis is never lifted.</summary>
internal sealed class QuotientImages
{
    private readonly F4 run;
    private readonly TraceReplay replay;
    private readonly ComputeOptions options;

    // The basis, and for each element the standard monomials of its tail.
    private readonly Element[] basis;
    private readonly int[][] tails;
    private int ready, used;

    /// <exception cref="UnluckyPrimeException">Modulo the first prime the system does not have the given number of solutions.</exception>
    public QuotientImages(PolynomialSystem system, int degree, PrimeSource primes, ComputeOptions options)
    {
        this.options = options;
        run = MonomialLayout.Fit(system.Ring, layout =>
        {
            F4 traced = BasisProblem.Of(system).Run(primes, layout, F4Mode.Traced, options);
            traced.Interreduce();
            return traced;
        });
        Polynomial[] leads = run.LeadingMonomials();
        if (HilbertSeries.Pole(leads, system.Ring.Variables.Length, options.CancellationToken) != (0, degree))
        {
            throw new UnluckyPrimeException();
        }

        (Stairs, replay, basis) = (new(system.Ring, leads), new(run, primes, options), run.Basis);
        int[] monomial = new int[system.Ring.Variables.Length];
        tails = Array.ConvertAll(basis, element => Enumerable.Range(0, element.Length).Select(term =>
        {
            run.Layout.Unpack(element.Tail.Slice(term * element.Lead.Length, element.Lead.Length), monomial);
            return Stairs.IndexOf(monomial);
        }).ToArray());
    }

    public Staircase Stairs { get; }

    /// <summary>The image modulo the prime of the traced run.</summary>
    public ModularImage First => run.Image;

    /// <summary>Computes the bases modulo further primes at once, on all threads.</summary>
    public void Prepare(int count)
    {
        if (used + count > ready)
        {
            replay.Require(ready = used + count, run.Steps.Count);
        }
    }

    public ModularImage Next()
    {
        Prepare(1);
        return replay[used++];
    }

    public ModularQuotient Quotient(ModularImage image, bool[] needed) => new(Stairs, needed, image.Prime, lead =>
    {
        uint[] form = new uint[Stairs.Size];
        ReadOnlySpan<int> tail = image[basis[lead].Source].AsSpan(basis[lead].Offset, tails[lead].Length);
        for (int term = 0; term < tail.Length; term++)
        {
            if (tail[term] != 0)
            {
                form[tails[lead][term]] = (uint)(tail[term] > 0 ? image.Prime - tail[term] : -tail[term]);
            }
        }

        return form;
    }, options.CancellationToken);

    /// <summary>Frees the coefficients of an image that has been used.</summary>
    public void Release(ModularImage image) => Array.ForEach(basis, element => image.Release(element.Source));
}
