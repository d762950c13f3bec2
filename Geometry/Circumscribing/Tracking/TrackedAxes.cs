namespace Radii.Geometry;

/// <summary>
/// The critical directions by homotopy, complete by count.
/// <para>
/// A critical direction is a pair ([y], [λ0 : λ : μ]) with g1(y) = 0 and λ0·A(y) + λ·B(y) + μ·C(y) = 0, where A, B and C
/// are vectors of n cubics, quadrics and linear forms. The pairs form the scroll P(O(3) ⊕ O(2) ⊕ O(1)) over Pⁿ⁻¹, which
/// the monomials of those equations embed, so that the equations are n hyperplanes. The part over g1 = 0 has pure dimension
/// n and degree 3·hₙ₋₂(3, 2, 1) = 3·S(n + 1, 3). By the refined Bézout theorem (Fulton, "Intersection Theory", 12.3) the
/// degrees of all irreducible components of a linear section add up to no more. So if that many isolated points are
/// certified, there is nothing else: no curve, no point outside the chart, and no singular point of g1, where λ0 = 0.
/// An isolated multiple direction takes up as much of that degree as its multiplicity in the system of minors.
/// </para>
/// </summary>
internal static class TrackedAxes
{
    private const int MostCertifiedBits = 400;

    /// <summary>Certifies the ends of all paths, which are tracked first unless all are given, and follows the doubtful ones again.</summary>
    /// <param name="simplex">The simplex.</param>
    /// <param name="homotopy">Its homotopy.</param>
    /// <param name="ends">The ends of the paths, if they were tracked elsewhere.</param>
    /// <param name="bits">The precision to start with.</param>
    /// <param name="options">How to compute.</param>
    /// <param name="onlyLeast">Whether to leave out the counts, and simple directions that are certainly not those of a smallest cylinder.</param>
    /// <param name="seekMultiple">Whether to look for multiple directions too.</param>
    public static CriticalAxes Find(
        Simplex simplex, CylinderHomotopy homotopy, PathEnd[]? ends, int bits, ComputeOptions options, bool onlyLeast = false, bool seekMultiple = false)
    {
        if (ends?.Length != homotopy.Paths)
        {
            ends = NearlyRegular.Ends(simplex, homotopy, options) ?? PathTracker.Track(homotopy, 0, homotopy.Paths, Precisions.DoubleBits, options);
        }

        var roots = new CertifiedRoot?[ends.Length];
        Certify([.. Enumerable.Range(0, ends.Length)]);
        List<CertifiedRoot> distinct = CertifiedRoot.Distinct(roots);
        if (distinct.Count < homotopy.Paths)
        {
            int[] doubtful = [.. PathTracker.Doubtful(ends).Union(Enumerable.Range(0, ends.Length).Where(path => roots[path] is null))];
            PathEnd[] again = PathTracker.Track(homotopy, [.. doubtful.Select(path => (long)path)], new TrackerSettings().Stricter().Stricter(), options);
            for (int i = 0; i < again.Length; i++)
            {
                ends[doubtful[i]] = again[i];
            }

            Certify(doubtful);
            distinct = CertifiedRoot.Distinct(roots);
        }

        var multiple = new MultipleAxes(homotopy.Forms, homotopy.Paths - distinct.Count, options);
        if (seekMultiple && multiple.Missing > 0)
        {
            multiple.Search(homotopy, ends.Where((_, path) => roots[path] is null));
        }

        List<CertifiedRoot> simple = distinct.FindAll(root => root.IsReal);
        simple = onlyLeast ? MayBeLeast(homotopy.Forms, simple) : simple;
        CriticalAxis[] real = [.. Classify(simplex, homotopy, simple, bits, options), .. multiple.Real(simplex, bits)];
        int unit = onlyLeast ? 0 : CountUnitDirections(homotopy, distinct, options);
        bool reachesBound = multiple.Missing == 0;
        Proof premise = distinct.Count < homotopy.Paths ? Proof.By("exact local multiplicities") : Proof.Given;
        return new(real, unit + multiple.WithMultiplicity, unit + multiple.Distinct, reachesBound ? premise.Then("all critical points by count") : null)
        {
            HasAllReal = reachesBound,
            IsComplete = reachesBound && !onlyLeast && unit == distinct.Count,
        };

        void Certify(int[] paths)
        {
            paths = Array.FindAll(paths, path => ends[path].Status == PathStatus.Arrived);
            CertifiedRoot?[] found = Krawczyk.Certify(homotopy, Array.ConvertAll(paths, path => ends[path]), MostCertifiedBits, options);
            for (int i = 0; i < paths.Length; i++)
            {
                roots[paths[i]] = found[i];
            }
        }
    }

    /// <summary>The real roots whose radius is not certainly above that of another. An undefined interval excludes nothing.</summary>
    private static List<CertifiedRoot> MayBeLeast(HeightForms forms, List<CertifiedRoot> real)
    {
        Interval[][] inverse = [.. forms.Inverse.Select(row => row.Select(Interval.Enclose).ToArray())];
        Interval[] lengths = [.. forms.Lengths.Select(Interval.Enclose)];
        List<Interval> sizes = real.ConvertAll(Size);
        double least = sizes.Aggregate(double.PositiveInfinity, (bound, size) => size.Upper < bound ? size.Upper : bound);
        return [.. real.Where((_, i) => !(sizes[i].Lower > least))];

        // The squared radius is a fixed positive multiple of wᵀ·K·w/q².
        Interval Size(CertifiedRoot root)
        {
            Interval[] y = [.. lengths.Select((_, i) => root.Center.Point[i].Real + new Interval(-root.Error(i), root.Error(i)))];
            Interval q = Form(y);
            return Form([.. lengths.Select((length, i) => length - (y[i].Square() / q))]);
        }

        Interval Form(Interval[] vector)
        {
            Interval sum = 0;
            for (int i = 0; i < vector.Length; i++)
            {
                Interval image = 0;
                for (int j = 0; j < vector.Length; j++)
                {
                    image += inverse[i][j] * vector[j];
                }

                sum += vector[i] * image;
            }

            return sum;
        }
    }

    private static CriticalAxis[] Classify(Simplex simplex, CylinderHomotopy homotopy, List<CertifiedRoot> real, int bits, ComputeOptions options)
    {
        var axes = new CriticalAxis[real.Count];
        ComputeOptions alone = options with { Threads = 1, Progress = null };
        Workers.For(axes.Length, options, i =>
        {
            // The kind and the measurement both begin with these bits, so the root is refined for them once.
            CertifiedRoot root = Krawczyk.Refine(homotopy, [real[i]], bits, alone)[0];
            var axis = new TrackedDirection(simplex, homotopy, root);
            axes[i] = new(axis, 1, LocalForms.KindOfSimple(simplex, homotopy.Forms, axis, bits, options.CancellationToken));
        });
        return axes;
    }

    /// <summary>The number of roots that certainly have v² ≠ 0, and so are directions of unit vectors.</summary>
    private static int CountUnitDirections(CylinderHomotopy homotopy, List<CertifiedRoot> roots, ComputeOptions options)
    {
        Interval[][] rough = [.. homotopy.Forms.Inverse.Select(row => row.Select(Interval.Enclose).ToArray())];
        List<CertifiedRoot> unclear = roots.FindAll(root => !root.IsReal && !HasLength(rough, root));
        Ball[][] fine = homotopy.Forms.EncloseInverse(MostCertifiedBits);
        return roots.Count - Krawczyk.Refine(homotopy, unclear, MostCertifiedBits / 2, options).Count(MayHaveNoLength);

        // With the heights y = a + i·b, the value v² = yᵀ·K·y is K(a, a) − K(b, b) + 2i·K(a, b).
        bool MayHaveNoLength(CertifiedRoot root)
        {
            ComplexBall[] heights = root.Box()[..^2];
            Ball[] a = [.. heights.Select(y => y.Re)];
            Ball[] b = [.. heights.Select(y => y.Im)];
            return !Form(a, b).ExcludesZero && Form(a, a).Overlaps(Form(b, b));
        }

        Ball Form(Ball[] left, Ball[] right) => BallVector.Dot(left, [.. fine.Select(row => BallVector.Dot(row, right))]);
    }

    /// <summary>Whether the imaginary part of v² is certainly not zero, as is all but always so.</summary>
    private static bool HasLength(Interval[][] inverse, CertifiedRoot root)
    {
        Span<Interval> re = stackalloc Interval[inverse.Length], im = stackalloc Interval[inverse.Length];
        for (int i = 0; i < re.Length; i++)
        {
            var error = new Interval(-root.Error(i), root.Error(i));
            (re[i], im[i]) = (root.Center.Point[i].Real + error, root.Center.Point[i].Imaginary + error);
        }

        Interval sum = 0;
        for (int i = 0; i < re.Length; i++)
        {
            for (int j = 0; j < re.Length; j++)
            {
                sum += inverse[i][j] * re[i] * im[j];
            }
        }

        return sum.ExcludesZero;
    }

    /// <summary>The direction with the heights of a real root of the homotopy, whose last two unknowns are the multipliers.</summary>
    private sealed class TrackedDirection(Simplex simplex, CylinderHomotopy homotopy, CertifiedRoot root) : AxisDirection
    {
        public override Ball[] Enclose(int bits, CancellationToken cancellationToken = default)
        {
            var alone = new ComputeOptions { Threads = 1, CancellationToken = cancellationToken };
            ComplexBall[] heights = Krawczyk.Refine(homotopy, [root], bits, alone)[0].Box()[..^2];
            return BallVector.Combine(Array.ConvertAll(heights, y => y.Re.WithPrecision(bits + GuardBits)), simplex.Normals);
        }
    }
}
