using System.Runtime.CompilerServices;

namespace Radii.Solvers;

/// <summary>A finite quotient ring modulo a prime. It acts on linear functionals, given by their values on the standard monomials.</summary>
internal sealed class ModularQuotient
{
    private readonly Staircase stairs;
    private readonly CancellationToken cancellationToken;

    // The normal forms of the border monomials, without trailing zeros.
    private readonly uint[][] forms;

    /// <summary>Completes the normal forms of the leading monomials with those of the needed border monomials.</summary>
    public ModularQuotient(Staircase stairs, bool[] needed, uint prime, Func<int, uint[]> formOfLead, CancellationToken cancellationToken)
    {
        (this.stairs, Prime, this.cancellationToken) = (stairs, prime, cancellationToken);
        forms = new uint[stairs.Border.Length][];
        for (int i = 0; i < forms.Length; i++)
        {
            (int lead, int variable, int smaller) = stairs.Border[i];
            uint[] form = lead >= 0 ? formOfLead(lead) : needed[i] ? Multiply(forms[smaller], variable) : [];
            forms[i] = form[..(form.AsSpan().LastIndexOfAnyExcept(0u) + 1)];
        }
    }

    public uint Prime { get; }

    public int Size => stairs.Size;

    /// <summary>The value of a functional at a variable.</summary>
    public uint ValueAt(uint[] functional, int variable) => stairs.Products[variable][0] is >= 0 and var place
        ? functional[place]
        : ModularKernels.Dot(forms[~stairs.Products[variable][0]], functional, Prime);

    /// <summary>Writes the functional a ↦ functional(variable · a).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Compose(uint[] functional, int variable, uint[] result)
    {
        cancellationToken.ThrowIfCancellationRequested();
        int[] products = stairs.Products[variable];
        for (int b = 0; b < products.Length; b++)
        {
            result[b] = products[b] >= 0 ? functional[products[b]] : ModularKernels.Dot(forms[~products[b]], functional, Prime);
        }
    }

    /// <inheritdoc cref="Staircase.Trace"/>
    public uint[] Trace()
    {
        uint[] composed = new uint[Size];
        return stairs.Trace(
            c =>
            {
                uint[] dual = new uint[Size];
                dual[c] = 1;
                return dual;
            },
            (sum, functional, variable) =>
            {
                Compose(functional, variable, composed);
                ModularKernels.AddMultiple(sum, composed, 1, Prime);
                return sum;
            });
    }

    private uint[] Multiply(uint[] element, int variable)
    {
        cancellationToken.ThrowIfCancellationRequested();
        uint[] product = new uint[Size];
        for (int b = 0; b < element.Length; b++)
        {
            int place = stairs.Products[variable][b];
            if (place >= 0)
            {
                product[place] = (product[place] + element[b]) % Prime;
            }
            else if (element[b] != 0)
            {
                ModularKernels.AddMultiple(product, forms[~place], element[b], Prime);
            }
        }

        return product;
    }
}
