namespace Radii.Solvers;

/// <summary>A product of discs that is proved to hold exactly one root of some equations, and that root is regular.</summary>
/// <remarks>After a test in real intervals, only the real points of the discs are meant.</remarks>
internal sealed class CertifiedRoot
{
    private readonly Magnitude[] radii;

    public CertifiedRoot(Approximation center, Magnitude[] radii, int bits, bool isReal) => (Center, this.radii, Bits, IsReal) = (center, radii, bits, isReal);

    /// <summary>A precision that was enough for the proof.</summary>
    public int Bits { get; }

    /// <summary>The certificate that this is the <see cref="Conjugate"/> of, if it was made so.</summary>
    public CertifiedRoot? Mirror { get; private init; }

    /// <summary>The centres of the discs: <see cref="Approximation.Precise"/> holds them if present, and otherwise the doubles are exact.</summary>
    public Approximation Center { get; }

    /// <summary>For real equations, whether the root is real; either answer is proved. For others it is false and means nothing.</summary>
    public bool IsReal { get; }

    /// <summary>Rectangles that hold the coordinates. Those of a real root have the imaginary part zero exactly.</summary>
    public ComplexBall[] Box()
    {
        var box = new ComplexBall[radii.Length];
        for (int i = 0; i < box.Length; i++)
        {
            box[i] = IsReal ? CenterOf(i).Re.Widen(radii[i]) : CenterOf(i).Widen(radii[i]);
        }

        return box;
    }

    /// <summary>A bound on the distance from <see cref="Approximation.Point"/> to the root, in each real and imaginary part of one coordinate.</summary>
    public double Error(int coordinate)
    {
        Magnitude error = radii[coordinate];
        if (Center.Precise is not null)
        {
            error += (Center.Precise[coordinate] - ComplexBall.FromComplex(Center.Point[coordinate])).AbsUpper;
        }

        return Interval.Up(error.ToDouble());
    }

    /// <summary>The roots, in order, without those whose box may meet that of an earlier one. What remains is proved distinct.</summary>
    public static List<CertifiedRoot> Distinct(IReadOnlyList<CertifiedRoot?> roots)
    {
        var projections = new Interval[roots.Count];
        for (int i = 0; i < projections.Length; i++)
        {
            projections[i] = roots[i]?.Projection() ?? double.NaN;
        }

        bool[] repeated = new bool[roots.Count];
        LineProjections.ForEachOverlap(projections, (i, j) => repeated[Math.Max(i, j)] = repeated[Math.Max(i, j)] || roots[i]!.MayMeet(roots[j]!));
        var distinct = new List<CertifiedRoot>(roots.Count);
        for (int i = 0; i < repeated.Length; i++)
        {
            if (roots[i] is { } root && !repeated[i])
            {
                distinct.Add(root);
            }
        }

        return distinct;
    }

    /// <summary>The mirror image, which for real equations is a certificate too.</summary>
    public CertifiedRoot Conjugate()
    {
        var point = new Complex[radii.Length];
        ComplexBall[]? precise = Center.Precise is null ? null : new ComplexBall[radii.Length];
        for (int i = 0; i < point.Length; i++)
        {
            point[i] = Complex.Conjugate(Center.Point[i]);
            precise?[i] = Center.Precise![i].Conjugate;
        }

        return new(new(point, precise), radii, Bits, IsReal) { Mirror = this };
    }

    public CertifiedRoot WithReality(bool isReal) => new(Center, radii, Bits, isReal);

    /// <summary>Whether some disc certainly misses the real axis.</summary>
    public bool AvoidsRealSpace()
    {
        for (int i = 0; i < radii.Length; i++)
        {
            if ((Center.Precise?[i].Im.AbsLower ?? new Magnitude(Center.Point[i].Imaginary)) > radii[i])
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether the discs of another certificate certainly lie in these, so that both hold the same root.</summary>
    public bool Contains(CertifiedRoot inner)
    {
        for (int i = 0; i < radii.Length; i++)
        {
            if ((inner.CenterOf(i) - CenterOf(i)).AbsUpper + inner.radii[i] > radii[i])
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether a point certainly lies in the discs.</summary>
    public bool Contains(ComplexBall[] point)
    {
        for (int i = 0; i < radii.Length; i++)
        {
            if ((point[i] - CenterOf(i)).AbsUpper > radii[i])
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether each radius is at most 2^-bits times its coordinate or, where that is within two radii of zero, at most 2^-bits / 256.</summary>
    public bool HasAccuracy(int bits)
    {
        for (int i = 0; i < radii.Length; i++)
        {
            Magnitude size = Center.Precise?[i].AbsLower ?? new Magnitude(Center.Point[i].Magnitude);
            if (radii[i].Scale(bits) > size && !(size <= radii[i].Scale(1) && radii[i] <= Magnitude.PowerOfTwo(-8L - bits)))
            {
                return false;
            }
        }

        return true;
    }

    private ComplexBall CenterOf(int coordinate) => Center.Precise?[coordinate] ?? ComplexBall.FromComplex(Center.Point[coordinate]);

    private Interval Projection()
    {
        double error = 0;
        for (int i = 0; i < radii.Length; i++)
        {
            error = Math.Max(error, Error(i));
        }

        return LineProjections.Of(Center.Point, error);
    }

    private bool Overlap(int coordinate, CertifiedRoot other)
    {
        if (Center.Precise is not null || other.Center.Precise is not null)
        {
            return CenterOf(coordinate).Widen(radii[coordinate]).Overlaps(other.CenterOf(coordinate).Widen(other.radii[coordinate]));
        }

        Complex gap = Center.Point[coordinate] - other.Center.Point[coordinate];
        return !(Interval.Down(Math.Max(Math.Abs(gap.Real), Math.Abs(gap.Imaginary))) > Interval.Up(Error(coordinate) + other.Error(coordinate)));
    }

    private bool MayMeet(CertifiedRoot other)
    {
        for (int i = 0; i < radii.Length; i++)
        {
            if (!Overlap(i, other))
            {
                return false;
            }
        }

        return true;
    }
}
