namespace Radii.Solvers;

/// <summary>An ideal over GF(p) without its simple isolated solutions. It is found with random choices, and proves nothing.</summary>
/// <param name="Simple">The number of those solutions.</param>
/// <param name="Rest">The ideal of all else: curves, embedded points and multiple points.</param>
internal sealed record ModularSplit(int Simple, Ideal Rest)
{
    /// <summary>The split; null if there is no simple solution, or it takes vectors longer than a limit.</summary>
    public static ModularSplit? Of(PolynomialSystem image, int mostSize, ComputeOptions options)
    {
        GroebnerBasis basis = image.ToIdeal().GroebnerBasis(options with { Prove = false });
        if (TruncatedQuotient.Of(basis, mostSize, options.CancellationToken) is not { } quotient)
        {
            return null;
        }

        var random = new Random((int)quotient.Prime);
        uint[] RandomVector(int length) => [.. Enumerable.Range(0, length).Select(_ => (uint)random.Next(1, (int)quotient.Prime))];
        uint[] form = RandomVector(basis.Ring.Variables.Length);
        var multiplication = new FormMultiplication(quotient, [.. Enumerable.Range(0, quotient.Size).Select(m => quotient.Times(m, form))], options);

        // The element lives on the isolated and the embedded points. It is nilpotent on the embedded ones, so squaring removes them.
        uint[] element = multiplication.WithinFiniteOrbits(RandomVector(quotient.Size));
        uint[] functional = RandomVector(quotient.Size);
        ModularPolynomial minimal = multiplication.MinimalPolynomial(element, functional);
        for (int before = int.MaxValue; basis.Dimension > 0 && minimal.Degree < before && minimal.Degree > 0;)
        {
            before = minimal.Degree;
            element = quotient.Square(element, options.CancellationToken);
            minimal = multiplication.MinimalPolynomial(element, functional);
        }

        // At a multiple point the form minus its value is nilpotent, and not zero.
        ModularPolynomial? simple = minimal.Degree == 0
            ? null
            : minimal.SquareFree(options.CancellationToken).Where(part => part.Multiplicity == 1).Select(part => part.Factor).FirstOrDefault();
        if (simple is null)
        {
            return null;
        }

        Polynomial onSimplePoints = quotient.ToPolynomial(multiplication.Apply(minimal / simple, element));
        return new(simple.Degree, new(basis.ToSystem().With(onSimplePoints)));
    }

    /// <summary>Multiplication by a linear form. Row b of its matrix is the product with monomial b.</summary>
    private sealed class FormMultiplication(TruncatedQuotient quotient, uint[][] rows, ComputeOptions options)
    {
        private readonly uint prime = quotient.Prime;
        private readonly int size = quotient.Size;

        /// <summary>
        /// Changes some entries of a vector, so that no power of the form takes it beyond the kept degrees. The conditions
        /// are the coordinates of the next degree after one multiplication, after two, and so on.
        /// </summary>
        public uint[] WithinFiniteOrbits(uint[] vector)
        {
            List<(int Pivot, uint[] Row)> conditions = [];
            var pending = new Queue<uint[]>(Enumerable.Range(size, quotient.ExtendedSize - size).Select(c => Array.ConvertAll(rows, row => row[c])));
            while (pending.TryDequeue(out uint[]? condition))
            {
                options.Report("setting the simple solutions apart", conditions.Count, size);
                foreach ((int earlier, uint[] row) in conditions.Where(known => condition[known.Pivot] != 0))
                {
                    ModularKernels.AddMultiple(condition, row, prime - condition[earlier], prime);
                }

                int pivot = condition.AsSpan().IndexOfAnyExcept(0u);
                if (pivot >= 0)
                {
                    ModularKernels.Scale(condition, Modular.Inverse(condition[pivot], prime), prime);
                    conditions.Add((pivot, condition));
                    pending.Enqueue(Compose(condition));
                }
            }

            // A condition is zero at all earlier pivots, so the last is met first.
            foreach ((int pivot, uint[] row) in Enumerable.Reverse(conditions))
            {
                vector[pivot] = (vector[pivot] + prime - ModularKernels.Dot(row, vector, prime)) % prime;
            }

            return vector;
        }

        /// <summary>The least polynomial in the form that annihilates an element, unless the functional is unlucky (Wiedemann).</summary>
        public ModularPolynomial MinimalPolynomial(uint[] element, uint[] functional)
        {
            uint[] sequence = new uint[2 * size];
            for (int k = 0; k < sequence.Length; k++)
            {
                options.CancellationToken.ThrowIfCancellationRequested();
                sequence[k] = ModularKernels.Dot(element, functional, prime);
                functional = Compose(functional);
            }

            return ModularPolynomial.BerlekampMassey(sequence, prime, options.CancellationToken);
        }

        /// <summary>An element times a polynomial in the form.</summary>
        public uint[] Apply(ModularPolynomial polynomial, uint[] element)
        {
            uint[] sum = new uint[size];
            for (int power = polynomial.Degree; power >= 0; power--)
            {
                options.CancellationToken.ThrowIfCancellationRequested();
                uint[] next = new uint[size];
                for (int b = 0; b < size; b++)
                {
                    ModularKernels.AddMultiple(next, rows[b].AsSpan(0, size), sum[b], prime);
                }

                ModularKernels.AddMultiple(next, element, polynomial[power], prime);
                sum = next;
            }

            return sum;
        }

        private uint[] Compose(uint[] functional) => Array.ConvertAll(rows, row => ModularKernels.Dot(functional, row, prime));
    }
}
