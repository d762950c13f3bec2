namespace Radii.Solvers;

/// <summary>A square system over Q, term by term.</summary>
internal sealed class PolynomialEquations(SparseLayout layout, Rational[] coefficients) : IEquations
{
    public SparseLayout Layout => layout;

    public Rational[] Coefficients => coefficients;

    public int Size => layout.Size;

    public bool IsReal => true;

    public Evaluator<T> Bind<T>(int bits)
        where T : struct, IComplex<T> => new Bound<T>(this, bits);

    /// <summary>The coefficients in one arithmetic.</summary>
    public LaneArray<T> Convert<T>(int bits)
        where T : struct, IComplex<T>
    {
        var converted = new LaneArray<T>(coefficients.Length);
        for (int term = 0; term < coefficients.Length; term++)
        {
            converted.Span[term] = T.From(coefficients[term], bits);
        }

        return converted;
    }

    private sealed class Bound<T>(PolynomialEquations equations, int bits) : Evaluator<T>
        where T : struct, IComplex<T>
    {
        private readonly SparseLayout layout = equations.Layout;
        private readonly LaneArray<T> coefficients = equations.Convert<T>(bits), nodes = equations.Layout.CreateNodes<T>(bits);

        public override void EvaluateValues(Span<T> x, Span<T> rows) => layout.EvaluateValues(x, coefficients.Span, nodes.Span, rows);

        public override void Evaluate(Span<T> x, in T t, Span<T> rows)
        {
            layout.Evaluate(x, coefficients.Span, areReal: true, nodes.Span, rows);
            for (int last = x.Length + 1; last < rows.Length; last += x.Length + 2)
            {
                rows[last] = default;
            }
        }
    }
}
