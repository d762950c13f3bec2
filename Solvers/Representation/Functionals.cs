namespace Radii.Solvers;

/// <summary>Linear functionals on a finite quotient ring, given by their values on the standard monomials.</summary>
internal static class Functionals
{
    /// <summary>A standard monomial other than 1, as an earlier one times a variable.</summary>
    public static (int Parent, int Variable) Parent(this Staircase stairs, int index)
    {
        int[] monomial = stairs.Monomial(index).ToArray();
        int variable = monomial.AsSpan().LastIndexOfAnyExcept(0);
        monomial[variable]--;
        return (stairs.IndexOf(monomial), variable);
    }

    /// <summary>The functional a ↦ trace of multiplication by a.</summary>
    public static uint[] Trace(this ModularQuotient quotient, CancellationToken cancellationToken)
    {
        uint[] composed = new uint[quotient.Staircase.Size];
        TransposedProduct[] products = [.. quotient.Staircase.Ring.Variables.Select((_, i) => new TransposedProduct(quotient, i))];
        return Trace(quotient.Staircase, c => Unit(composed.Length, c, 1u), (sum, functional, variable) =>
        {
            cancellationToken.ThrowIfCancellationRequested();
            products[variable].Apply(functional, composed);
            ModularKernels.AddMultiple(sum, composed, 1, quotient.Prime);
            return sum;
        });
    }

    /// <summary>
    /// The exact trace, and a bound. The common denominator δ of the normal forms makes every multiplication matrix
    /// integral, so δ times a coordinate of a solution, being an eigenvalue, is an algebraic integer. It is below
    /// 2^IntegralBits, as δ is, for so are the 1-norms of those matrices.
    /// </summary>
    public static (RationalVector Trace, long IntegralBits) Trace(this RationalQuotient quotient, ComputeOptions options)
    {
        Staircase stairs = quotient.Staircase;
        RationalVector[] forms = [.. Enumerable.Range(0, stairs.BorderSize).Select(k =>
        {
            options.Report("computing exact multiplication matrices", k, stairs.BorderSize, proving: true);
            return quotient.Border(k);
        })];
        BigInteger common = Rational.CommonDenominator(forms.Select(form => Rational.Reduced(1, form.Denominator)));
        BigInteger[] cofactors = Array.ConvertAll(forms, form => BigMath.Divide(common, form.Denominator));
        int[][] supports = Array.ConvertAll(forms, form => Enumerable.Range(0, stairs.Size).Where(c => !form.Numerators[c].IsZero).ToArray());
        BigInteger Sum(int k, Func<BigInteger, int, BigInteger> term) =>
            BigMath.Multiply(cofactors[k], supports[k].Aggregate(BigInteger.Zero, (sum, c) => sum + term(forms[k].Numerators[c], c)));

        int done = 0;
        RationalVector trace = Trace(stairs, c => new RationalVector(Unit(stairs.Size, c, BigInteger.One), 1), (sum, functional, variable) =>
        {
            options.Report("computing exact traces", done++, stairs.Size, proving: true);
            var composed = new BigInteger[stairs.Size];
            ComputeOptions loop = common.GetBitLength() < 256 ? options with { Threads = 1 } : options;
            Workers.For(composed.Length, loop, b => composed[b] = stairs.Times(b, variable) is var code && code >= 0
                ? BigMath.Multiply(functional.Numerators[code], common)
                : Sum(~code, (entry, c) => BigMath.Multiply(entry, functional.Numerators[c])));
            return RationalVector.Combine(stairs.Size, [(1, sum), (1, new(composed, BigMath.Multiply(functional.Denominator, common)))], loop).Cancelled();
        });
        return (trace, Enumerable.Range(0, forms.Length).Select(k => Sum(k, (entry, _) => BigInteger.Abs(entry))).Append(common).Max(BigMath.Bits));
    }

    /// <summary>The trace is Σ_c c*(c·a) over the standard monomials c and their dual basis c*: Horner's rule along the tree of parents.</summary>
    /// <param name="stairs">The standard monomials.</param>
    /// <param name="dual">Makes the functional c*.</param>
    /// <param name="addComposed">Given λ, μ and a variable x, returns a ↦ λ(a) + μ(x·a).</param>
    private static T Trace<T>(Staircase stairs, Func<int, T> dual, Func<T, T, int, T> addComposed)
        where T : class
    {
        var sums = new T?[stairs.Size];
        for (int c = sums.Length - 1; c > 0; c--)
        {
            (int parent, int variable) = stairs.Parent(c);
            sums[parent] = addComposed(sums[parent] ?? dual(parent), sums[c] ?? dual(c), variable);
            sums[c] = null;
        }

        return sums[0] ?? dual(0);
    }

    private static T[] Unit<T>(int length, int index, T one)
    {
        var vector = new T[length];
        vector[index] = one;
        return vector;
    }
}
