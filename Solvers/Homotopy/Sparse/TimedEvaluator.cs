using System.Runtime.Intrinsics;

namespace Radii.Solvers;

/// <summary>Evaluates a sparse system whose coefficients depend on the time, computing them once for each time.</summary>
internal abstract class TimedEvaluator<T>(SparseLayout layout, int bits) : Evaluator<T>
    where T : struct, IComplex<T>
{
    private readonly LaneArray<T> nodes = layout.CreateNodes<T>(bits), coefficients = new(layout.TermCount), rates = new(layout.TermCount);
    private Vector256<double> time = Vector256.Create(double.NaN);

    public sealed override void Evaluate(Span<T> x, in T t, Span<T> rows)
    {
        if (t.Rounded.Re != time)
        {
            time = t.Rounded.Re;
            Update(t, coefficients.Span, rates.Span);
        }

        layout.Evaluate(x, coefficients.Span, areReal: false, nodes.Span, rows);
        layout.Combine(rates.Span, nodes.Span, rows, x.Length + 1);
    }

    /// <summary>Writes the coefficients and their derivatives in time.</summary>
    protected abstract void Update(in T t, Span<T> coefficients, Span<T> rates);

    /// <summary>Has the coefficients computed again, even if the time stays the same.</summary>
    protected void Forget() => time = Vector256.Create(double.NaN);
}
