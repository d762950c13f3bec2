namespace Radii.Algebra;

/// <summary>
/// Reads one polynomial as people write it: <c>x^2 - 3/4*x*y</c>, <c>2x(y + 1)**2</c> or <c>x² − 0.1y = 1</c>.
/// Decimals are exact, and an equation gives the difference of its sides.
/// </summary>
public static class PolynomialParser
{
    /// <summary>Reads a polynomial of a given ring.</summary>
    /// <exception cref="InputException">The text is no polynomial of that ring.</exception>
    /// <exception cref="LimitException">The text, or its expansion, is too large.</exception>
    public static Polynomial Parse(string text, PolynomialRing ring, CancellationToken cancellationToken = default) =>
        new PolynomialEvaluator(ring, new(cancellationToken)).Evaluate(ExpressionParser.Parse(text, Dialect.Text, ring.Variables, cancellationToken));

    /// <summary>Reads a polynomial in the variables that it names, in order of appearance, over Q or modulo a prime.</summary>
    /// <exception cref="InputException">The text is no polynomial.</exception>
    /// <exception cref="LimitException">The text, or its expansion, is too large.</exception>
    public static Polynomial Parse(string text, int characteristic = 0, CancellationToken cancellationToken = default) =>
        Read(text, new() { Characteristic = characteristic, CancellationToken = cancellationToken });

    /// <summary>Reads a polynomial under options, whose <see cref="ReadOptions.Warn"/> is told of each doubtful reading.</summary>
    /// <exception cref="ArgumentException">The options name a format of whole files, not text or AngouriMath.</exception>
    /// <exception cref="InputException">The text is no polynomial.</exception>
    /// <exception cref="LimitException">The text, or its expansion, is too large.</exception>
    public static Polynomial Read(string text, ReadOptions options)
    {
        Dialect dialect = options.Format switch
        {
            null or SystemFormat.Text => Dialect.Text,
            SystemFormat.AngouriMath => Dialect.AngouriMath,
            _ => throw new ArgumentException($"{options.Format} is a format of whole files; use SystemReader.", nameof(options)),
        };
        Expression expression = ExpressionParser.Parse(text, dialect, options);
        return InputRing.Expand([expression], options.Variables, options.Characteristic ?? 0, options.CancellationToken).Polynomials[0];
    }
}
