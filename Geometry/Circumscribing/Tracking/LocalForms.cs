namespace Radii.Geometry;

/// <summary>The first and second derivatives of the <see cref="HeightForms"/> over a small box of real heights.</summary>
internal sealed class LocalForms
{
    private readonly int n;

    // The gradients of v²/2 and of 2·g1, and the latter modulo the former in the form that the Lagrange equations use.
    private readonly Ball[] t;
    private readonly Ball[] gradient;
    private readonly Ball[] cubic;

    // The Jacobian matrix of the Lagrange equations by the heights, which is the Hessian of the Lagrangian on the tangent space.
    private readonly Ball[][] jacobian;

    // The two heights that the constraints v² = 1 and g1 = 0 are solved for.
    private int first;
    private int second;

    private LocalForms(int n)
    {
        this.n = n;
        t = new Ball[n];
        gradient = new Ball[n];
        cubic = new Ball[n];
        jacobian = new Ball[n][];
    }

    /// <summary>Encloses the multipliers of any critical direction in a box of heights, and the derivatives there.</summary>
    public static LocalForms At(HeightForms forms, Ball[] y)
    {
        int precision = y.Max(x => x.Precision);
        return At(forms.EncloseInverse(precision), HeightForms.Enclose(forms.Lengths, precision), HeightForms.Enclose(forms.Image, precision), y);
    }

    /// <summary>The same from enclosures of K, d and K·d.</summary>
    public static LocalForms At(Ball[][] inverse, Ball[] lengths, Ball[] image, Ball[] y)
    {
        var local = new LocalForms(y.Length);
        local.Differentiate(inverse, lengths, image, y);
        return local;
    }

    /// <summary>
    /// Whether the box, in which one height is constant, certainly holds at most one critical direction: the Lagrange
    /// equations are injective on a box on which their interval Jacobian matrix is regular.
    /// </summary>
    public bool IsRegular(int chart)
    {
        List<Ball[]> rows = [.. jacobian.Select((row, i) => (Ball[])[.. row, cubic[i], t[i]]), [.. gradient, default, default]];
        for (int column = n + 1; column >= 0; column--)
        {
            if (column == chart)
            {
                continue;
            }

            Ball[] pivot = rows.MaxBy(row => row[column].AbsLower)!;
            if (!pivot[column].ExcludesZero)
            {
                return false;
            }

            rows.Remove(pivot);
            foreach (Ball[] row in rows)
            {
                Subtract(row, row[column] / pivot[column], pivot);
            }
        }

        return true;
    }

    /// <summary>The kind of a critical direction in the box, by the inertia of the Hessian on the tangent space; null if the box does not decide.</summary>
    public CriticalKind? Kind()
    {
        Ball[][] tangents = [.. Enumerable.Range(0, n).Where(i => i != first && i != second).Select(Tangent)];
        Ball[][] images = [.. tangents.Select(tangent => Vector(i => BallVector.Dot(jacobian[i], tangent)))];
        Ball[][] hessian = [.. images.Select(image => Array.ConvertAll(tangents, tangent => BallVector.Dot(image, tangent)))];

        return Inertia.Sign(hessian) switch
        {
            null => null,
            0 => CriticalKind.Saddle,
            < 0 => CriticalKind.Maximum,
            _ => CriticalKind.Minimum,
        };
    }

    /// <summary>The kind of a simple critical direction, whose Hessian is regular, so that some precision decides.</summary>
    public static CriticalKind KindOfSimple(Simplex simplex, HeightForms forms, AxisDirection axis, int bits, CancellationToken cancellationToken) =>
        KindOfSimple(precision => KindOf(simplex, forms, axis, precision, cancellationToken), bits, cancellationToken);

    public static CriticalKind KindOfSimple(Func<int, CriticalKind?> kindAt, int bits, CancellationToken cancellationToken)
    {
        for (; ; bits = Precisions.Doubled(bits))
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (kindAt(bits) is { } kind)
            {
                return kind;
            }
        }
    }

    public static CriticalKind? KindOf(Simplex simplex, HeightForms forms, AxisDirection axis, int bits, CancellationToken cancellationToken) =>
        At(forms, BallVector.Apply(simplex.Edges, axis.Enclose(bits, cancellationToken))).Kind();

    private static void Subtract(Ball[] row, Ball factor, Ball[] other)
    {
        for (int j = 0; j < row.Length; j++)
        {
            row[j] -= factor * other[j];
        }
    }

    /// <summary>The letters are those of <see cref="HeightForms"/>.</summary>
    private void Differentiate(Ball[][] inverse, Ball[] lengths, Ball[] image, Ball[] y)
    {
        for (int i = 0; i < n; i++)
        {
            t[i] = BallVector.Dot(inverse[i], y);
        }

        Ball q = BallVector.Dot(y, t);
        Ball along = BallVector.Dot(lengths, t);
        Ball[] w = Vector(i => (q * lengths[i]) - y[i].Square());
        Ball[] z = Vector(i => BallVector.Dot(inverse[i], w));
        Ball[] quartic = Vector(i => y[i] * z[i]);
        for (int i = 0; i < n; i++)
        {
            cubic[i] = z[i] - (y[i] * t[i]).Scale(1);
            gradient[i] = cubic[i] + (along * t[i]).Scale(1);
        }

        // Two of the Lagrange equations give the multipliers. Near a singular point of g1 they come out infinite.
        first = BallVector.Largest(t);
        Ball[] reduced = Vector(i => i == first ? default : Reduce(cubic, i));
        second = BallVector.Largest(reduced);
        Ball lambda = Reduce(quartic, second) / reduced[second];
        Ball mu = (quartic[first] - (lambda * cubic[first])) / t[first];
        for (int i = 0; i < n; i++)
        {
            Ball offset = (y[i] - lambda).Scale(1);
            Ball constant = mu - (lambda * y[i]).Scale(1);
            Ball outer = offset * image[i];
            jacobian[i] = Vector(j => (inverse[i][j] * (constant + (offset * y[j]))) - (outer * t[j]));
            jacobian[i][i] -= z[i] + (lambda * t[i]).Scale(1);
        }
    }

    private Ball[] Vector(Func<int, Ball> entry)
    {
        var vector = new Ball[n];
        for (int i = 0; i < n; i++)
        {
            vector[i] = entry(i);
        }

        return vector;
    }

    /// <summary>An entry of a vector after the multiple of t is taken off that clears its entry number <c>first</c>.</summary>
    private Ball Reduce(Ball[] vector, int i) => vector[i] - (vector[first] * t[i] / t[first]);

    private Ball[] Tangent(int free)
    {
        var tangent = new Ball[n];
        tangent[free] = 1;
        tangent[second] = -Reduce(cubic, free) / Reduce(cubic, second);
        tangent[first] = -(t[free] + (tangent[second] * t[second])) / t[first];
        return tangent;
    }
}
