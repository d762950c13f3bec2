namespace Radii.Solvers;

/// <summary>Turns the enclosures that computations use into the numbers that results hold.</summary>
internal static class BallBounds
{
    /// <summary>The bounds of a finite ball, to be printed with the given digits.</summary>
    public static CertifiedNumber ToCertified(this Ball ball, int digits = CertifiedNumber.DefaultDigits, string? exact = null) =>
        new(ball.Lower, ball.Upper, digits, exact);
}
