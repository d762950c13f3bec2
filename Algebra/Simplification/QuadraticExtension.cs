namespace Radii.Algebra;

/// <summary>
/// The top of a tower of real fields. It adjoins the positive root of a positive number that has none in the field below.
/// A null extension is the ground, the field of all <see cref="Surd"/> numbers.
/// </summary>
internal sealed class QuadraticExtension
{
    // Each extension doubles the degree, and so at least doubles the cost of looking for a root.
    private const int MaxHeight = 12;

    private readonly int height;
    private Bounds? latest;

    public QuadraticExtension(QuadraticExtension? below, NestedSurd radicand)
    {
        (Below, Radicand, height) = (below, radicand, (below?.height ?? 0) + 1);
        if (height > MaxHeight)
        {
            throw new LimitException($"a number needs more than the limit of {MaxHeight} independent nested square roots");
        }
    }

    public QuadraticExtension? Below { get; }

    public NestedSurd Radicand { get; }

    /// <summary>Whether an extension is part of a tower.</summary>
    public static bool Contains(QuadraticExtension? tower, QuadraticExtension? extension)
    {
        while (tower is not null && tower != extension)
        {
            tower = tower.Below;
        }

        return tower == extension;
    }

    /// <summary>Non-negative integer bounds on the root times 2^bits.</summary>
    public (BigInteger Lower, BigInteger Upper) Enclose(int bits)
    {
        Bounds? bounds = latest;
        if (bounds?.Bits != bits)
        {
            (BigInteger lower, BigInteger upper) = Radicand.Enclose(bits);
            latest = bounds = new(bits, IntegerRoots.Sqrt(BigInteger.Max(lower, 0) << bits), IntegerRoots.Sqrt(upper << bits) + 1);
        }

        return (bounds.Lower, bounds.Upper);
    }

    private sealed record Bounds(int Bits, BigInteger Lower, BigInteger Upper);
}
