using System.Runtime.Intrinsics;

namespace Radii.Solvers;

/// <summary>
/// Complex arithmetic on up to four independent lanes. Equations are written once over this interface, and then serve
/// for tracking in doubles, for higher precisions and for enclosures. The default value is exactly zero. A mask has all
/// bits set in the lanes that it selects. The argument <c>bits</c> is the working precision, for types that have a choice.
/// </summary>
internal interface IComplex<T>
    where T : struct, IComplex<T>
{
    /// <summary>The number of lanes. A type with one lane repeats it in the vectors it gives, and reads only their first element.</summary>
    static abstract int Width { get; }

    /// <summary>The value in doubles, approximately.</summary>
    ComplexLanes Rounded { get; }

    /// <summary>The midpoint, as a single point.</summary>
    T Center { get; }

    static abstract T operator -(T value);

    static abstract T operator +(T left, T right);

    static abstract T operator -(T left, T right);

    static abstract T operator *(T left, T right);

    /// <summary>The value <c>left·right + addend</c>, at the cost of the product alone.</summary>
    static abstract T MultiplyAdd(T left, T right, T addend);

    /// <summary>The value <c>minuend − left·right</c>.</summary>
    static abstract T MultiplySubtract(T left, T right, T minuend);

    /// <summary><see cref="MultiplyAdd"/> for a left factor that is known to be real, at half the cost.</summary>
    static abstract T ScaleAdd(T real, T right, T addend);

    /// <summary>The exact value of doubles.</summary>
    static abstract T From(ComplexLanes value, int bits);

    /// <summary>A fraction in every lane; an enclosure holds it.</summary>
    static abstract T From(Rational value, int bits);

    /// <summary>A single point near the midpoint of a ball, in every lane.</summary>
    static abstract T Near(ComplexBall value, int bits);

    static abstract T Select(Vector256<double> mask, T chosen, T other);

    /// <summary>The product with real doubles.</summary>
    T Scale(Vector256<double> factor);

    /// <summary>An approximate reciprocal, which encloses nothing: it is for elimination, never for equations.</summary>
    T Reciprocal();

    /// <summary>The midpoint of one lane, if it has more precision than <see cref="Rounded"/>.</summary>
    ComplexBall? Precise(int lane);
}

/// <summary>Arithmetic on sets of complex numbers, whose every result holds the exact results for all points of its operands.</summary>
internal interface IEnclosure<T> : IComplex<T>
    where T : struct, IEnclosure<T>
{
    /// <summary>The real part of the midpoint, as a single point.</summary>
    T RealCenter { get; }

    /// <summary>A single real point, at or above the absolute values.</summary>
    T Size { get; }

    /// <summary>For a <see cref="Size"/>, a set that holds the disc of that radius about zero.</summary>
    T Spread { get; }

    /// <summary>A set that holds a rectangle, in every lane.</summary>
    static abstract T Enclose(ComplexBall value);

    /// <summary>The lanes in which one <see cref="Size"/> is finite and below another that is finite.</summary>
    static abstract Vector256<double> Below(T size, T bound);

    /// <summary>The exact value of one lane of a <see cref="Size"/>.</summary>
    Magnitude ToMagnitude(int lane);
}
