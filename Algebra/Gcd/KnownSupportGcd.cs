namespace Radii.Algebra;

/// <summary>
/// A gcd modulo a further prime, once its monomials are known from another. Gcds in the main variable alone give it,
/// except that each comes with an unknown scale. The coefficient with the fewest terms fixes the scales, and its own
/// terms follow from a small linear system (de Kleine, Monagan and Wittkopf). The answer is a guess.
/// </summary>
/// <param name="shape">Has the monomials of the gcd, which has no content in the main variable.</param>
/// <param name="main">The main variable.</param>
/// <param name="prime">The further prime.</param>
/// <param name="cancellationToken">Stops the work.</param>
internal sealed class KnownSupportGcd(Polynomial shape, int main, uint prime, CancellationToken cancellationToken)
{
    private readonly TermGroups groups = new(shape, main, prime);

    /// <summary>The monic gcd of two polynomials; null if it does not fit the shape, or a choice was unlucky.</summary>
    public Polynomial? Of(TermImages first, TermImages second, Random random)
    {
        uint[] ratios = [.. shape.Ring.Variables.Select((_, i) => i == main ? 1 : (uint)random.Next(1, (int)prime))];
        int[] powers = [.. Enumerable.Range(0, groups.Count).Where(k => groups.Terms(k).Count > 0).OrderBy(k => groups.Terms(k).Count)];
        if (powers.Length < 2 || !groups.TrySeparate(ratios, cancellationToken))
        {
            return null;
        }

        // Each sample beyond the terms of a group is an equation for the smallest group, and one more checks the shape.
        int count = Math.Max(groups.Largest, (shape.TermCount / (powers.Length - 1)) + 1) + 1;
        if (Sample(first, second, ratios, powers[0], count) is not { } relative || Scales(powers, relative) is not { } scales)
        {
            return null;
        }

        var coefficients = new Rational[shape.TermCount];
        foreach (int power in powers)
        {
            uint[] sums = [.. relative[power].Zip(scales, (value, scale) => Modular.Multiply(value, scale, prime))];
            if (groups.Solve(power, [sums], cancellationToken) is not { } solved || solved.Any(term => term[0] == 0))
            {
                return null;
            }

            foreach ((int term, uint[] coefficient) in groups.Terms(power).Zip(solved))
            {
                coefficients[term] = coefficient[0];
            }
        }

        return new Polynomial(shape.Ring.WithCharacteristic((int)prime), shape.AllExponents, coefficients).Monic();
    }

    /// <summary>By power of the main variable and by point: the gcd's coefficient over that of one power.</summary>
    private uint[][]? Sample(TermImages first, TermImages second, uint[] ratios, int unitPower, int count)
    {
        uint[] ones = TermValues.Ones(ratios.Length);
        ImageSequence left = first.Sequence(main, TermImages.None, ones, ratios, cancellationToken);
        ImageSequence right = second.Sequence(main, TermImages.None, ones, ratios, cancellationToken);
        uint[][] relative = Lagrange.Matrix(groups.Count, count);
        for (int sample = 0; sample < count; sample++)
        {
            var gcd = ModularPolynomial.Gcd(new(left.Next().Rows[0], prime), new(right.Next().Rows[0], prime), cancellationToken);
            if (gcd.Degree != groups.Count - 1 || gcd[unitPower] == 0)
            {
                return null;
            }

            uint inverse = Modular.Inverse(gcd[unitPower], prime);
            for (int power = 0; power < groups.Count; power++)
            {
                relative[power][sample] = Modular.Multiply(gcd[power], inverse, prime);
            }
        }

        return relative;
    }

    /// <summary>The values of the smallest group at the points, up to one factor; null if the samples leave them open.</summary>
    private uint[]? Scales(int[] powers, uint[][] relative)
    {
        int count = relative[0].Length;
        uint[][] monomials = Array.ConvertAll(
            groups.Nodes(powers[0]), node => Enumerable.Range(1, count).Select(k => Modular.Power(node, (uint)k, prime)).ToArray());
        if (NullVector(powers.Skip(1).SelectMany(power => Equations(power, relative[power], monomials)), monomials.Length) is not { } terms)
        {
            return null;
        }

        uint[] scales = new uint[count];
        for (int j = 0; j < terms.Length; j++)
        {
            ModularKernels.AddMultiple(scales, monomials[j], terms[j], prime);
        }

        return scales;
    }

    /// <summary>The rightly scaled values of a group satisfy the recurrence whose roots are its nodes.</summary>
    private IEnumerable<uint[]> Equations(int power, uint[] relative, uint[][] monomials)
    {
        ModularPolynomial recurrence = Lagrange.Vanishing(groups.Nodes(power), prime, cancellationToken);
        for (int start = 0; start + recurrence.Degree < relative.Length; start++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            uint[] weights = [.. Enumerable.Range(0, recurrence.Degree + 1).Select(k => Modular.Multiply(recurrence[k], relative[start + k], prime))];
            yield return Array.ConvertAll(monomials, values => ModularKernels.Dot(weights, values.AsSpan(start), prime));
        }
    }

    /// <summary>A non-zero solution of the first equations that leave only one; null if they run out before that.</summary>
    private uint[]? NullVector(IEnumerable<uint[]> equations, int unknowns)
    {
        // A basis of the solutions so far. Each equation that they do not all satisfy uses up one of them.
        List<uint[]> basis = [.. Lagrange.Matrix(unknowns, unknowns)];
        for (int j = 0; j < unknowns; j++)
        {
            basis[j][j] = 1;
        }

        foreach (uint[] equation in equations.TakeWhile(_ => basis.Count > 1))
        {
            uint[] errors = Lagrange.Apply([.. basis], equation, prime);
            int pivot = errors.AsSpan().IndexOfAnyExcept(0u);
            if (pivot >= 0)
            {
                uint inverse = prime - Modular.Inverse(errors[pivot], prime);
                for (int j = pivot + 1; j < errors.Length; j++)
                {
                    ModularKernels.AddMultiple(basis[j], basis[pivot], Modular.Multiply(errors[j], inverse, prime), prime);
                }

                basis.RemoveAt(pivot);
            }
        }

        return basis.Count == 1 ? basis[0] : null;
    }
}
