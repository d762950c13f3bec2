namespace Radii.Algebra;

/// <summary>A field whose elements are functions of parameters, and so may lack a value for some values of those.</summary>
internal interface IHasParameters<T>
{
    /// <summary>The polynomials over Q in the parameters.</summary>
    PolynomialRing ParameterRing { get; }

    /// <summary>A polynomial in the parameters such that the element has a value wherever that is not 0.</summary>
    Polynomial DenominatorOf(T value);
}
