namespace Radii.Solvers;

/// <summary>One root of a square-free integer polynomial, with a disc that holds no other. Safe for many threads.</summary>
internal sealed class IsolatedRoot
{
    private readonly HornerScheme scheme;
    private readonly ComplexBall center;
    private readonly Magnitude clearance;
    private readonly bool ownsEstimate;
    private Estimate best;

    /// <summary>Takes a proven isolation. A root that is not real gets its conjugate from this one.</summary>
    /// <param name="scheme">The polynomial.</param>
    /// <param name="box">Holds the root, and is real if the root is. Its radius is below clearance / (16 · degree), so that every step gains.</param>
    /// <param name="clearance">No other root is this near to the midpoint.</param>
    /// <param name="lostBits">An estimate of the bits that cancel when the polynomial is evaluated near the root.</param>
    public IsolatedRoot(HornerScheme scheme, ComplexBall box, Magnitude clearance, int lostBits)
    {
        (this.scheme, center, this.clearance, best, ownsEstimate) = (scheme, box.Center, clearance, new(box, lostBits), true);
        Conjugate = IsReal ? this : new(this);
    }

    private IsolatedRoot(IsolatedRoot mirror) =>
        (scheme, center, clearance, best, Conjugate) = (mirror.scheme, mirror.center.Conjugate, mirror.clearance, mirror.best, mirror);

    public IntegerPolynomial Polynomial => scheme.Polynomial;

    public bool IsReal => center.Im.IsZero;

    /// <summary>Whether the imaginary part is negative.</summary>
    public bool IsLower => !ownsEstimate;

    public IsolatedRoot Conjugate { get; }

    /// <summary>An estimate of the bits that cancel when the polynomial is evaluated near the root.</summary>
    public int LostBits => (ownsEstimate ? best : Conjugate.best).LostBits;

    /// <summary>The root as a fraction, if the polynomial is linear or the fraction is short.</summary>
    public Rational? Fraction(CancellationToken cancellationToken) =>
        Polynomial.Degree == 1 ? new Rational(-Polynomial[0], Polynomial[1])
        : IsReal && Enclose(64, cancellationToken).Re.ShortFraction() is { } guess
            && (ComplexBall.From(guess, center.Precision + 64) - center).AbsUpper < clearance && Polynomial.Evaluate(guess).IsZero ? guess
        : null;

    /// <summary>A rectangle about the root whose radius is at most about 2^-bits of its size; exactly zero for the root 0.</summary>
    public ComplexBall Enclose(int bits, CancellationToken cancellationToken = default)
    {
        if (!ownsEstimate)
        {
            return Conjugate.Enclose(bits, cancellationToken).Conjugate;
        }

        Estimate estimate = best;
        while (estimate.Box.Accuracy < bits)
        {
            best = estimate = Improve(estimate, bits, cancellationToken);
        }

        return estimate.Box.WithPrecision(bits + 8);
    }

    /// <summary>
    /// One Newton step from z. As f′/f(z) is the sum of 1/(z − root), and the other n − 1 roots are at least ρ from z,
    /// this root is z − 1/(f′/f(z) − s) for some |s| ≤ (n − 1)/ρ: every step brings its own certificate.
    /// </summary>
    private Estimate Improve(Estimate estimate, int wanted, CancellationToken cancellationToken)
    {
        (ComplexBall z, Magnitude error, int lost) = (estimate.Box.Center, estimate.Box.Radius, estimate.LostBits);
        double size = (z.AbsUpper + error).Log2, spread = Math.Max(0, size - clearance.Log2) + Math.Log2(Polynomial.Degree);
        double known = Math.Max(size - error.Log2, spread + 8);
        int goal = (int)Math.Min((2 * known) - spread + 24, Math.Max(wanted, known) + 16), precision = goal + lost + 16;
        ComplexBall value = scheme.At(z, precision, cancellationToken), slope = scheme.Derivative.At(z, precision - (int)(known - spread) + 16, cancellationToken);
        Magnitude pull = value.AbsUpper * new Magnitude(Polynomial.Degree - 1) / clearance.SubtractDown((z - center).AbsUpper);
        ComplexBall divisor = IsReal ? slope.Re.Widen(pull) : slope.Widen(pull), next = z.WithPrecision(goal + 16) - (value / divisor);
        double noise = (value.Radius / slope.AbsLower).Log2 - (size - goal);
        lost += noise > 0 ? (int)Math.Min(noise + 8, precision) : 0;
        if (next.Radius < error.Scale(-1))
        {
            return new(next, lost);
        }

        // A step that does not halve the radius lacked precision. So every step gains a bit or nears the limit.
        return lost < Precisions.MostBits
            ? new(next.Radius < error ? next : estimate.Box, lost + 32 + (lost / 8))
            : throw new LimitException($"a root could not be refined with {Precisions.MostBits} bits of precision");
    }

    private sealed record Estimate(ComplexBall Box, int LostBits);
}
