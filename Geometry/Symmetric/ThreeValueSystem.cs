namespace Radii.Geometry;

/// <summary>
/// The equations Σ vᵢ = Σ vᵢ³ = 0 and Σ vᵢ² = 1 for vectors that are constant on three blocks of sizes k ≥ l ≥ j ≥ 1.
/// </summary>
/// <remarks>
/// The first leaves a projective line, with the points t·(j, j, −k − l) + (l, −k, 0). The second is a cubic in t, whose
/// leading coefficient is not 0 because j &lt; k + l. The third only scales, and can always be met: if Σ vᵢ² were 0 too,
/// the Vandermonde matrix of the distinct non-zero values would annihilate a non-zero vector.
/// </remarks>
internal sealed class ThreeValueSystem
{
    private static readonly PolynomialRing Line = new(["t"]);

    private readonly Polynomial[] ratios;
    private readonly int[] sizes;

    public ThreeValueSystem(int[] sizes)
    {
        this.sizes = sizes;
        (int k, int l, int j) = (sizes[0], sizes[1], sizes[2]);
        Polynomial t = Line.Variable(0);
        ratios = [(j * t) + l, (j * t) - k, -(k + l) * t];
    }

    /// <summary>One orbit for each distinct root of the cubic, with the multiplicity of that root. Orbits may repeat.</summary>
    public IEnumerable<(RegularOrbit Orbit, int Multiplicity)> Solve(int digits, ComputeOptions options)
    {
        foreach ((IntegerPolynomial part, int multiplicity) in IntegerPolynomial.From(PowerSum(3), 0).SquareFree())
        {
            foreach (IntegerPolynomial factor in IntegerFactoring.Irreducibles(part, options))
            {
                IEnumerable<RegularOrbit> orbits = RadicalRoots.Find(factor, options.CancellationToken) is { } roots
                    ? roots.Select(root => InRadicals(root, digits))
                    : RootIsolation.Isolate(factor, options).Select(root => OfDegreeThree(root, digits, options.CancellationToken));
                foreach (RegularOrbit orbit in orbits)
                {
                    yield return (orbit, multiplicity);
                }
            }
        }
    }

    private static Radical Evaluate(Polynomial polynomial, Radical t) => Enumerable.Range(0, polynomial.TermCount)
        .Aggregate((Radical)0, (sum, term) => sum + (polynomial.Coefficient(term) * t.Pow(polynomial.Exponents(term)[0])));

    /// <summary>Raises the precision until every part of every number has the digits, and the first <paramref name="distinct"/> are apart.</summary>
    private static ComplexBall[] Refine(int digits, int distinct, Func<int, ComplexBall[]> enclose)
    {
        for (int wanted = Ball.BitsFor(digits), bits = wanted + 64; ; bits *= 2)
        {
            ComplexBall[] boxes = enclose(bits);
            if (boxes.All(box => box.IsFinite && Math.Min(box.Re.Accuracy, box.Im.Accuracy) >= wanted)
                && !Enumerable.Range(0, distinct).Any(i => boxes[i].Overlaps(boxes[(i + 1) % distinct])))
            {
                return boxes;
            }
        }
    }

    private Polynomial PowerSum(int exponent) => Line.Sum(ratios.Zip(sizes, (ratio, size) => size * ratio.Pow(exponent)));

    /// <summary>
    /// With uᵢ = 3/(2m) − vᵢ²/2 the point of the axis nearest the origin, each of the m vertices eᵢ is at the squared
    /// distance u² − 2uᵢ + 1 − vᵢ² = 1 − 9/(4m) + Σ vᵢ⁴ / 4. This is that, times (Σ vᵢ²)² for the unscaled vector.
    /// </summary>
    private Polynomial ScaledRadiusSquared() => ((1 - new Rational(9, 4 * sizes.Sum())) * PowerSum(2).Pow(2)) + (PowerSum(4) / 4);

    private RegularOrbit InRadicals(Radical t, int digits)
    {
        Radical squaredLength = Evaluate(PowerSum(2), t), scale = Radical.Sqrt(1 / squaredLength);
        var blocks = ratios.Zip(sizes, (ratio, size) => (Ratio: Evaluate(ratio, t), Size: size)).GroupBy(block => block.Ratio)
            .Select(equal => (Value: equal.Key * scale, Count: equal.Sum(block => block.Size))).OrderByDescending(block => block.Count).ToArray();
        Radical[] values = [.. blocks.Select(block => block.Value)];
        Radical[] all = t.IsReal ? [.. values, Evaluate(ScaledRadiusSquared(), t) / squaredLength.Pow(2)] : values;
        ComplexBall[] boxes = Refine(digits, values.Length, bits => [.. all.Select(value => ComplexBall.From(value, bits))]);
        CertifiedComplex[] numbers = [.. boxes.Zip(all, (box, value) => CertifiedComplex.From(box, digits, value))];
        return new([.. blocks.Select(block => block.Count)], numbers[..values.Length], t.IsReal ? numbers[^1].Re : null) { ClosedForms = [.. values] };
    }

    /// <summary>
    /// The refinement ends, because no part of a value is 0 unless the value is real: its square lies in a cubic field
    /// and is irrational, so it is not real if t is not.
    /// </summary>
    private RegularOrbit OfDegreeThree(IsolatedRoot root, int digits, CancellationToken cancellationToken)
    {
        ComplexBall[] boxes = Refine(digits, ratios.Length, bits =>
        {
            ComplexBall t = root.Enclose(bits, cancellationToken).WithPrecision(bits), squaredLength = PowerSum(2).Enclose(t);
            ComplexBall length = root.IsReal ? squaredLength.Re.Sqrt() : squaredLength.Sqrt();
            ComplexBall[] values = [.. ratios.Select(ratio => ratio.Enclose(t) / length)];
            return root.IsReal ? [.. values.Append(ScaledRadiusSquared().Enclose(t) / squaredLength.Pow(2)).Select(box => (ComplexBall)box.Re)] : values;
        });
        return new(sizes, [.. boxes.Take(ratios.Length).Select(box => CertifiedComplex.From(box, digits, null))], root.IsReal ? boxes[^1].Re.ToCertified(digits) : null)
        {
            Cubic = new([.. ratios], root.Polynomial.ToPolynomial(Line, 0)),
        };
    }
}
