using System.CommandLine;
using Radii.Benchmarks;

Suite[] all =
[
    .. typeof(Suite).Assembly.GetTypes()
        .Where(type => type.IsSubclassOf(typeof(Suite)) && !type.IsAbstract)
        .Select(type => (Suite)Activator.CreateInstance(type)!)
        .OrderBy(suite => suite.Name, StringComparer.Ordinal),
];

var names = new Argument<string[]>("SUITE") { Description = "The suites to run; all by default.\n" + string.Join('\n', all.Select(suite => $"{suite.Name}: {suite.Summary}")) };
var tool = new Option<FileInfo>("--tool") { Description = "A published radii to time. By default this checkout is published." };
var runs = new Option<int>("--runs") { Description = "The runs of each program on each case, of which the median counts.", DefaultValueFactory = _ => 3 };
var threads = new Option<int[]>("--threads") { Description = "A thread count; may be repeated.", DefaultValueFactory = _ => [1, 2] };
var prime = new Option<int>("--prime") { Description = "The field of the modular suites.", DefaultValueFactory = _ => (1 << 30) + 3 };
var systems = new Option<DirectoryInfo>("--systems") { Description = "A folder of files NAME-p.ms, NAME-q.ms and NAME.phc, used in place of the generated systems." };
var parts = new Option<DirectoryInfo>("--parts") { Description = "A folder of meshes and point files for the parts suite." };
var corpus = new Option<DirectoryInfo>("--corpus") { Description = "A folder of published systems, with their answers in expected.json." };
var cases = new Option<string>("--cases") { Description = "The cases to run in place of a suite's own, such as katsura7,noon5 or 5,6." };
var quick = new Option<bool>("--quick") { Description = "Run small cases, to try the suites. Start-up dominates them, so targets do not apply." };
names.AcceptOnlyFromAmong([.. all.Select(suite => suite.Name)]);
tool.AcceptExistingOnly();
systems.AcceptExistingOnly();
parts.AcceptExistingOnly();
corpus.AcceptExistingOnly();

var root = new RootCommand("Times Radii and its peers as whole processes, checks that their answers agree, and prints Markdown tables.")
{
    names, tool, runs, threads, prime, systems, parts, corpus, cases, quick,
};
root.SetAction(parsed =>
{
    if (parsed.GetValue(runs) < 1 || parsed.GetValue(threads)!.Any(count => count < 1))
    {
        Console.Error.WriteLine("--runs and --threads must be at least 1.");
        return 2;
    }

    using var bench = new Bench(parsed.GetValue(tool)?.FullName)
    {
        Runs = parsed.GetValue(runs),
        Threads = parsed.GetValue(threads)!,
        Prime = parsed.GetValue(prime),
        Systems = parsed.GetValue(systems),
        Parts = parsed.GetValue(parts),
        Corpus = parsed.GetValue(corpus) is { } folder ? new Corpus(folder) : null,
        ChosenCases = parsed.GetValue(cases)?.Split(','),
        Quick = parsed.GetValue(quick),
    };
    Console.WriteLine(bench.Describe());
    string[] chosen = parsed.GetValue(names) ?? [];
    bool passed = true;
    foreach (Suite suite in all.Where(suite => chosen.Length == 0 || chosen.Contains(suite.Name)))
    {
        passed &= suite.Report(bench);
    }

    return passed ? 0 : 1;
});
return root.Parse(args).Invoke();
