using System.Diagnostics;
using System.Globalization;
using Radii.Geometry;

namespace Radii.Tests;

public sealed class ShardTests : IDisposable
{
    private readonly string root = Directory.CreateTempSubdirectory("radii-shards").FullName;

    private string Input => Path.Combine(root, "input.txt");

    private string Work => Path.Combine(root, "work");

    public void Dispose() => Directory.Delete(root, recursive: true);

    [Theory]
    [InlineData("OMPI_COMM_WORLD_RANK=1 OMPI_COMM_WORLD_SIZE=4 SLURM_PROCID=0 SLURM_STEP_NUM_TASKS=1", "1/4")]
    [InlineData("SLURM_PROCID=2 SLURM_NTASKS=8 SLURM_STEP_NUM_TASKS=3", "2/3")]
    [InlineData("SLURM_ARRAY_TASK_ID=14 SLURM_ARRAY_TASK_MIN=10 SLURM_ARRAY_TASK_MAX=16 SLURM_ARRAY_TASK_STEP=2 SLURM_ARRAY_TASK_COUNT=4 SLURM_PROCID=0 SLURM_NTASKS=2", "2/4")]
    [InlineData("SLURM_ARRAY_TASK_ID=2 SLURM_ARRAY_TASK_MIN=1 SLURM_ARRAY_TASK_COUNT=3 OMPI_COMM_WORLD_RANK=1 OMPI_COMM_WORLD_SIZE=2", "3/6")]
    [InlineData("SLURM_ARRAY_TASK_ID=1 SLURM_ARRAY_TASK_MIN=1 SLURM_ARRAY_TASK_MAX=7 SLURM_ARRAY_TASK_COUNT=3", null)]
    [InlineData("PMI_RANK=2 PMI_SIZE=3", "2/3")]
    [InlineData("PMI_RANK=5 PMI_SIZE=8 SLURM_PROCID=1 SLURM_STEP_NUM_TASKS=2", "5/8")]
    [InlineData("SLURM_ARRAY_TASK_ID=2 SLURM_ARRAY_TASK_COUNT=3 PMI_RANK=1 PMI_SIZE=2", "5/6")]
    [InlineData("SLURM_PROCID=2 SLURM_NTASKS=8", "2/8")]
    [InlineData("PMI_RANK=2", null)]
    [InlineData("SLURM_PROCID=x SLURM_NTASKS=2", null)]
    [InlineData("HOME=/", null)]
    public void The_environment_gives_the_shard(string settings, string? expected)
    {
        Dictionary<string, string> variables = settings.Split(' ').Select(setting => setting.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]);
        string? found = null;
        Exception? fault = Record.Exception(() => found = Shard.FromEnvironment(variables.GetValueOrDefault).ToString());
        Assert.Equal((expected, expected is null), (found, fault is InputException));
    }

    [Fact]
    public void The_shards_of_a_batch_merge_to_its_result_with_its_errors()
    {
        File.WriteAllText(Input, BatchTests.RandomLines(4, 3) + "\nnonsense\n" + BatchTests.RandomLines(2, 4));
        Assert.All(["1/3", "2/3", "3/3"], shard => Assert.Equal(0, RunShard(shard).ExitCode));
        Outcome merged = Tool.Run("", "merge", Work);
        Assert.Equal(2, merged.ExitCode);
        Assert.Equal(Tool.Run("", "circumscribe", "--batch", Input).Output, merged.Output);
    }

    [Fact]
    public void The_shards_of_a_homotopy_merge_to_its_result()
    {
        File.WriteAllText(Input, new Random(1).Simplex(5).Table());
        Assert.All(["0/2", "1/2"], shard => Assert.Equal(0, Tool.Run("", "circumscribe", Input, "--shard", shard, "--work-dir", Work, "--seed", "7").ExitCode));
        Assert.Equal(Tool.Json("", "circumscribe", Input).ToString(), Tool.Json("", "merge", Work).ToString());
        Assert.Equal(Tool.Json("", "circumscribe", Input, "--all", "--digits", "40").ToString(), Tool.Json("", "merge", Work, "--all", "--digits", "40").ToString());
    }

    [Fact]
    public void A_shard_cut_off_anywhere_resumes_without_losing_a_record()
    {
        File.WriteAllText(Input, BatchTests.RandomLines(3, 2));
        RunShard("0/1");
        string path = PathOf("0/1");
        byte[] whole = File.ReadAllBytes(path);
        int[] ends = [.. Enumerable.Range(0, whole.Length).Where(i => whole[i] == '\n')];
        foreach (int length in ends.SelectMany(end => new[] { end - 40, end, end + 1, end + 5 }).Append(0).Where(length => length < whole.Length))
        {
            File.WriteAllBytes(path, whole[..length]);
            Assert.Equal(2, Tool.Run("", "merge", Work).ExitCode);
            using FileStream input = File.OpenRead(Input);
            Assert.Equal(Math.Max(0, ends.Count(end => end < length) - 1), new Shard(0, 1).RunBatch(input, Work).Resumed);
            Assert.Equal(whole, File.ReadAllBytes(path));
        }
    }

    [Fact]
    public void Missing_foreign_and_damaged_shards_are_refused_by_name()
    {
        File.WriteAllText(Input, BatchTests.RandomLines(12, 2));
        Assert.All(["0/6", "1/6", "2/6"], shard => RunShard(shard));
        File.Copy(PathOf("0/6"), PathOf("5/6"));
        File.WriteAllText(PathOf("1/6"), File.ReadAllText(PathOf("1/6")).Replace("\"id\":7", "\"id\":8", StringComparison.Ordinal));
        File.WriteAllText(Input, BatchTests.RandomLines(13, 2));
        RunShard("4/6");
        Outcome outcome = Tool.Run("", "merge", Work);
        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.All(
            ["1-of-6.radii is damaged at line 3", "3-of-6.radii is missing", "4-of-6.radii is foreign: it was made with another input", "5-of-6.radii is foreign: it is a copy"],
            fault => Assert.Contains(fault, outcome.Error, StringComparison.Ordinal));
        Assert.DoesNotContain("2-of-6", outcome.Error, StringComparison.Ordinal);
        Assert.Contains("0-of-6.radii: it is foreign", RunShard("0/6").Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_folder_with_another_number_of_shards_is_refused_and_left_alone()
    {
        File.WriteAllText(Input, BatchTests.RandomLines(4, 2));
        RunShard("1/4");
        Outcome outcome = RunShard("0/1");
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("holds shard-1-of-4.radii", outcome.Error, StringComparison.Ordinal);
        Assert.Contains("give the shard as I/4", outcome.Error, StringComparison.Ordinal);
        Assert.Throws<InputException>(() => new Shard(1, 2).RunHomotopy(new Random(1).Simplex(4), Work));
        Assert.Equal([PathOf("1/4")], Directory.GetFiles(Work));
    }

    [PeerFact("mpirun")]
    public void Two_ranks_under_mpirun_survive_a_kill()
    {
        File.WriteAllText(Input, BatchTests.RandomLines(600, 3));
        string pid = Path.Combine(root, "pid"), tool = Path.Combine(AppContext.BaseDirectory, "radii.dll");

        // Each rank leaves its process id and then becomes the tool.
        string[] arguments =
        [
            .. Environment.IsPrivilegedProcess ? ["--allow-run-as-root"] : Array.Empty<string>(),
            "--oversubscribe", "--host", "localhost:2", "--mca", "oob_tcp_if_include", "lo", "--mca", "btl", "self", "-np", "2",
            "sh", "-c", "echo $$ > \"$0$OMPI_COMM_WORLD_RANK\"; exec \"$@\"", pid,
            "dotnet", tool, "circumscribe", "--batch", Input, "--shard", "auto", "--work-dir", Work, "--threads", "1",
        ];
        Task<Outcome> first = Task.Run(() => Peer.Run("mpirun", "", arguments));
        var second = new FileInfo(PathOf("1/2"));
        for (; !(second.Exists && second.Length > 5000); second.Refresh())
        {
            Assert.False(first.IsCompleted, first.IsCompleted ? Outcome(first).Error : null);
            Thread.Sleep(2);
        }

        using (Process rank = Process.GetProcessById(int.Parse(File.ReadAllText(pid + "1"), CultureInfo.InvariantCulture)))
        {
            rank.Kill();
        }

        Assert.NotEqual(0, Outcome(first).ExitCode);
        Assert.Contains("shard-1-of-2.radii is unfinished", Tool.Run("", "merge", Work).Error, StringComparison.Ordinal);
        Outcome resumed = Peer.Run("mpirun", "", arguments);
        Assert.True(resumed.ExitCode == 0, resumed.Error);
        Assert.Matches(@"shard 1/2 is finished .* resumed: [1-9]", resumed.Output);
        Assert.Equal(Tool.Run("", "circumscribe", "--batch", Input), Tool.Run("", "merge", Work));

        static Outcome Outcome(Task<Outcome> run) => run.GetAwaiter().GetResult();
    }

    private string PathOf(string shard) => Path.Combine(Work, Shard.Parse(shard).FileName);

    private Outcome RunShard(string shard) => Tool.Run("", "circumscribe", "--batch", Input, "--shard", shard, "--work-dir", Work);
}
