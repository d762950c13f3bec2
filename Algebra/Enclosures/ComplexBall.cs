namespace Radii.Algebra;

/// <summary>A rectangle of complex numbers, with the guarantee of <see cref="Ball"/>. An imaginary part of exactly zero stays so.</summary>
internal readonly record struct ComplexBall(Ball Re, Ball Im)
{
    public int Precision => Math.Max(Re.Precision, Im.Precision);

    public bool IsFinite => Re.IsFinite && Im.IsFinite;

    public bool IsZero => Re.IsZero && Im.IsZero;

    public bool ExcludesZero => Re.ExcludesZero || Im.ExcludesZero;

    /// <summary>An upper bound of the distance from the midpoint.</summary>
    public Magnitude Radius => Magnitude.Hypot(Re.Radius, Im.Radius);

    /// <summary>An upper bound of the absolute values.</summary>
    public Magnitude AbsUpper => Magnitude.Hypot(Re.AbsUpper, Im.AbsUpper);

    /// <summary>A lower bound of the absolute values.</summary>
    public Magnitude AbsLower => Magnitude.HypotDown(Re.AbsLower, Im.AbsLower);

    /// <summary>About how many leading bits are right, relative to the absolute value.</summary>
    public double Accuracy => Radius.IsZero ? double.PositiveInfinity : Center.AbsUpper.Log2 - Radius.Log2;

    /// <summary>The midpoint, as a rectangle of radius zero.</summary>
    public ComplexBall Center => new(Re.Center, Im.Center);

    public ComplexBall Conjugate => new(Re, -Im);

    /// <summary>The squared absolute value.</summary>
    public Ball Norm => Re.Square() + Im.Square();

    public static implicit operator ComplexBall(Ball value) => new(value, default);

    public static implicit operator ComplexBall(long value) => new(value, default);

    public static ComplexBall operator -(ComplexBall value) => new(-value.Re, -value.Im);

    public static ComplexBall operator +(ComplexBall left, ComplexBall right) => new(left.Re + right.Re, left.Im + right.Im);

    public static ComplexBall operator -(ComplexBall left, ComplexBall right) => new(left.Re - right.Re, left.Im - right.Im);

    public static ComplexBall operator *(ComplexBall left, ComplexBall right) =>
        right.Im.IsZero ? new(left.Re * right.Re, left.Im.IsZero ? default : left.Im * right.Re)
        : left.Im.IsZero ? right * left
        : new((left.Re * right.Re) - (left.Im * right.Im), (left.Re * right.Im) + (left.Im * right.Re));

    public static ComplexBall operator /(ComplexBall left, ComplexBall right)
    {
        if (right.Im.IsZero)
        {
            return new(left.Re / right.Re, left.Im / right.Re);
        }

        right = right.WithPrecision(Math.Max(left.Precision, right.Precision));
        return left * right.Conjugate / right.Norm;
    }

    public static ComplexBall From(Rational value, int precision) => Ball.From(value, precision);

    /// <summary>A number in square roots; a part that is zero is so exactly.</summary>
    public static ComplexBall From(Radical value, int precision) => new(Ball.From(value.RealPart, precision), Ball.From(value.ImaginaryPart, precision));

    /// <summary>The exact value of a pair of doubles.</summary>
    public static ComplexBall FromComplex(Complex value, int precision = Ball.LeastPrecision) =>
        new(Ball.FromDouble(value.Real, precision), Ball.FromDouble(value.Imaginary, precision));

    public ComplexBall WithPrecision(int precision) => new(Re.WithPrecision(precision), Im.WithPrecision(precision));

    /// <summary>Widens both parts, so that the result holds every disc of this radius about a point of the rectangle.</summary>
    public ComplexBall Widen(Magnitude error) => new(Re.Widen(error), Im.Widen(error));

    /// <summary>The product with 2^shift, exactly.</summary>
    public ComplexBall Scale(long shift) => new(Re.Scale(shift), Im.Scale(shift));

    public ComplexBall Pow(int exponent)
    {
        ComplexBall power = exponent == 0 ? 1 : this;
        for (int bit = BitOperations.Log2((uint)exponent) - 1; bit >= 0; bit--)
        {
            power *= power;
            power = ((exponent >> bit) & 1) != 0 ? power * this : power;
        }

        return power;
    }

    /// <summary>The principal square roots. A rectangle that may cross the negative axis gives one that holds both branches.</summary>
    public ComplexBall Sqrt()
    {
        if (Im.IsZero)
        {
            return new(Re.Sqrt(), (-Re).Sqrt());
        }

        if (Re.Sign <= 0 && Im.Sign == 0)
        {
            return default(ComplexBall).WithPrecision(Precision).Widen(AbsUpper.Sqrt());
        }

        // The larger part comes from a sum, and the smaller from a quotient, so that nothing cancels.
        bool right = Re.Mantissa.Sign >= 0;
        Ball larger = (Norm.Sqrt() + (right ? Re : -Re)).Scale(-1).Sqrt(), smaller = (Im / larger).Scale(-1);
        return right ? new(larger, smaller) : Im.Sign > 0 ? new(smaller, larger) : new(-smaller, -larger);
    }

    /// <summary>False only if the rectangles are certainly disjoint.</summary>
    public bool Overlaps(ComplexBall other) => Re.Overlaps(other.Re) && Im.Overlaps(other.Im);

    /// <summary>The midpoint, to about a unit in the last place.</summary>
    public Complex ToComplex() => new(Re.ToDouble(), Im.ToDouble());

    public override string ToString() => $"({Re}, {Im})";
}
