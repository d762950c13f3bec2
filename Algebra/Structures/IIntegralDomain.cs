namespace Radii.Algebra;

/// <summary>
/// The arithmetic of a ring without zero divisors, as fraction-free elimination needs it. Structs implement it, so that
/// each gets its own compiled copy of the elimination.
/// </summary>
internal interface IIntegralDomain<T>
{
    T Zero { get; }

    T One { get; }

    bool IsZero(T value);

    T Negate(T value);

    /// <summary>
    /// A divisor in the form that <see cref="Cross"/> takes. A field inverts it here, once for many divisions.
    /// </summary>
    T Prepare(T divisor);

    /// <summary>(a·b − c·d) / divisor, where the division is known to be exact.</summary>
    T Cross(T a, T b, T c, T d, T preparedDivisor);
}
