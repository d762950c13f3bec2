using System.Collections.Concurrent;

namespace Radii.Tests;

/// <summary>Records the stages that a computation reports, which show what work it did.</summary>
internal sealed class StageLog : IProgress<ProgressReport>
{
    private readonly ConcurrentQueue<string> stages = new();

    /// <summary>The matrices that F4 has built for pairs. A second run on the same system doubles them.</summary>
    public int F4Rounds => Count("F4,");

    public ComputeOptions Options(bool prove = true) => new() { Progress = this, Prove = prove };

    public int Count(string start) => stages.Count(stage => stage.StartsWith(start, StringComparison.Ordinal));

    public void Report(ProgressReport value) => stages.Enqueue(value.Stage);
}
