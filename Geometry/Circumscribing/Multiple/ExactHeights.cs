namespace Radii.Geometry;

/// <summary>
/// A direction by its heights in a number field, which stands for one complex direction for each root θ of the field's
/// polynomial. The first height that is not zero is 1, and θ is the <see cref="Key"/> of the heights. So these directions are
/// distinct, one is real exactly if its θ is, and two sets of them are either equal or disjoint.
/// </summary>
internal sealed class ExactHeights
{
    private readonly NumberFieldElement[] heights;
    private readonly int chart;

    private ExactHeights(NumberFieldElement[] heights, int chart)
    {
        this.heights = heights;
        this.chart = chart;
    }

    /// <summary>The ring of the polynomials of the fields.</summary>
    public static PolynomialRing Ring { get; } = new(["t"]);

    public NumberField Field => heights[0].Field;

    /// <summary>Null unless the heights are in the normal form.</summary>
    public static ExactHeights? Of(NumberFieldElement[] heights)
    {
        int chart = Array.FindIndex(heights, height => !height.IsZero);
        bool isNormal = chart >= 0 && (heights[chart] - 1).IsZero && Key(heights, (a, b) => a + b) == heights[0].Field.Generator;
        return isNormal ? new(heights, chart) : null;
    }

    /// <summary>The direction with rational heights, not all zero.</summary>
    public static ExactHeights Of(Rational[] heights)
    {
        Rational first = Array.Find(heights, height => !height.IsZero);
        Rational[] normal = Array.ConvertAll(heights, height => height / first);
        NumberField field = NumberField.Of(Ring.Variable(0) - Key(normal, (a, b) => a + b));
        return Of(Array.ConvertAll(normal, field.FromRational))!;
    }

    /// <summary>The linear form whose weights are the falling powers of 3.</summary>
    public static T Key<T>(T[] heights, Func<T, T, T> add) => heights.Aggregate((sum, height) => add(add(sum, sum), add(sum, height)));

    /// <summary>Whether both stand for the same directions.</summary>
    public bool IsSameAs(ExactHeights other) => Field.MinimalPolynomial == other.Field.MinimalPolynomial && heights.SequenceEqual(other.heights);

    /// <summary>The multiplicity of each direction as a critical one, as <see cref="LocalAlgebra.Multiplicity"/> gives it.</summary>
    public int? Multiplicity(HeightForms forms, int most, ComputeOptions options)
    {
        return LocalAlgebra.Multiplicity(InChart, [.. heights.Where((_, i) => i != chart)], most, options);

        Series[] InChart(Series[] x) => LocalMinors.At(forms, [.. x[..chart], Series.Term(heights[chart], 0, x[0].Order), .. x[chart..]]).Equations();
    }

    /// <summary>The constant terms of the equations.</summary>
    public LocalMinors Values(HeightForms forms) => LocalMinors.At(forms, [.. heights.Select(height => Series.Term(height, 0, 0))]);

    /// <summary>The heights of the real directions.</summary>
    public IEnumerable<AxisDirection> Real(ComputeOptions options) =>
        AlgebraicNumber.RootsOf(Field.MinimalPolynomial, options).Where(root => root.IsReal).Select(root => new RealHeights(heights, root)
        {
            Exact = root.Degree <= 2 ? Array.ConvertAll(heights, height => ClosedForm(height.Polynomial, root.ClosedForm!)) : null,
        });

    private static Radical ClosedForm(Polynomial linear, Radical root) =>
        linear.IsConstant ? linear.ConstantTerm : (linear.LeadingCoefficient * root) + linear.ConstantTerm;

    private sealed class RealHeights(NumberFieldElement[] heights, AlgebraicNumber root) : AxisDirection
    {
        public override Ball[] Enclose(int bits, CancellationToken cancellationToken = default)
        {
            // The terms of a height may cancel.
            for (int precision = bits + (2 * GuardBits); ; precision = Precisions.Doubled(precision))
            {
                ComplexBall theta = root.Enclose(precision, cancellationToken).WithPrecision(precision);
                Ball[] balls = Array.ConvertAll(heights, height => height.Polynomial.Enclose(theta).Re);
                if (Array.TrueForAll(balls, ball => ball.Radius <= Magnitude.PowerOfTwo(-bits - GuardBits)))
                {
                    return balls;
                }
            }
        }
    }
}
