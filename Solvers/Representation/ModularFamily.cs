namespace Radii.Solvers;

/// <summary>Solutions modulo a prime: one for each root of a monic square-free polynomial, with polynomials in that root as coordinates.</summary>
internal sealed record ModularFamily(ModularPolynomial Polynomial, int Multiplicity, ModularPolynomial[] Coordinates)
{
    private uint Prime => Polynomial.Prime;

    /// <summary>The family with the coordinates numerators / denominator; null if that divides by zero.</summary>
    public static ModularFamily? Of(ModularPolynomial polynomial, int multiplicity, IEnumerable<ModularPolynomial> numerators, ModularPolynomial denominator) =>
        (denominator % polynomial).InverseModulo(polynomial) is { } inverse
            ? new(polynomial, multiplicity, [.. numerators.Select(numerator => numerator % polynomial * inverse % polynomial)])
            : null;

    /// <summary>For each standard monomial, the sum of its values at all solutions, counted with their multiplicities.</summary>
    public static uint[] Traces(IReadOnlyList<ModularFamily> families, Staircase stairs, CancellationToken cancellationToken)
    {
        uint prime = families[0].Prime;
        uint[] traces = new uint[stairs.Size];
        (int Parent, int Variable)[] parents = [default, .. Enumerable.Range(1, stairs.Size - 1).Select(stairs.Parent)];
        foreach (ModularFamily family in families)
        {
            uint[][][] matrices = Array.ConvertAll(family.Coordinates, family.MultiplicationMatrix);
            uint[][] functionals = new uint[stairs.Size][];
            for (int b = 0; b < traces.Length; b++)
            {
                cancellationToken.ThrowIfCancellationRequested();
                functionals[b] = b == 0 ? family.PowerSums() : family.Compose(functionals[parents[b].Parent], matrices[parents[b].Variable]);
                traces[b] = (uint)((traces[b] + ((ulong)functionals[b][0] * (uint)family.Multiplicity)) % prime);
            }
        }

        return traces;
    }

    /// <summary>The solutions at the roots of a monic divisor of the polynomial.</summary>
    public ModularFamily On(ModularPolynomial divisor) => new(divisor, Multiplicity, Array.ConvertAll(Coordinates, x => x % divisor));

    /// <summary>
    /// What is lifted to Q: the lower coefficients of the polynomial f, then those of each coordinate times f′. These have
    /// the height of f, where the coordinates themselves have deg f times as much (Rouillier, 1999).
    /// </summary>
    public IEnumerable<uint> Residues()
    {
        ModularPolynomial slope = Polynomial.Derivative();
        return Coordinates.Select(x => x * slope % Polynomial).Prepend(Polynomial).SelectMany(p => Enumerable.Range(0, Polynomial.Degree).Select(k => p[k]));
    }

    /// <summary>Whether polynomials with integer coefficients vanish at every point.</summary>
    public bool Satisfies(IEnumerable<Polynomial> equations, CancellationToken cancellationToken)
    {
        // A monomial is built up variable by variable, mostly from one met before, as the terms are taken in rising order.
        var values = new Dictionary<int[], ModularPolynomial>(ExponentEquality.Instance);
        ModularPolynomial Value(ReadOnlySpan<int> exponents)
        {
            ModularPolynomial product = new([1], Prime);
            int[] prefix = new int[exponents.Length];
            for (int i = 0; i < prefix.Length; i++)
            {
                if (exponents[i] > 0)
                {
                    prefix[i] = exponents[i] - 1;
                    ModularPolynomial? lower = values.GetValueOrDefault(prefix);
                    prefix[i]++;
                    product = values.GetValueOrDefault(prefix) ?? (values[[.. prefix]] =
                        (lower is null ? product * Coordinates[i].PowerModulo(exponents[i], Polynomial, cancellationToken) : lower * Coordinates[i]) % Polynomial);
                }
            }

            return product;
        }

        return equations.All(equation =>
        {
            uint[] sum = new uint[Polynomial.Degree];
            for (int term = equation.TermCount - 1; term >= 0; term--)
            {
                cancellationToken.ThrowIfCancellationRequested();
                ModularKernels.AddMultiple(sum, Value(equation.Exponents(term)).Coefficients, Modular.Reduce(equation.Coefficient(term).Numerator, Prime), Prime);
            }

            return !sum.AsSpan().ContainsAnyExcept(0u);
        });
    }

    /// <summary>The monic polynomial whose roots are the values of a coordinate, by Newton's identities.</summary>
    public ModularPolynomial CharacteristicPolynomial(int coordinate, CancellationToken cancellationToken)
    {
        int degree = Polynomial.Degree;
        uint[][] matrix = MultiplicationMatrix(Coordinates[coordinate]);
        uint[] functional = PowerSums(), sums = new uint[degree], result = new uint[degree + 1];
        result[degree] = 1;
        for (int k = 1; k <= degree; k++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            functional = Compose(functional, matrix);
            sums[k - 1] = functional[0];
            result[degree - k] = Modular.Multiply(Prime - ModularKernels.Dot(result.AsSpan(degree - k + 1), sums, Prime), Modular.Inverse((uint)k, Prime), Prime);
        }

        return new(result, Prime);
    }

    /// <summary>The sums of the first powers of the roots: the trace, as a functional on 1, T, T², ….</summary>
    private uint[] PowerSums()
    {
        int degree = Polynomial.Degree;
        uint[] sums = new uint[degree];
        sums[0] = (uint)degree;
        for (int k = 1; k < degree; k++)
        {
            ulong sum = ModularKernels.Dot(sums.AsSpan(1, k - 1), Polynomial.Coefficients[(degree - k + 1)..], Prime) + ((ulong)k * Polynomial[degree - k]);
            sums[k] = (Prime - (uint)(sum % Prime)) % Prime;
        }

        return sums;
    }

    /// <summary>Row j is element · T^j.</summary>
    private uint[][] MultiplicationMatrix(ModularPolynomial element)
    {
        uint[][] rows = new uint[Polynomial.Degree][];
        element.Coefficients.CopyTo(rows[0] = new uint[rows.Length]);
        for (int j = 1; j < rows.Length; j++)
        {
            rows[j] = [0, .. rows[j - 1].AsSpan(..^1)];
            ModularKernels.AddMultiple(rows[j], Polynomial.Coefficients[..^1], (Prime - rows[j - 1][^1]) % Prime, Prime);
        }

        return rows;
    }

    private uint[] Compose(uint[] functional, uint[][] matrix) => Array.ConvertAll(matrix, row => ModularKernels.Dot(row, functional, Prime));
}
