namespace Radii.Algebra;

/// <summary>
/// Bounds the arithmetic on <see cref="Radical"/> numbers that the current thread does until this is disposed.
/// Operators take no token, and one of them can search a whole tower, so their innermost loops look here.
/// </summary>
internal sealed class RadicalEffort : IDisposable
{
    [ThreadStatic]
    private static RadicalEffort? current;

    private readonly RadicalEffort? outer = current;
    private readonly CancellationToken cancellationToken;
    private long left;

    /// <summary>Allows a number of steps, each about one product of two terms.</summary>
    public RadicalEffort(long steps, CancellationToken cancellationToken) => (left, this.cancellationToken, current) = (steps, cancellationToken, this);

    public static void Spend(long steps)
    {
        if (current is { } effort)
        {
            effort.cancellationToken.ThrowIfCancellationRequested();
            if ((effort.left -= steps) < 0)
            {
                throw new LimitException("the arithmetic on nested square roots would pass its limit");
            }
        }
    }

    public void Dispose() => current = outer;
}
