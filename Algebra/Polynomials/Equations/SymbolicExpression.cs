namespace Radii.Algebra;

/// <summary>One expression with parameters, roots and denominators, as a fraction in which nothing was cancelled.</summary>
public sealed class SymbolicExpression
{
    /// <summary>Creates an expression from two polynomials of the ring of <paramref name="system"/>.</summary>
    /// <exception cref="ArgumentException">A polynomial is of another ring, or the denominator is zero.</exception>
    public SymbolicExpression(Polynomial numerator, Polynomial denominator, EquationSystem system)
    {
        system.Ring.RequireSame(numerator.Ring);
        system.Ring.RequireSame(denominator.Ring);
        Denominator = denominator.IsZero ? throw new ArgumentException("The denominator is zero.", nameof(denominator)) : denominator;
        (Numerator, System) = (numerator, system);
    }

    /// <summary>The numerator.</summary>
    public Polynomial Numerator { get; }

    /// <summary>The denominator, which is 1 if nothing but numbers divides.</summary>
    public Polynomial Denominator { get; }

    /// <summary>
    /// The symbols, and the conditions under which the expression has a value. If the expression was read within a
    /// system, this is that system with the expression's symbols and conditions added; otherwise it has no equation.
    /// </summary>
    public EquationSystem System { get; }

    /// <summary>Writes the expression with its square roots spelled out.</summary>
    public override string ToString() => Denominator == System.Ring.One
        ? System.ToString(Numerator)
        : $"({System.ToString(Numerator)})/({System.ToString(Denominator)})";
}
