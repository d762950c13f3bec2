namespace Radii.Benchmarks;

/// <summary>Operations on polynomials against FLINT, on one thread. Only the operation is timed.</summary>
/// <param name="name">The name on the command line.</param>
/// <param name="summary">What is measured.</param>
/// <param name="target">The most that the geometric mean of the ratios of times may be.</param>
internal abstract class FlintSuite(string name, string summary, double target) : Suite(name, summary, "gcc")
{
    // A case with this prefix is Radii's side alone, which the suite runs as a process of its own.
    private const string Alone = "alone:";

    // Below this many MiB, the runtime's own growth hides that of the operation.
    private const double LeastMebibytes = 32;

    private const double MemoryTarget = 2;

    /// <summary>The cases by name. The first is the quick one.</summary>
    protected abstract IEnumerable<(string Name, Func<PolynomialWork> Work)> AllCases { get; }

    /// <summary>The names x1, x2, ….</summary>
    protected static string Names(int count) => string.Join(' ', Enumerable.Range(1, count).Select(i => $"x{i}"));

    /// <summary>A seeded sum of a constant and random terms of at most a total degree, with coefficients of some bits.</summary>
    protected static string Sparse(int seed, int variables, int terms, int degree, int bits)
    {
        var random = new Random(seed);
        string Coefficient()
        {
            byte[] bytes = new byte[(bits / 8) + 1];
            random.NextBytes(bytes);
            return $"{(random.Next(2) == 0 ? '+' : '-')}{(new BigInteger(bytes, isUnsigned: true) >> (8 - (bits % 8))) + 1}";
        }

        string Monomial() => string.Concat(Enumerable.Range(0, Math.Max(random.Next(degree), random.Next(degree)) + 1)
            .Select(_ => random.Next(variables) + 1).CountBy(i => i).Select(power => $"*x{power.Key}^{power.Value}"));
        return "0" + Coefficient() + string.Concat(Enumerable.Range(1, terms - 1).Select(_ => Coefficient() + Monomial()));
    }

    protected override void Run(Bench bench)
    {
        Dictionary<string, Func<PolynomialWork>> cases = AllCases.ToDictionary();
        string[] chosen = bench.Cases(string.Join(' ', AllCases.Select(item => item.Name)), AllCases.First().Name);
        PolynomialWork Find(string name) => cases.TryGetValue(name, out Func<PolynomialWork>? work)
            ? work()
            : throw new BenchmarkException($"'{name}' is not one of {string.Join(", ", cases.Keys)}");

        double leastSeconds = bench.Quick ? 0.01 : 0.2;
        if (chosen is [var only] && only.StartsWith(Alone, StringComparison.Ordinal))
        {
            Find(only[Alone.Length..]).Measure(leastSeconds);
            return;
        }

        if (FlintDriver.Compile(bench, modular: false) is null)
        {
            Console.WriteLine("\nSkipped: gcc does not find FLINT.");
            return;
        }

        Table.Start(
            "Processor milliseconds of the operation alone, and MiB added to the peak memory. Each side has its default order. "
                + "Radii's result stays packed, and the last column is the time to read all its terms.",
            "case", "Radii", "FLINT", "ratio", "Radii MiB", "FLINT MiB", "reading");
        (double Time, double Memory)[] ratios = [.. chosen.Select(name => Compare(bench, name, Find(name), leastSeconds))];
        double mean = Math.Exp(ratios.Average(ratio => Math.Log(ratio.Time)));
        Console.WriteLine($"\nGeometric mean of the ratios: {Table.Against(mean, target)}.");
        if (ratios.Max(ratio => ratio.Memory) is > 0 and double memory)
        {
            Console.WriteLine($"Greatest ratio of memory, where Radii needs over {LeastMebibytes} MiB: {Table.Against(memory, MemoryTarget)}.");
        }
    }

    private (double Time, double Memory) Compare(Bench bench, string name, PolynomialWork work, double leastSeconds)
    {
        // Full optimisation from the first call, as in the native tool.
        string[] settings = bench.Quick ? [] : ["DOTNET_TieredCompilation=0", "DOTNET_ReadyToRun=0", "DOTNET_gcConcurrent=0"];
        string[] self = ["dotnet", typeof(FlintSuite).Assembly.Location, Name, "--cases", Alone + name];
        var radii = new Job("env", [.. settings, .. self, .. bench.Quick ? ["--quick"] : Array.Empty<string>()]);
        string driver = FlintDriver.Compile(bench, work.IsModular) ?? throw new BenchmarkException("the driver does not compile");
        var flint = new Job(driver, bench.Write("work.txt", work.Lines), $"{leastSeconds}");

        (WorkReport Ours, WorkReport Theirs)[] runs =
            [.. Enumerable.Range(0, bench.Runs).Select(_ => (work.Read(radii.Run().Output), work.Read(flint.Run().Output)))];
        BenchmarkException.Require(runs.All(run => run.Ours.Results == run.Theirs.Results), $"the results of {name} differ");
        WorkReport ours = Median(runs.Select(run => run.Ours)), theirs = Median(runs.Select(run => run.Theirs));
        double ratio = ours.Seconds / theirs.Seconds;
        Table.Row(name, 1000 * ours.Seconds, 1000 * theirs.Seconds, ratio, ours.Mebibytes, theirs.Mebibytes, 1000 * ours.SecondsToRead);
        return (ratio, ours.Mebibytes > LeastMebibytes ? ours.Mebibytes / theirs.Mebibytes : double.NaN);

        WorkReport Median(IEnumerable<WorkReport> reports) => reports.OrderBy(report => report.Seconds).ElementAt(bench.Runs / 2);
    }
}
