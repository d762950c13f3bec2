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

    /// <summary>A multiple solution at a smooth point of the cubic, in dimension 4 or more, whose kind the Hessian does not decide.</summary>
    Degenerate,
}

/// <summary>The words for a <see cref="CriticalKind"/> in text and JSON.</summary>
internal static class CriticalKindNames
{
    public static string Name(this CriticalKind kind) => kind.ToString().ToLowerInvariant();
}
