namespace Radii.Algebra;

public sealed partial class Radical
{
    /// <summary>The mean of the conjugates over Q. That of i times a real number is 0, as its negative is a conjugate.</summary>
    internal Rational MeanOfConjugates => real.RationalPart;
}
