namespace Radii.Solvers;

/// <summary>Tells the kind of a real critical point, at which the constraints are smooth, from the Hessian along them.</summary>
internal static class HessianTest
{
    /// <param name="hessian">Polynomials whose values at the point are the Hessian.</param>
    /// <param name="point">The point.</param>
    /// <param name="critical">The ideal of which it is a solution. It is a simple one exactly if the Hessian is regular.</param>
    /// <param name="options">How to compute.</param>
    public static CriticalPointKind Kind(Polynomial[][] hessian, Solution point, Ideal critical, ComputeOptions options)
    {
        for (int bits = Ball.LeastPrecision; ; bits = Precisions.Doubled(bits))
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            ComplexBall[] box = point.Enclose(bits, options.CancellationToken);
            Ball[][] form = Array.ConvertAll(hessian, row => Array.ConvertAll(row, entry => entry.Enclose(box).Re));
            if (Inertia.Sign(form) is { } sign)
            {
                return sign > 0 ? CriticalPointKind.Minimum : sign < 0 ? CriticalPointKind.Maximum : CriticalPointKind.Saddle;
            }

            if (point.Multiplicity > 1)
            {
                return IsIndefinite(hessian, point, critical, options) ? CriticalPointKind.Saddle : CriticalPointKind.Degenerate;
            }
        }
    }

    /// <summary>Symmetric elimination with exact signs. Normal forms keep the entries small, and do not change their values.</summary>
    private static bool IsIndefinite(Polynomial[][] form, Solution point, Ideal critical, ComputeOptions options)
    {
        for (int previous = 0; ;)
        {
            int[] places = [.. Enumerable.Range(0, form.Length)];
            int k = Array.FindIndex(places, i => !point.Satisfies(form[i][i], options));
            if (k < 0)
            {
                // A semidefinite matrix with a zero diagonal is zero.
                return form.Any(row => row.Any(entry => !point.Satisfies(entry, options)));
            }

            int sign = point.Sign(form[k][k], options);
            if (sign * previous < 0)
            {
                return true;
            }

            // The Schur complement, times the absolute value of the pivot.
            Polynomial Entry(int i, int j) => critical.NormalForm(((form[k][k] * form[i][j]) - (form[i][k] * form[k][j])) * sign, options);
            int[] others = Array.FindAll(places, i => i != k);
            form = Array.ConvertAll(others, i => Array.ConvertAll(others, j => Entry(i, j)));
            previous = sign;
        }
    }
}
