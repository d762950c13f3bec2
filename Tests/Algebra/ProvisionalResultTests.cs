namespace Radii.Tests;

public sealed class ProvisionalResultTests
{
    [Fact]
    public void A_long_proof_hands_out_the_leads_and_then_the_basis()
    {
        var ideal = new Ideal(Families.Katsura(4));
        using var stop = new CancellationTokenSource();
        List<IResult> offered = [];
        var options = new ComputeOptions
        {
            CancellationToken = stop.Token,
            Provisional = result =>
            {
                offered.Add(result);
                stop.CancelAfter(offered.Count == 2 ? 0 : Timeout.Infinite);
            },
        };

        GroebnerBasis EndlessProof(ComputeOptions how)
        {
            while (how.Prove)
            {
                how.Report("proving", proving: true);
                Thread.Sleep(1);
            }

            return ideal.GroebnerBasis(how);
        }

        Assert.ThrowsAny<OperationCanceledException>(() => options.WithProvisional(EndlessProof, ideal.LeadingIdeal));
        Assert.All(offered, result => Assert.Null(result.Proof));
        Assert.Equal([ideal.LeadingIdeal(), ideal.GroebnerBasis()], offered);
    }

    [Fact]
    public void With_no_share_of_the_time_a_proof_that_ends_hands_out_nothing()
    {
        int offers = 0;
        var options = new ComputeOptions { Provisional = _ => offers++, ProvisionalShare = 0 };
        Assert.True(options.WithProvisional(new Ideal(Families.Katsura(4)).GroebnerBasis).Proven);
        Assert.Equal(0, offers);
    }
}
