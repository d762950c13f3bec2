namespace Radii.Geometry;

/// <summary>
/// Square equations for a singular point of g1 near given heights y₀, where the Lagrange equations have no isolated root.
/// With c the conjugate of y₀ they are grad g1 = σ·c and c·(y − y₀) = 0, in y and σ. A node of g1 is a simple root with σ = 0.
/// </summary>
internal sealed class CubicGradient(HeightForms forms, Complex[] near) : IEquations
{
    public int Size => near.Length + 1;

    public bool IsReal => false;

    public Evaluator<T> Bind<T>(int bits)
        where T : struct, IComplex<T> => new Bound<T>(forms, near, bits);

    private sealed class Bound<T>(HeightForms forms, Complex[] near, int bits) : Evaluator<T>
        where T : struct, IComplex<T>
    {
        private readonly T[][] inverse = [.. forms.Inverse.Select(row => Array.ConvertAll(row, entry => T.From(entry, bits)))];
        private readonly T[] lengths = Array.ConvertAll(forms.Lengths, entry => T.From(entry, bits));
        private readonly T[] image = Array.ConvertAll(forms.Image, entry => T.From(entry, bits));
        private readonly T[] start = Array.ConvertAll(near, height => T.From(height, bits));
        private readonly T[] normal = Array.ConvertAll(near, height => T.From(Complex.Conjugate(height), bits));

        /// <summary>In the letters of the <see cref="HeightForms"/>, the gradient of 2·g1 is z + 2·(d·t − y)∘t.</summary>
        public override void Evaluate(Span<T> x, in T time, Span<T> rows)
        {
            int n = near.Length;
            T[] y = [.. x[..n]];
            T[] t = Array.ConvertAll(inverse, row => Dot(row, y));
            T q = Dot(y, t), along = Dot(lengths, t);
            T[] w = [.. y.Select((height, i) => (q * lengths[i]) - (height * height))];
            rows.Clear();
            Span<T> chart = rows[(n * (n + 3))..];
            for (int i = 0; i < n; i++)
            {
                Span<T> row = rows[(i * (n + 3))..];
                for (int j = 0; j < n; j++)
                {
                    row[j] = Twice((image[i] * t[j]) + (image[j] * t[i]) + (inverse[i][j] * (along - y[i] - y[j])));
                }

                row[i] -= Twice(t[i]);
                row[n] = -normal[i];
                row[n + 1] = Dot(inverse[i], w) + Twice((along - y[i]) * t[i]) - (x[n] * normal[i]);
                chart[i] = normal[i];
                chart[n + 1] += normal[i] * (y[i] - start[i]);
            }
        }

        private static T Twice(T value) => value + value;

        private static T Dot(T[] left, T[] right) => left.Zip(right, (a, b) => a * b).Aggregate((a, b) => a + b);
    }
}
