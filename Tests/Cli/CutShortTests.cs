namespace Radii.Tests;

public sealed class CutShortTests
{
    [Fact]
    public void Bounds_at_a_timeout_replace_no_earlier_result()
    {
        // On a densely sampled sphere every direction is nearly the best, so the search does not end by itself.
        var random = new Random(1);
        string sphere = string.Concat(Enumerable.Range(0, 20_000).Select(_ =>
        {
            double z = (2 * random.NextDouble()) - 1, turn = 2 * Math.PI * random.NextDouble(), r = Math.Sqrt(1 - (z * z));
            return FormattableString.Invariant($"{r * Math.Cos(turn):F15} {r * Math.Sin(turn):F15} {z:F15}\n");
        }));
        string path = Path.GetTempFileName();
        try
        {
            File.WriteAllText(path, "earlier");
            Outcome outcome = Tool.Run(sphere, "enclose", "-", "--timeout", "1", "-o", path);
            Assert.Equal((3, "earlier"), (outcome.ExitCode, File.ReadAllText(path)));
        }
        finally
        {
            File.Delete(path);
        }
    }
}
