namespace Radii.Algebra;

/// <summary>
/// How one computation treats the coefficients of its rows. A row counts only up to a constant factor: here it is kept
/// monic, and over a field with parameters free of fractions. Not safe for many threads.
/// </summary>
internal class Coefficients<T>(Field<T> field, ComputeOptions options)
    where T : IFieldElement<T>
{
    public T One { get; } = field.One;

    public ComputeOptions Options => options;

    /// <summary>The products of terms so far: a measure of time that is the same in every run.</summary>
    public long Work { get; protected set; }

    public static Coefficients<T> For(Field<T> field, ComputeOptions options) => field is RationalFunctionField functions
        ? (Coefficients<T>)(object)new ParameterCoefficients(functions, options)
        : new(field, options);

    public virtual T Multiply(T left, T right)
    {
        Work++;
        return left * right;
    }

    public virtual T Add(T left, T right) => left + right;

    /// <summary>Factors u ≠ 0 and v with u·coefficient + v·lead = 0, for the first coefficient of a normalised row.</summary>
    public virtual (T ForRow, T ForReducer) Cancelling(T coefficient, T lead) => (One, -coefficient);

    /// <summary>Scales any elements of the field, in place, to ones that the other methods take.</summary>
    public virtual void Admit(T[] values)
    {
    }

    /// <summary>Scales a row in place. Returns the polynomial in the parameters that it was divided by, if any.</summary>
    public virtual Polynomial? Normalize(T[] values)
    {
        if (values[0] != One)
        {
            T inverse = One / values[0];
            for (int i = 0; i < values.Length; i++)
            {
                options.CancellationToken.ThrowIfCancellationRequested();
                values[i] *= inverse;
            }
        }

        return null;
    }

    /// <summary>About how many times dearer a product with this value is than one with a small number.</summary>
    public virtual long Size(T value) => 1;
}
