namespace Radii.Algebra;

/// <summary>
/// Lifts a factorisation of f(x, a) to f(x, y), one power of y − a at a time. The running products are kept as values at
/// points x, which makes the cost cubic (Monagan and Paluck). The prime must exceed the degree in x.
/// </summary>
internal sealed class BivariateHensel(int degree, uint prime, CancellationToken cancellationToken)
{
    private readonly uint[][] evaluation = Lagrange.EvaluationMatrix(degree, degree, prime);
    private readonly uint[][] interpolation = Lagrange.InterpolationMatrix(degree, prime, cancellationToken);

    /// <summary>
    /// The factors that extend the known ones, each times some polynomial in y, if there are such; null if the known ones
    /// cannot be lifted. Their degrees in y are taken to be below a height. The polynomial is overwritten.
    /// </summary>
    public Bivariate[]? Lift(Bivariate f, ModularPolynomial[] known, uint a, int height)
    {
        int length = Math.Min(f.Rows.Length, height);
        f.Shift(a, length, cancellationToken);
        ModularPolynomial whole = new(f.Rows[0], prime), leading = f.Column(degree);
        ModularPolynomial[] monic = Array.ConvertAll(known, factor => factor.Monic());
        ModularPolynomial?[] inverses = Array.ConvertAll(monic, factor => (whole / factor).InverseModulo(factor, cancellationToken));
        if (whole.Degree < degree || inverses.Contains(null))
        {
            return null;
        }

        // At each point x, as series in y: each monic factor, backwards, and the leading coefficient times the factors before it.
        uint[][] factors = Lagrange.Matrix((long)known.Length * degree, length), products = Lagrange.Matrix((long)known.Length * degree, length);
        uint[] crossTerms = new uint[factors.Length];
        Bivariate[] lifted = Array.ConvertAll(monic, factor => new Bivariate(Lagrange.Matrix(length, factor.Degree + 1), prime));
        for (int k = 0; k < length; k++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            ModularPolynomial[] steps = monic;
            if (k > 0)
            {
                ModularPolynomial error = Error(f.Rows[k], k, factors, products, crossTerms);
                steps = [.. monic.Select((factor, i) => error % factor * inverses[i]! % factor)];
            }

            uint[] running = [.. Enumerable.Repeat(leading[k], degree)];
            for (int i = 0; i < steps.Length; i++)
            {
                uint[] values = Lagrange.Apply(evaluation, steps[i].Coefficients, prime);
                for (int x = 0, at = i * degree; x < degree; x++, at++)
                {
                    (products[at][k], factors[at][^(k + 1)]) = (running[x], values[x]);
                    running[x] = (uint)((((ulong)running[x] * factors[at][^1]) + (k == 0 ? 0 : (ulong)products[at][0] * values[x]) + crossTerms[at]) % prime);
                }

                // A true factor is the monic series times a divisor of the leading coefficient.
                for (int l = 0; l <= leading.Degree && k + l < length; l++)
                {
                    ModularKernels.AddMultiple(lifted[i].Rows[k + l], steps[i].Coefficients, leading[l], prime);
                }
            }
        }

        Array.ForEach(lifted, factor => factor.Shift((prime - a) % prime, length, cancellationToken));
        return lifted;
    }

    /// <summary>What the coefficient of y^k in the product lacks while the factors stop short of y^k.</summary>
    private ModularPolynomial Error(uint[] target, int k, uint[][] factors, uint[][] products, uint[] crossTerms)
    {
        uint[] values = Lagrange.Apply(evaluation, target, prime);
        for (int x = 0; x < degree; x++)
        {
            ulong product = target[degree];
            for (int at = x; at < factors.Length; at += degree)
            {
                crossTerms[at] = ModularKernels.Dot(products[at].AsSpan(1, k - 1), factors[at].AsSpan(^k), prime);
                product = ((product * factors[at][^1]) + crossTerms[at]) % prime;
            }

            values[x] = (values[x] + prime - (uint)product) % prime;
        }

        return new(Lagrange.Apply(interpolation, values, prime), prime);
    }
}
