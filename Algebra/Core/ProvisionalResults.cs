using System.Diagnostics;

namespace Radii.Algebra;

/// <summary>Finds a probable answer beside a proof that takes long.</summary>
public static class ProvisionalResults
{
    /// <summary>
    /// Computes a result. While it is being proved, the same work is also done with <see cref="ComputeOptions.Prove"/> off,
    /// in turns that take <see cref="ComputeOptions.ProvisionalShare"/> of the time, and its result goes to
    /// <see cref="ComputeOptions.Provisional"/>. A proof that is cancelled gives that work a last turn of 0.4 s.
    /// </summary>
    /// <param name="options">How to compute.</param>
    /// <param name="compute">The work. It may be called twice at once, on two threads.</param>
    /// <param name="cheaper">Parts of the answer to hand out before it, such as the leads of a basis.</param>
    public static T WithProvisional<T>(
        this ComputeOptions options, Func<ComputeOptions, T> compute, params Func<ComputeOptions, IResult>[] cheaper)
        where T : IResult
    {
        if (options.Provisional is null || !options.Prove)
        {
            return compute(options);
        }

        using var trial = new Trial(options, [.. cheaper, unproven => compute(unproven)]);
        try
        {
            return compute(options with { Progress = trial, Provisional = null });
        }
        catch (Exception) when (options.CancellationToken.IsCancellationRequested)
        {
            trial.TakeLastTurn();
            throw;
        }
    }

    /// <summary>The work without proof. It has a thread of its own, which waits at its progress reports between turns.</summary>
    private sealed class Trial(ComputeOptions options, Func<ComputeOptions, IResult>[] steps) : IProgress<ProgressReport>, IDisposable
    {
        // A proof that is over by then pays nothing.
        private static readonly TimeSpan Delay = TimeSpan.FromSeconds(0.25);
        private static readonly TimeSpan ShortestTurn = TimeSpan.FromSeconds(0.02);
        private static readonly TimeSpan LastTurn = TimeSpan.FromSeconds(0.4);

        private readonly Stopwatch clock = Stopwatch.StartNew();
        private readonly Stopwatch turns = new();
        private readonly Lock turnGate = new();
        private readonly Lock offerGate = new();
        private readonly Pause pause = new();
        private readonly CancellationTokenSource ended = new();
        private Task? work;
        private volatile bool hasMetProof;

        public void Report(ProgressReport value)
        {
            options.Progress?.Report(value);
            if (!value.Proving)
            {
                return;
            }

            hasMetProof = true;
            lock (turnGate)
            {
                TimeSpan owed = (clock.Elapsed * options.ProvisionalShare) - turns.Elapsed;
                if (clock.Elapsed >= Delay && owed >= ShortestTurn)
                {
                    TakeTurn(owed, options.CancellationToken);
                }
            }
        }

        public void TakeLastTurn()
        {
            if (hasMetProof)
            {
                TakeTurn(LastTurn, CancellationToken.None);
            }
        }

        public void Dispose()
        {
            lock (offerGate)
            {
                ended.Cancel();
            }

            pause.Set(isPaused: false);
            ended.Dispose();
        }

        private void TakeTurn(TimeSpan length, CancellationToken cancellationToken)
        {
            CancellationToken end = ended.Token;
            turns.Start();
            pause.Set(isPaused: false);
            work ??= Task.Factory.StartNew(() => Work(end), end, TaskCreationOptions.LongRunning, TaskScheduler.Default);

            // A failure of this work is left in its task: only the work with proof speaks for the input.
            _ = Task.WaitAny([work], (int)Math.Min(length.TotalMilliseconds, int.MaxValue), cancellationToken);
            pause.Set(isPaused: true);
            turns.Stop();
        }

        private void Work(CancellationToken end)
        {
            // With more threads, those of the pool would wait between turns too, and the proof would lack them.
            ComputeOptions unproven = options with { Prove = false, Threads = 1, Progress = pause, Provisional = null, CancellationToken = end };
            foreach (Func<ComputeOptions, IResult> step in steps)
            {
                IResult result = step(unproven);
                lock (offerGate)
                {
                    end.ThrowIfCancellationRequested();
                    options.Provisional!(result);
                }
            }
        }
    }

    /// <summary>Holds up whoever reports progress while it is set.</summary>
    private sealed class Pause : IProgress<ProgressReport>
    {
        private readonly object gate = new();
        private bool paused;

        public void Set(bool isPaused)
        {
            lock (gate)
            {
                paused = isPaused;
                Monitor.PulseAll(gate);
            }
        }

        public void Report(ProgressReport value)
        {
            lock (gate)
            {
                while (paused)
                {
                    Monitor.Wait(gate);
                }
            }
        }
    }
}
