namespace Radii.Algebra;

/// <summary>A field over which greatest common divisors have a faster way than the general one.</summary>
internal interface IHasOwnGcd<T>
    where T : IFieldElement<T>
{
    /// <summary>A gcd of non-zero polynomials of one ring, with no particular scale.</summary>
    Polynomial<T> Gcd(Polynomial<T> left, Polynomial<T> right, ComputeOptions options);
}
