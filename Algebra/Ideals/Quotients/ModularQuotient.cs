namespace Radii.Algebra;

/// <summary>A quotient ring modulo a prime; coordinates are in [0, p).</summary>
/// <param name="staircase">The basis of the quotient.</param>
/// <param name="prime">The prime.</param>
/// <param name="tailOf">A new vector holding the tail of a polynomial of the reduced basis.</param>
/// <param name="cancellationToken">Stops the search for normal forms.</param>
internal sealed class ModularQuotient(Staircase staircase, uint prime, Func<int, uint[]> tailOf, CancellationToken cancellationToken)
    : Quotient<uint[]>(staircase, new uint[]?[staircase.BorderSize], cancellationToken)
{
    public uint Prime => prime;

    public override uint[] One => [1, .. new uint[Staircase.Size - 1]];

    public override uint[] Multiply(uint[] element, int variable)
    {
        uint[] product = new uint[element.Length];
        for (int i = 0; i < element.Length; i++)
        {
            int code = Staircase.Times(i, variable);
            if (code >= 0)
            {
                product[code] = (product[code] + element[i]) % prime;
            }
            else if (element[i] != 0)
            {
                ModularKernels.AddMultiple(product, Border(~code), element[i], prime);
            }
        }

        return product;
    }

    protected override uint[] OfLead(int index)
    {
        uint[] tail = tailOf(index);
        ModularKernels.Scale(tail, prime - 1, prime);
        return tail;
    }

    protected override bool IsZero(uint[] element, int index) => element[index] == 0;
}
