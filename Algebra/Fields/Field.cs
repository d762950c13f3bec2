namespace Radii.Algebra;

/// <summary>
/// A field of coefficients, whatever the type of its elements. An algorithm that suits only one field asks for that
/// field's class: a characteristic of 0 does not mean Q.
/// </summary>
public abstract class Field : IEquatable<Field>
{
    /// <summary>The prime p with p·1 = 0, or 0 if there is none.</summary>
    public abstract int Characteristic { get; }

    /// <summary>The name, such as <c>Q</c>, <c>GF(7)</c> or <c>Q(a, b)</c>.</summary>
    public abstract string Name { get; }

    /// <summary>
    /// The names that stand for elements in text, such as parameters. No variable of a ring may have one.
    /// </summary>
    public virtual ImmutableArray<string> Symbols => [];

    /// <summary>Tests whether two fields have the same elements.</summary>
    public static bool operator ==(Field? left, Field? right) => Equals(left, right);

    /// <summary>Tests whether two fields differ.</summary>
    public static bool operator !=(Field? left, Field? right) => !Equals(left, right);

    /// <summary>Whether another field has the same elements.</summary>
    public abstract bool Equals(Field? other);

    /// <inheritdoc/>
    public sealed override bool Equals(object? obj) => Equals(obj as Field);

    /// <inheritdoc/>
    public sealed override int GetHashCode() => HashCode.Combine(Characteristic, Symbols.Length);

    /// <summary>The <see cref="Name"/>.</summary>
    public sealed override string ToString() => Name;

    internal void RequireSame(Field other)
    {
        if (!ReferenceEquals(this, other) && !Equals(other))
        {
            throw new ArgumentException($"The fields {this} and {other} differ.");
        }
    }
}
