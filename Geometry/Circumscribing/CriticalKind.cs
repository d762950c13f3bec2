namespace Radii.Geometry;

/// <summary>How the radius behaves around a real critical cylinder, among the cylinders through all vertices.</summary>
public enum CriticalKind
{
    /// <summary>A strict local minimum.</summary>
    Minimum,

    /// <summary>A strict local maximum.</summary>
    Maximum,

    /// <summary>Neither: arbitrarily near there are both smaller and larger cylinders.</summary>
    Saddle,

    /// <summary>A singular point of the cubic g1, where the Lagrange condition does not apply.</summary>
    Singular,

    /// <summary>A smooth point of the cubic at which the Hessian is semidefinite and singular, so that it does not decide.</summary>
    Degenerate,
}
