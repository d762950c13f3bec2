namespace Radii.Tests;

/// <summary>Runs examples/batch.sbatch with the variables that Slurm gives the tasks of an array.</summary>
public sealed class SlurmScriptTests : IDisposable
{
    private readonly string root = Directory.CreateTempSubdirectory("radii slurm-of-").FullName;

    public SlurmScriptTests() => File.WriteAllText(Input, BatchTests.RandomLines(9, 2));

    private string Input => Path.Combine(root, "input.jsonl");

    private string Work => Path.Combine(root, "work");

    public void Dispose() => Directory.Delete(root, recursive: true);

    [PeerFact("sh")]
    public void Single_tasks_can_be_run_again()
    {
        Outcome whole = Tool.Run("", "circumscribe", "--batch", Input);
        Submit(0, 1, 2, 3);
        Assert.Equal(whole, Tool.Run("", "merge", Work));

        int[][] reruns = [[2], [1, 3]];
        foreach (int[] tasks in reruns)
        {
            Array.ForEach(tasks, task => File.Delete(Path.Combine(Work, $"shard-{task}-of-4.radii")));
            Submit(tasks);
            Assert.Equal(whole, Tool.Run("", "merge", Work));
        }
    }

    [PeerFact("sh")]
    public void An_array_may_have_another_size_and_count_from_one()
    {
        Submit(1, 2);
        Assert.Equal(Tool.Run("", "circumscribe", "--batch", Input), Tool.Run("", "merge", Work));
    }

    private void Submit(params int[] tasks)
    {
        foreach (int task in tasks)
        {
            string[] line =
            [
                $"PATH={AppContext.BaseDirectory}:{Environment.GetEnvironmentVariable("PATH")}",
                $"SLURM_ARRAY_TASK_ID={task}",
                $"SLURM_ARRAY_TASK_COUNT={tasks.Length}",
                $"SLURM_ARRAY_TASK_MIN={tasks[0]}",
                $"SLURM_ARRAY_TASK_MAX={tasks[^1]}",
                "SLURM_ARRAY_TASK_STEP=1",
                "SLURM_PROCID=0",
                "sh", Path.Combine(AppContext.BaseDirectory, "batch.sbatch"), Input, Work,
            ];
            Outcome outcome = Peer.Run("env", "", line);
            Assert.True(outcome.ExitCode == 0, outcome.Error);
        }
    }
}
