namespace Radii.Geometry;

/// <summary>Maps a sequence on all threads and hands the results on in order, holding a bounded number of them.</summary>
internal static class Pipeline
{
    // How far the other threads may run ahead of a slow item.
    private const int Window = 4096;

    public static void Run<TItem, TResult>(IEnumerable<TItem> items, Func<TItem, TResult> map, Action<TResult> deliver, ComputeOptions options)
        where TResult : class
    {
        using IEnumerator<TItem> source = items.GetEnumerator();
        var waiting = new TResult?[Window];
        long taken = 0, delivered = 0;
        bool failed = false;
        Workers.For(options.Threads, options, _ =>
        {
            try
            {
                while (Take() is (TItem item, long index))
                {
                    Put(map(item), index);
                }
            }
            catch
            {
                lock (waiting)
                {
                    failed = true;
                    Monitor.PulseAll(waiting);
                }

                throw;
            }
        });

        (TItem, long)? Take()
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            lock (source)
            {
                return !Volatile.Read(ref failed) && source.MoveNext() ? (source.Current, taken++) : null;
            }
        }

        void Put(TResult result, long index)
        {
            lock (waiting)
            {
                while (index - delivered >= Window && !failed)
                {
                    Monitor.Wait(waiting);
                }

                for (waiting[index % Window] = result; !failed && waiting[delivered % Window] is { } next; delivered++)
                {
                    waiting[delivered % Window] = null;
                    deliver(next);
                }

                Monitor.PulseAll(waiting);
            }
        }
    }
}
