using System.Diagnostics.CodeAnalysis;

namespace Radii.Algebra;

/// <summary>How an <see cref="AdjoinedRoot"/> is defined.</summary>
public enum RootKind
{
    /// <summary>The principal square root: that with a positive real part, or else a non-negative imaginary part.</summary>
    SquareRoot,

    /// <summary>Any root of a minimal polynomial, as with Singular's <c>minpoly</c>. No complex value is chosen.</summary>
    MinimalPolynomial,
}

/// <summary>
/// A variable that stands for a root. Its relation may factor once the earlier roots are known, as that of √6 does
/// after √2 and √3; the principal value then says which factor holds.
/// </summary>
public sealed record AdjoinedRoot
{
    private AdjoinedRoot(string name, Polynomial relation, Polynomial? radicand, Polynomial? denominator) =>
        (Name, Relation, Radicand, RadicandDenominator) = (name, relation, radicand, denominator);

    /// <summary>The variable of the ring that stands for the root.</summary>
    public string Name { get; }

    /// <summary>How the root is defined.</summary>
    public RootKind Kind => IsSquareRoot ? RootKind.SquareRoot : RootKind.MinimalPolynomial;

    /// <summary>Whether it is a principal square root.</summary>
    [MemberNotNullWhen(true, nameof(Radicand), nameof(RadicandDenominator))]
    public bool IsSquareRoot => Radicand is not null && RadicandDenominator is not null;

    /// <summary>The polynomial that vanishes: denominator·name² − radicand, or the minimal polynomial.</summary>
    public Polynomial Relation { get; }

    /// <summary>The numerator under a square root; null for a root of a minimal polynomial.</summary>
    public Polynomial? Radicand { get; }

    /// <summary>The denominator under a square root, often 1; null for a root of a minimal polynomial.</summary>
    public Polynomial? RadicandDenominator { get; }

    /// <summary>Whether it is the square root of −1.</summary>
    public bool IsImaginaryUnit => IsSquareRoot && (Radicand + RadicandDenominator).IsZero;

    /// <summary>
    /// Whether it depends on no unknown and no parameter, not even through other roots. The system that holds the root
    /// finds this out, so it is false for a root that was not taken from <see cref="EquationSystem.Roots"/>.
    /// </summary>
    public bool IsConstant { get; internal init; }

    /// <summary>Whether it depends on an unknown, perhaps through other roots. It is set like <see cref="IsConstant"/>.</summary>
    public bool DependsOnUnknowns { get; internal init; }

    /// <summary>The principal square root of a polynomial, or of a fraction.</summary>
    /// <exception cref="ArgumentException">The denominator is zero, or the root occurs under itself.</exception>
    public static AdjoinedRoot SquareRoot(string name, Polynomial radicand, Polynomial? denominator = null)
    {
        denominator ??= radicand.Ring.One;
        int index = radicand.Ring.Require(name);
        if (denominator.IsZero || radicand.DegreeIn(index) > 0 || denominator.DegreeIn(index) > 0)
        {
            throw new ArgumentException($"The root {name} occurs under itself, or its denominator is zero.", nameof(radicand));
        }

        return new(name, (denominator * radicand.Ring.Variable(index).Pow(2)) - radicand, radicand, denominator);
    }

    /// <summary>A root of a polynomial, whose irreducibility is not checked here.</summary>
    /// <exception cref="ArgumentException">The name does not occur in the polynomial.</exception>
    public static AdjoinedRoot OfMinimalPolynomial(string name, Polynomial polynomial) =>
        polynomial.DegreeIn(polynomial.Ring.Require(name)) > 0
            ? new(name, polynomial, null, null)
            : throw new ArgumentException($"The root {name} does not occur in its minimal polynomial.", nameof(polynomial));

    /// <summary>The same root in another ring; see <see cref="Polynomial.In"/>.</summary>
    public AdjoinedRoot In(PolynomialRing ring) => new(Name, Relation.In(ring), Radicand?.In(ring), RadicandDenominator?.In(ring));

    /// <summary>Writes the definition, as in <c>root1 = sqrt(2)</c> or <c>minpoly = w^2 - 3</c>.</summary>
    public override string ToString() => IsSquareRoot ? $"{Name} = {Spelling(Relation.Ring.Variables)}" : $"minpoly = {Relation}";

    /// <summary>The root as an expression, given those of the earlier symbols.</summary>
    internal string Spelling(IReadOnlyList<string> names) => !IsSquareRoot ? Name
        : RadicandDenominator == Relation.Ring.One ? $"sqrt({Radicand.ToString(names)})"
        : $"sqrt(({Radicand.ToString(names)})/({RadicandDenominator.ToString(names)}))";
}
