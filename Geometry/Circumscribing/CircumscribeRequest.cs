namespace Radii.Geometry;

/// <summary>What to find out about the cylinders through the vertices of a simplex.</summary>
public sealed record CircumscribeRequest
{
    /// <summary>The significant digits of each number.</summary>
    public int Digits
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(value, 1);
            field = value;
        }
    } = CertifiedNumber.DefaultDigits;

    /// <summary>Whether to count and list the critical cylinders too. The work then triples with each dimension.</summary>
    public bool All { get; init; }
}
