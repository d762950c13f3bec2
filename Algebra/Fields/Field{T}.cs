namespace Radii.Algebra;

/// <summary>
/// A field with its type of elements. The elements have the operators; the field makes them, and knows what one
/// element cannot. Its prime field, which the multiples of 1 generate, is Q or GF(p).
/// </summary>
/// <typeparam name="T">The type of the elements.</typeparam>
public abstract class Field<T> : Field
    where T : IFieldElement<T>
{
    /// <summary>The element 0.</summary>
    public T Zero => FromRational(Rational.Zero);

    /// <summary>The element 1.</summary>
    public T One => FromRational(Rational.One);

    /// <summary>The image of a fraction.</summary>
    /// <exception cref="InputException">The characteristic divides its denominator.</exception>
    public abstract T FromRational(Rational value);

    /// <summary>
    /// An element of the prime field as a fraction, or as an integer from 0 to p − 1; null for any other element.
    /// </summary>
    public abstract Rational? AsRational(T value);

    /// <summary>Whether a value belongs to this field, and not to another with the same type of elements.</summary>
    public abstract bool Contains(T value);

    /// <summary>The element that one of the <see cref="Field.Symbols"/> stands for.</summary>
    /// <exception cref="InputException">The field has no such symbol.</exception>
    public virtual T Symbol(string name) => throw new InputException($"'{name}' is no element of {this}");

    /// <summary>
    /// Writes an element so that <c>*x</c> may follow, and a leading minus negates all of it: a sum gets brackets.
    /// </summary>
    public abstract string ToFactorString(T value);

    /// <summary>An integer power, negative ones included; 0⁰ is 1.</summary>
    /// <exception cref="DivideByZeroException">The value is zero and the exponent is negative.</exception>
    public T Pow(T value, int exponent)
    {
        T power = One;
        T square = exponent < 0 ? One / value : Require(value);
        for (long rest = Math.Abs((long)exponent); rest > 0; rest >>= 1)
        {
            if (long.IsOddInteger(rest))
            {
                power *= square;
            }

            if (rest > 1)
            {
                square *= square;
            }
        }

        return power;
    }

    /// <summary>The sum of any number of elements.</summary>
    public T Sum(IEnumerable<T> summands)
    {
        T[] all = [.. summands];
        return all.Length == 0 ? Zero : Pairwise.Sum(all.Length, i => Require(all[i]));
    }

    /// <summary>The value itself, if it belongs to this field.</summary>
    internal T Require(T value) =>
        Contains(value) ? value : throw new ArgumentException($"{value} is no element of {this}.");
}
