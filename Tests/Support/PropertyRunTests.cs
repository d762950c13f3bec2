namespace Radii.Tests;

public sealed class PropertyRunTests
{
    private static readonly HashSet<int> Seen = [];
    private static int cases;

    [Property(MaxTest = 60)]
    public void Seeds_spread_over_the_whole_range(int seed)
    {
        Seen.Add(seed);
        if (++cases == 50)
        {
            Assert.Contains(Seen, other => other < int.MinValue / 2);
            Assert.Contains(Seen, other => other > int.MaxValue / 2);
        }
    }

    [Fact]
    public void One_setting_multiplies_the_cases_and_chooses_their_seed()
    {
        FsCheck.Xunit.PropertyAttribute property = new PropertyAttribute { MaxTest = 3 };
        Assert.Equal(3 * PropertyRun.Current.Factor, property.MaxTest);
        Assert.Equal(new PropertyRun(1), PropertyRun.Parse(null));
        Assert.Equal(new PropertyRun(20), PropertyRun.Parse("20"));
        Assert.Equal(new PropertyRun(20, 7), PropertyRun.Parse("20:7"));
        Assert.Throws<FormatException>(() => PropertyRun.Parse("0"));
        Assert.Throws<FormatException>(() => PropertyRun.Parse("long"));
    }
}
