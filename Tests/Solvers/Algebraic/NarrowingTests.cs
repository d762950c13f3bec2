namespace Radii.Tests;

/// <summary>Loops that raise the precision until enclosures decide, when they never do.</summary>
public sealed class NarrowingTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(48)]
    [InlineData(int.MaxValue)]
    public void Precisions_rise_from_the_first_and_end(int first)
    {
        List<int> tried = [];
        void NeverDecide()
        {
            for (int bits = first; ; bits = Precisions.Doubled(bits))
            {
                tried.Add(bits);
            }
        }

        Assert.Throws<LimitException>(NeverDecide);
        Assert.Equal(tried.Select((_, round) => (long)first << round), tried.Select(bits => (long)bits));
    }

    [Fact]
    public void Candidates_that_no_precision_tells_apart_reach_a_limit() =>
        Assert.Throws<LimitException>(() => ConjugateRoots.Survivor([1, 2], _ => _ => true));

    [Fact]
    public void An_enclosure_that_stays_unbounded_can_be_cancelled()
    {
        using var source = new CancellationTokenSource();
        var options = new ComputeOptions { CancellationToken = source.Token };
        ConjugateRoots[] factors = ConjugateRoots.Of(new([-1, 0, 1]), options);
        int calls = 0;
        ComplexBall Unbounded(int bits)
        {
            if (++calls == 3)
            {
                source.Cancel();
            }

            return Ball.FromDouble(double.NaN);
        }

        Assert.Throws<OperationCanceledException>(() => AlgebraicNumber.RootOf(factors, Unbounded, options));
        Assert.Equal(3, calls);
    }
}
