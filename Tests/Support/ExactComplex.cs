namespace Radii.Tests;

/// <summary>A complex number in fractions: the reference for the complex arithmetics that round.</summary>
internal readonly record struct ExactComplex(Rational Re, Rational Im)
{
    /// <summary>The squared absolute value.</summary>
    public Rational Norm => (Re * Re) + (Im * Im);

    public static implicit operator ExactComplex(Rational real) => new(real, 0);

    public static ExactComplex operator +(ExactComplex a, ExactComplex b) => new(a.Re + b.Re, a.Im + b.Im);

    public static ExactComplex operator -(ExactComplex a, ExactComplex b) => new(a.Re - b.Re, a.Im - b.Im);

    public static ExactComplex operator *(ExactComplex a, ExactComplex b) =>
        new((a.Re * b.Re) - (a.Im * b.Im), (a.Re * b.Im) + (a.Im * b.Re));

    public static ExactComplex operator /(ExactComplex a, ExactComplex b) => a * new ExactComplex(b.Re / b.Norm, -b.Im / b.Norm);

    public static ExactComplex Of(Complex value) => new(value.Real.Exactly(), value.Imaginary.Exactly());

    public static ExactComplex MidpointOf(ComplexBall box) => new(box.Re.Midpoint, box.Im.Midpoint);

    public bool IsIn(ComplexBall box) => box.Re.Contains(Re) && box.Im.Contains(Im);

    public bool IsWithin(Rational radius, ExactComplex center) => (this - center).Norm <= radius * radius;

    public override string ToString() => $"{Re} + {Im}*i";
}
