namespace Radii.Algebra;

/// <content>The further operators that generic code can ask for. There is no static zero or one, as each ring has its own.</content>
public sealed partial class Polynomial :
    IEqualityOperators<Polynomial, Polynomial, bool>,
    IDivisionOperators<Polynomial, Polynomial, Polynomial>,
    IUnaryPlusOperators<Polynomial, Polynomial>,
    IAdditionOperators<Polynomial, Rational, Polynomial>,
    ISubtractionOperators<Polynomial, Rational, Polynomial>,
    IMultiplyOperators<Polynomial, Rational, Polynomial>,
    IDivisionOperators<Polynomial, Rational, Polynomial>
{
    /// <summary>The polynomial itself.</summary>
    public static Polynomial operator +(Polynomial value) => value;
}
