namespace Radii.Algebra;

/// <summary>Arithmetic in the quotient ring of a finite ideal, whose elements are vectors over a <see cref="Staircase"/>.</summary>
/// <param name="staircase">The basis of the quotient.</param>
/// <param name="border">Room for the normal forms of the border. Each is written whole and never changes, so threads may share it.</param>
/// <param name="cancellationToken">Stops the search for normal forms.</param>
internal abstract class Quotient<TVector>(Staircase staircase, TVector?[] border, CancellationToken cancellationToken)
    where TVector : class
{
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

                if (pending.Count == waiting)
                {
                    border[next] = Multiply(factor, variable);
                }
            }
        }

        return border[index]!;
    }

    /// <summary>The normal form of a basis polynomial's lead: minus its tail.</summary>
    protected abstract TVector OfLead(int index);

    protected abstract bool IsZero(TVector element, int index);
}
