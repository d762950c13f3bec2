using FsCheck;

namespace Radii.Tests;

/// <summary>The ways to reduce a matrix, against each other and against Singular.</summary>
public class ReductionTests
{
    private static readonly int[] Primes = [2, 3, 5, 7, 251, 21841, 26209, 32003, 32749, 32771, 1073741827, 1717986917, int.MaxValue];

    public static TheoryData<int> AllPrimes => [.. Primes];

    /// <summary>The results of a traced run fix the shape, so each way must give the very same coefficients.</summary>
    [Theory]
    [MemberData(nameof(AllPrimes))]
    public void Every_way_gives_the_same_echelon_form(int prime)
    {
        PolynomialRing ring = Randoms.Ring(7, prime);
        var random = new Random(prime);
        ModularBasis run = Run(new(ring, Enumerable.Range(0, 7).Select(_ => random.Polynomial(ring, 60, 2, size: 1) * random.Next(1, prime)
            + (random.Polynomial(ring, 60, 2, size: 1) * random.Next(1, prime)))), F4Mode.Traced);
        Assert.NotEmpty(run.Steps);
        foreach ((int index, (MacaulayMatrix matrix, StepShape shape)) in run.Steps.Index())
        {
            Assert.Equal(run.Image[index + 1], shape.Harvest(RowByRow(matrix, run.Image, double.MaxValue)!, run.Image.Prime));
            foreach (InstructionSet set in (InstructionSet[])[InstructionSet.Portable, InstructionSet.Simd128, InstructionSets.Best])
            {
                var reducer = new MatrixReducer(new() { InstructionSet = set, Threads = 2 });
                Assert.Equal(run.Image[index + 1], shape.Harvest(reducer.Reduce(matrix, run.Image), run.Image.Prime));
                Assert.Equal(run.Image[index + 1], shape.Harvest(reducer.Reduce(matrix, run.Image, new(random, 0, 1000)), run.Image.Prime));
            }
        }
    }

    [Fact]
    public void A_reducer_that_gave_up_gives_no_result_and_can_be_used_again()
    {
        ModularBasis run = Run(Modulo(Families.Katsura(5), 32003), F4Mode.Traced);
        (MacaulayMatrix matrix, StepShape shape) = run.Steps[3];
        var reducer = new SparseReducer();
        Assert.Null(RowByRow(matrix, run.Image, allowance: 300, reducer));
        Assert.Equal(run.Image[4], shape.Harvest(RowByRow(matrix, run.Image, double.MaxValue, reducer)!, run.Image.Prime));
    }

    [Fact]
    public void A_sparse_row_of_another_shape_is_refused()
    {
        var row = new SparseRow(0, [2, 5], [7, -1], 0);
        int[] tail = new int[3];
        Assert.True(row.TryMoveTail([2, 3, 5], tail, 101));
        Assert.Equal([7, 0, -1], tail);
        Assert.False(row.TryMoveTail([2, 3, 4], tail, 101));
        Assert.False(row.TryMoveTail([1, 3, 5], tail, 101));
    }

    /// <summary>The matrices have thousands of columns, and a few terms to a row.</summary>
    [PeerProperty("Singular", MaxTest = 8)]
    public void Sparse_ideals_have_the_basis_of_Singular(DoNotSize<int> seed, bool prove)
    {
        var random = new Random(seed.Item);
        PolynomialRing ring = Randoms.Ring(18, random.GetItems([0, 3, 32003, int.MaxValue], 1)[0]);
        Polynomial Entry(int i, int j) => Enumerable.Range(0, 3)
            .Select(k => ring.Variable((3 * i) + k) * ring.Variable(9 + (3 * k) + j))
            .Aggregate((sum, term) => sum + term);
        Polynomial[] product = [.. Enumerable.Range(0, 9).Select(n => Entry(n / 3, n % 3))];
        Polynomial binomial = (ring.Variable(random.Next(18)) * ring.Variable(random.Next(18))) - (ring.Variable(random.Next(18)) * 2);
        var system = new PolynomialSystem(ring, [.. product, binomial]);
        string[] lines = Peer.Singular(
            $"ring r = {ring.Characteristic}, ({string.Join(',', ring.Variables)}), dp; option(redSB); option(redTail); "
            + $"ideal I = {string.Join(',', system.Polynomials)}; I = simplify(std(I), 3); int k; for (k = 1; k <= size(I); k++) {{ string(I[k]); }}");
        GroebnerBasis basis = system.GroebnerBasis(new() { Prove = prove, Threads = random.Next(1, 4) });
        Assert.Equal(lines.Select(line => PolynomialParser.Parse(line, ring)).ToHashSet(), basis.Polynomials.ToHashSet());
    }

    /// <summary>Reimer's matrices are extended from one degree to the next, except in a traced run.</summary>
    [Fact]
    public void Extended_matrices_give_the_same_basis()
    {
        PolynomialSystem system = Modulo(Families.Reimer(7), 32003);
        Polynomial[][] bases = [.. Enum.GetValues<F4Mode>().Select(mode => F4.Interreduce(Run(system, mode), new())).Select(run => Array.ConvertAll(run.Elements, run.ToPolynomial))];
        Assert.Equal(227, bases[0].Length);
        Assert.All(bases, basis => Assert.Equal(bases[0], basis));
    }

    private static PolynomialSystem Modulo(PolynomialSystem system, int prime) => system.In(system.Ring.WithCharacteristic(prime));

    private static ModularBasis Run(PolynomialSystem system, F4Mode mode)
    {
        BasisProblem problem = BasisProblem.Of(system);
        return F4.Run(problem, problem.NextImage(new(0)), new(problem.Ring, MonomialLayout.NarrowestField), mode, new() { Threads = 1 });
    }

    private static SparseRow[]? RowByRow(MacaulayMatrix matrix, ModularImage image, double allowance, SparseReducer? reducer = null)
    {
        var echelon = SparseEchelon.Empty(matrix, image);
        reducer ??= new();
        reducer.Allow(allowance);
        for (int row = 0; row < matrix.Rows.Length; row++)
        {
            echelon.Add(row, reducer);
        }

        return echelon.Finish(reducer, CancellationToken.None);
    }
}
