namespace Radii.Algebra;

/// <summary>The formats in which polynomials are written for other programs.</summary>
public enum ExportFormat
{
    /// <summary>A Singular script.</summary>
    Singular,

    /// <summary>An msolve input file.</summary>
    Msolve,

    /// <summary>A PHCpack input file.</summary>
    Phcpack,

    /// <summary>A Macaulay2 script.</summary>
    Macaulay2,

    /// <summary>AngouriMath expressions, one a line.</summary>
    AngouriMath,

    /// <summary>LaTeX mathematics, for the amsmath package.</summary>
    Latex,
}
