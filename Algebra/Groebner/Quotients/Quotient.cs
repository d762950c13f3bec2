namespace Radii.Algebra;

/// <summary>The quotient ring of a finite ideal, whose elements are vectors over a <see cref="Staircase"/>. Not for several threads at once.</summary>
internal abstract class Quotient<TVector>(Staircase staircase, CancellationToken cancellationToken)
    where TVector : class
{
    private readonly TVector?[] border = new TVector?[staircase.BorderSize];

    public Staircase Staircase => staircase;

    public abstract TVector One { get; }

    /// <summary>An element times a variable.</summary>
    public abstract TVector Multiply(TVector element, int variable);

    /// <summary>The normal form of a border monomial, made when first needed. It must not be changed.</summary>
    public TVector Border(int index)
    {
        if (border[index] is { } known)
        {
            return known;
        }

        // Each normal form needs only those of smaller monomials, but the chain of them is too long for recursion.
        var pending = new Stack<int>([index]);
        while (pending.TryPeek(out int next))
        {
            cancellationToken.ThrowIfCancellationRequested();
            int waiting = pending.Count;
            (int variable, int lower) = staircase.Descent(next);
            if (border[next] is not null || variable < 0)
            {
                border[pending.Pop()] ??= OfLead(next);
            }
            else if (border[lower] is not { } factor)
            {
                pending.Push(lower);
            }
            else
            {
                for (int i = 0; i < staircase.Size; i++)
                {
                    if (staircase.Times(i, variable) is < 0 and int code && border[~code] is null && !IsZero(factor, i))
                    {
                        pending.Push(~code);
                    }
                }

                border[next] = pending.Count == waiting ? Multiply(factor, variable) : null;
            }
        }

        return border[index]!;
    }

    /// <summary>The normal form of a basis polynomial's lead: minus its tail.</summary>
    protected abstract TVector OfLead(int index);

    protected abstract bool IsZero(TVector element, int index);
}
