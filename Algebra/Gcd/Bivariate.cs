namespace Radii.Algebra;

/// <summary>A dense polynomial in x and y over GF(p). Rows[k][i] is the coefficient of x^i·y^k.</summary>
internal sealed record Bivariate(uint[][] Rows, uint Prime)
{
    /// <summary>The degree in x, unless the leading coefficient happens to vanish.</summary>
    public int Degree => Rows[0].Length - 1;

    /// <summary>One more than the degree in y.</summary>
    public int Height => Array.FindLastIndex(Rows, row => row.AsSpan().ContainsAnyExcept(0u)) + 1;

    /// <summary>The coefficient of a power of x, a polynomial in y.</summary>
    public ModularPolynomial Column(int power) => new(Array.ConvertAll(Rows, row => row[power]), Prime);

    /// <summary>The polynomial in x at a value of y.</summary>
    public ModularPolynomial At(uint y)
    {
        uint[] sum = new uint[Degree + 1];
        uint power = 1;
        foreach (uint[] row in Rows)
        {
            ModularKernels.AddMultiple(sum, row, power, Prime);
            power = Modular.Multiply(power, y, Prime);
        }

        return new(sum, Prime);
    }

    /// <summary>Replaces y by y + shift, in place. Only the first rows, up to a height, come out right.</summary>
    public void Shift(uint shift, int height, CancellationToken cancellationToken)
    {
        for (int done = 0; done < height; done++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            for (int k = Rows.Length - 2; k >= done; k--)
            {
                ModularKernels.AddMultiple(Rows[k], Rows[k + 1], shift, Prime);
            }
        }
    }

    /// <summary>The coefficients of the powers of x, divided by their greatest common divisor.</summary>
    public ModularPolynomial[] PrimitiveColumns(CancellationToken cancellationToken)
    {
        ModularPolynomial[] columns = [.. Enumerable.Range(0, Degree + 1).Select(Column)];
        ModularPolynomial content = columns[^1];
        for (int i = 0; i < Degree && content.Degree != 0; i++)
        {
            content = ModularPolynomial.Gcd(content, columns[i], cancellationToken);
        }

        return content.Degree <= 0 ? columns : Array.ConvertAll(columns, column => column / content);
    }

    /// <summary>
    /// The gcd with another polynomial, times some polynomial in y, by evaluation and Newton interpolation until a value
    /// changes nothing (Brown). Null if its degree in x is not the expected one, or the field has too few points.
    /// </summary>
    public Bivariate? Gcd(Bivariate other, int degree, Random random, CancellationToken cancellationToken)
    {
        ModularPolynomial myLeading = Column(Degree), leading = ModularPolynomial.Gcd(myLeading, other.Column(other.Degree), cancellationToken), vanishing = new([1], Prime);
        List<uint[]> rows = [];
        uint y = (uint)random.Next((int)Prime);
        for (long left = Math.Min(Prime, (4L * Rows.Length) + 16); left > 0; left--, y = (y + 1) % Prime)
        {
            ModularPolynomial image = ModularPolynomial.Gcd(At(y), other.At(y), cancellationToken);
            if (myLeading.Evaluate(y) == 0 || image.Degree > degree)
            {
                continue;
            }

            if (image.Degree < degree)
            {
                break;
            }

            rows.Add(new uint[degree + 1]);
            var known = new Bivariate([.. rows], Prime);
            ModularPolynomial error = ((image * leading.Evaluate(y)) - known.At(y)) * Modular.Inverse(vanishing.Evaluate(y), Prime);
            if (error.IsZero)
            {
                return known;
            }

            for (int k = 0; k < rows.Count; k++)
            {
                ModularKernels.AddMultiple(rows[k], error.Coefficients, vanishing[k], Prime);
            }

            vanishing *= Lagrange.Vanishing([y], Prime, cancellationToken);
        }

        return null;
    }
}
