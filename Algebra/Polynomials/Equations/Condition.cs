namespace Radii.Algebra;

/// <summary>What a <see cref="Condition"/> asks of the value of its polynomial.</summary>
public enum ConditionKind
{
    /// <summary>It is not zero.</summary>
    NonZero,

    /// <summary>It is real and above zero.</summary>
    Positive,

    /// <summary>It is real and not below zero.</summary>
    NonNegative,
}

/// <summary>Something other than an equation that a solution must satisfy.</summary>
/// <param name="Polynomial">The polynomial whose value is tested.</param>
/// <param name="Kind">The test.</param>
public sealed record Condition(Polynomial Polynomial, ConditionKind Kind)
{
    /// <summary>
    /// For an inequality that had a denominator, a square by which <see cref="Polynomial"/> is divided before the test;
    /// otherwise null. It changes no sign where all is real, but elsewhere it decides whether the value is real.
    /// </summary>
    public Polynomial? Divisor { get; init; }

    /// <summary>The sign that compares the polynomial with zero.</summary>
    internal string Sign => Kind switch { ConditionKind.NonZero => "!=", ConditionKind.Positive => ">", _ => ">=" };

    /// <summary>The same condition in another ring; see <see cref="Polynomial.In"/>.</summary>
    public Condition In(PolynomialRing ring) => new(Polynomial.In(ring), Kind) { Divisor = Divisor?.In(ring) };

    /// <summary>Writes the condition, as in <c>x - 1 != 0</c>.</summary>
    public override string ToString() => $"{Polynomial} {Sign} 0";
}
