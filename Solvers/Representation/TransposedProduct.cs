using System.Runtime.CompilerServices;

namespace Radii.Solvers;

/// <summary>The map from a functional λ to a ↦ λ(x·a), for one variable x and modulo a prime. Most of its rows only copy an entry.</summary>
internal sealed class TransposedProduct
{
    private readonly uint prime;
    private readonly int[] sources;

    // The normal forms, from their first non-zero entry to their last.
    private readonly (int Row, int Start, uint[] Entries)[] forms;

    public TransposedProduct(ModularQuotient quotient, int variable)
    {
        (prime, sources) = (quotient.Prime, new int[quotient.Staircase.Size]);
        List<(int, int, uint[])> dense = [];
        for (int row = 0; row < sources.Length; row++)
        {
            int code = quotient.Staircase.Times(row, variable);
            sources[row] = Math.Max(code, 0);
            if (code < 0)
            {
                ReadOnlySpan<uint> form = quotient.Border(~code);
                int start = Math.Max(form.IndexOfAnyExcept(0u), 0), end = form.LastIndexOfAnyExcept(0u) + 1;
                dense.Add((row, start, form[start..end].ToArray()));
            }
        }

        forms = [.. dense];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(uint[] functional, uint[] result)
    {
        for (int row = 0; row < sources.Length; row++)
        {
            result[row] = functional[sources[row]];
        }

        foreach ((int row, int start, uint[] entries) in forms)
        {
            result[row] = ModularKernels.Dot(entries, functional.AsSpan(start), prime);
        }
    }
}
