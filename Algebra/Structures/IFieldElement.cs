namespace Radii.Algebra;

/// <summary>
/// An immutable element of a field, with exact arithmetic and equality of values. Division by zero raises
/// <see cref="DivideByZeroException"/>, and mixing elements of two fields raises <see cref="ArgumentException"/>.
/// </summary>
/// <typeparam name="T">The type of the element itself.</typeparam>
public interface IFieldElement<T> :
    IEquatable<T>,
    IEqualityOperators<T, T, bool>,
    IAdditionOperators<T, T, T>,
    ISubtractionOperators<T, T, T>,
    IUnaryNegationOperators<T, T>,
    IMultiplyOperators<T, T, T>,
    IDivisionOperators<T, T, T>
    where T : IFieldElement<T>
{
    /// <summary>Whether this is 0.</summary>
    bool IsZero { get; }
}
