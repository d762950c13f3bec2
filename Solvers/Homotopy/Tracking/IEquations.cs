namespace Radii.Solvers;

/// <summary>As many polynomial equations H(x, t) = 0 as unknowns. Their roots are those at t = 0; a plain system ignores t.</summary>
internal interface IEquations
{
    int Size { get; }

    /// <summary>Whether the coefficients at t = 0 are real. Only then are roots proved real or non-real.</summary>
    bool IsReal { get; }

    /// <summary>Creates an evaluator, for use on one thread, with its constants at a precision.</summary>
    Evaluator<T> Bind<T>(int bits)
        where T : struct, IComplex<T>;
}

/// <summary>Equations with known regular roots at t = 1, to be followed to t = 0.</summary>
internal interface IHomotopy : IEquations
{
    /// <summary>Writes a point from which Newton's method converges fast to a root at t = 1. Any thread may call it.</summary>
    void Start(long path, Span<Complex> point);
}

/// <summary>Evaluates equations in one arithmetic.</summary>
internal abstract class Evaluator<T>
    where T : struct, IComplex<T>
{
    /// <summary>
    /// Writes every entry of n rows of length n + 2. Row i holds ∂Hᵢ/∂x₀ … ∂Hᵢ/∂xₙ₋₁, then Hᵢ, then ∂Hᵢ/∂t.
    /// The time <paramref name="t"/> is real.
    /// </summary>
    public abstract void Evaluate(Span<T> x, in T t, Span<T> rows);

    /// <summary>Writes at least the column of values, at t = 0.</summary>
    public virtual void EvaluateValues(Span<T> x, Span<T> rows) => Evaluate(x, default, rows);

    /// <summary>Tells equations that differ from path to path which one a lane now follows.</summary>
    public virtual void Begin(int lane, long path)
    {
    }
}
