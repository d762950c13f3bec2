namespace Radii.Solvers;

/// <summary>A square system over Q or Q(i), term by term.</summary>
/// <param name="layout">The monomials.</param>
/// <param name="coefficients">The real parts of the coefficients.</param>
/// <param name="imaginary">Their imaginary parts; null over Q.</param>
internal sealed class PolynomialEquations(SparseLayout layout, Rational[] coefficients, Rational[]? imaginary = null) : IEquations
{
    public SparseLayout Layout => layout;

    public int Size => layout.Size;

    public bool IsReal => imaginary is null;

    public bool IsZero(int term) => coefficients[term].IsZero && (imaginary is null || imaginary[term].IsZero);

    public Evaluator<T> Bind<T>(int bits)
        where T : struct, IComplex<T> => new Bound<T>(this, bits);

    /// <summary>The coefficients in one arithmetic.</summary>
    public LaneArray<T> Convert<T>(int bits)
        where T : struct, IComplex<T>
    {
        var converted = new LaneArray<T>(coefficients.Length);
        for (int term = 0; term < coefficients.Length; term++)
        {
            T real = T.From(coefficients[term], bits);
            converted.Span[term] = imaginary is null ? real : T.MultiplyAdd(T.From(imaginary[term], bits), T.From(Complex.ImaginaryOne, bits), real);
        }

        return converted;
    }

    private sealed class Bound<T>(PolynomialEquations equations, int bits) : Evaluator<T>
        where T : struct, IComplex<T>
    {
        private readonly SparseLayout layout = equations.Layout;
        private readonly bool areReal = equations.IsReal;
        private readonly LaneArray<T> coefficients = equations.Convert<T>(bits), nodes = equations.Layout.CreateNodes<T>(bits);

        public override void EvaluateValues(Span<T> x, Span<T> rows) => layout.EvaluateValues(x, coefficients.Span, nodes.Span, rows);

        public override void Evaluate(Span<T> x, in T t, Span<T> rows)
        {
            layout.Evaluate(x, coefficients.Span, areReal, nodes.Span, rows);
            for (int last = x.Length + 1; last < rows.Length; last += x.Length + 2)
            {
                rows[last] = default;
            }
        }
    }
}
