namespace Radii.Geometry;

/// <summary>
/// The cylinder equations in the heights yᵢ = pᵢ·v of the vertices along the axis, where they take O(n²) operations.
/// With K the inverse of the Gram matrix and dᵢ = pᵢ², put t = K·y, q = y·t, w = q·d − y∘y and z = K·w. Then v² = q,
/// 4f = w·z and 2·g1 = w·t. Modulo t, which is ½·grad q, the gradients of f and 2·g1 are −y∘z and z − 2·y∘t, so the Lagrange
/// equations are μ·t − y∘z + λ·(z − 2·y∘t) = 0 and w·t = 0. A factor moved from d to K changes no solution.
/// </summary>
internal sealed class HeightForms
{
    private HeightForms(Rational[][] inverse, Rational[] lengths, Rational[] image)
    {
        Inverse = inverse;
        Lengths = lengths;
        Image = image;
    }

    /// <summary>K, scaled so that its largest entry is about 1.</summary>
    public Rational[][] Inverse { get; }

    /// <summary>d, scaled to match.</summary>
    public Rational[] Lengths { get; }

    /// <summary>K·d.</summary>
    public Rational[] Image { get; }

    public static HeightForms Of(Simplex simplex)
    {
        // The Gram matrix of the normals is K times the square of the determinant.
        BigInteger[][] gram = ExactVectors.Gram(simplex.Normals);
        BigInteger unit = BigInteger.One << (int)gram.Select((row, i) => row[i].GetBitLength()).Max();
        Rational[][] inverse = [.. gram.Select(row => Array.ConvertAll(row, entry => new Rational(entry, unit)))];
        Rational[] lengths = [.. simplex.SquaredLengths.Select(length => new Rational(length * unit, BigInteger.Pow(simplex.Determinant, 2)))];
        return new(inverse, lengths, [.. inverse.Select(row => ExactVectors.Dot(row, lengths))]);
    }

    /// <summary>
    /// Factors K as Σ dₖ·lₖ·lₖᵀ by symmetric elimination, largest pivot first, so that no entry of an lₖ exceeds 1. Rounding errors
    /// in K·y computed this way act like small changes of y. With K itself they grow with the square of the simplex's flatness.
    /// </summary>
    public IReadOnlyList<(Rational Pivot, ImmutableArray<Rational> Column)> Factor() =>
        Matrices.Of(RationalField.Instance, Inverse).FactorSemidefinite()!;

    public Ball[][] EncloseInverse(int precision) => [.. Inverse.Select(row => Enclose(row, precision))];

    public static Ball[] Enclose(Rational[] vector, int precision) => [.. vector.Select(entry => Ball.From(entry, precision))];
}
