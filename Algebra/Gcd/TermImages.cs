namespace Radii.Algebra;

/// <summary>
/// The images modulo a prime of a polynomial with integer coefficients, in one or two of its variables. The value of
/// each term is kept from one point to the next, so a move costs one pass for each coordinate that changes.
/// </summary>
internal sealed class TermImages
{
    /// <summary>In place of a variable, for an image that has no second one.</summary>
    public const int None = -1;

    private readonly TermValues values;
    private TermValues? steps;

    public TermImages(Polynomial polynomial, uint prime)
    {
        uint[] residues = polynomial.Residues(prime);
        (Polynomial, Prime, KeepsAllTerms) = (polynomial, prime, !residues.AsSpan().Contains(0u));
        values = new(polynomial, residues, prime);
    }

    public Polynomial Polynomial { get; }

    public uint Prime { get; }

    /// <summary>Whether the prime divides no coefficient.</summary>
    public bool KeepsAllTerms { get; }

    /// <summary>The image in one variable, with the others at a point.</summary>
    public ModularPolynomial In(int variable, uint[] point, CancellationToken cancellationToken) =>
        new(In(variable, None, point, cancellationToken).Rows[0], Prime);

    /// <summary>The image in x and y, with the others at a point.</summary>
    public Bivariate In(int x, int y, uint[] point, CancellationToken cancellationToken) =>
        Collect(x, y, values.At(Without(point, x, y), cancellationToken));

    /// <summary>The image in t where one variable is t times its coordinate, and the others are at theirs.</summary>
    public ModularPolynomial Along(int variable, uint[] point, CancellationToken cancellationToken) =>
        new(Collect(variable, None, values.At(point, cancellationToken)).Rows[0], Prime);

    /// <summary>The images in x and y at point·ratios, point·ratios², …, coordinate by coordinate.</summary>
    public ImageSequence Sequence(int x, int y, uint[] point, uint[] ratios, CancellationToken cancellationToken)
    {
        steps ??= TermValues.OfMonomials(Polynomial, Prime);
        ReadOnlySpan<uint> starts = values.At(Without(point, x, y), cancellationToken);
        return new(Polynomial, x, y, starts, steps.At(Without(ratios, x, y), cancellationToken), Prime);
    }

    /// <summary>Zeros for an image of a polynomial in x and y.</summary>
    public static uint[][] Table(Polynomial polynomial, int x, int y) => Lagrange.Matrix(
        y == None ? 1 : IntegerPolynomial.RequireDense(polynomial.DegreeIn(y)) + 1,
        IntegerPolynomial.RequireDense(polynomial.DegreeIn(x)) + 1);

    private static uint[] Without(uint[] point, int x, int y)
    {
        uint[] rest = [.. point];
        rest[x] = rest[y == None ? x : y] = 1;
        return rest;
    }

    private Bivariate Collect(int x, int y, ReadOnlySpan<uint> terms)
    {
        uint[][] rows = Table(Polynomial, x, y);
        ReadOnlySpan<int> exponents = Polynomial.AllExponents;
        int width = Polynomial.Ring.Variables.Length;
        for (int term = 0, at = 0; term < terms.Length; term++, at += width)
        {
            ref uint sum = ref rows[y == None ? 0 : exponents[at + y]][exponents[at + x]];
            sum = Modular.Fold(sum + terms[term], Prime);
        }

        return new(rows, Prime);
    }
}
