namespace Radii.Solvers;

/// <summary>How the objective behaves around a real critical point, among the real points that meet the constraints.</summary>
public enum CriticalPointKind
{
    /// <summary>A strict local minimum: the Hessian along the constraints is positive definite.</summary>
    Minimum,

    /// <summary>A strict local maximum: the Hessian along the constraints is negative definite.</summary>
    Maximum,

    /// <summary>Neither: the Hessian along the constraints has eigenvalues of both signs.</summary>
    Saddle,

    /// <summary>A singular point of the constraints, where multipliers need not exist. It may be an extremum.</summary>
    Singular,

    /// <summary>
    /// A smooth point where the Hessian is singular and semidefinite, or an isolated solution of the constraints. It may be
    /// an extremum.
    /// </summary>
    Degenerate,
}
