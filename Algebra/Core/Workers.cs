using System.Runtime.ExceptionServices;

namespace Radii.Algebra;

/// <summary>Parallel loops that honour <see cref="ComputeOptions"/> and rethrow a failure unwrapped.</summary>
internal static class Workers
{
    /// <summary>Calls <paramref name="body"/> once for each index below <paramref name="count"/>.</summary>
    public static void For(int count, ComputeOptions options, Action<int> body) => For(count, options, (index, _) => body(index));

    /// <summary>
    /// Calls <paramref name="body"/> with each index, handed out in increasing order, and the number of the calling
    /// worker, which is below <see cref="ComputeOptions.Threads"/> and serves to index scratch space.
    /// </summary>
    public static void For(int count, ComputeOptions options, Action<int, int> body)
    {
        int next = -1;
        ExceptionDispatchInfo? failure = null;

        void Work(int worker)
        {
            try
            {
                int index;
                while (Volatile.Read(ref failure) is null && (index = Interlocked.Increment(ref next)) < count)
                {
                    options.CancellationToken.ThrowIfCancellationRequested();
                    body(index, worker);
                }
            }
            catch (Exception exception)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(exception), null);
            }
        }

        var others = new Task[Math.Max(0, Math.Min(options.Threads, count) - 1)];
        for (int i = 0; i < others.Length; i++)
        {
            int worker = i + 1;
            others[i] = Task.Run(() => Work(worker));
        }

        Work(0);
        Task.WaitAll(others);
        failure?.Throw();
    }
}
