namespace Radii.Tests;

/// <summary>GF(9) = GF(3)[j]/(j² + 1): a field from outside the library, too small for interpolation.</summary>
public sealed class NineElementField : Field<NineElementField.Element>
{
    public override int Characteristic => 3;

    public override string Name => "GF(9)";

    public override Element FromRational(Rational value) => new(new PrimeField(3).FromRational(value).Value, 0);

    public override Rational? AsRational(Element value) => value.B == 0 ? value.A : null;

    public override bool Contains(Element value) => true;

    public override string ToFactorString(Element value) => $"({value})";

    public override bool Equals(Field? other) => other is NineElementField;

    /// <summary>A + B·j.</summary>
    public readonly record struct Element(int A, int B) : IFieldElement<Element>
    {
        public bool IsZero => this == default;

        public static Element operator -(Element value) => value + value;

        public static Element operator +(Element left, Element right) => new((left.A + right.A) % 3, (left.B + right.B) % 3);

        public static Element operator -(Element left, Element right) => left + -right;

        public static Element operator *(Element left, Element right) =>
            new(((left.A * right.A) + (2 * left.B * right.B)) % 3, ((left.A * right.B) + (left.B * right.A)) % 3);

        // Each non-zero element has an order that divides 8.
        public static Element operator /(Element left, Element right) =>
            right.IsZero ? throw new DivideByZeroException() : Enumerable.Repeat(right, 7).Aggregate(left, (a, b) => a * b);

        public override string ToString() => $"{A} + {B}*j";
    }
}
