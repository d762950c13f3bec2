namespace Radii.Solvers;

/// <summary>The signs of the eigenvalues of a symmetric matrix of balls.</summary>
internal static class Inertia
{
    /// <summary>
    /// 1 if the matrix is positive definite, −1 if it is negative definite, 0 if it has eigenvalues of both signs, and null
    /// if the balls do not decide. Narrow enough balls about a regular matrix always do. The matrix is overwritten.
    /// </summary>
    public static int? Sign(Ball[][] form)
    {
        // Symmetric elimination keeps the inertia (Sylvester), so the pivots have the signs of the eigenvalues.
        List<int> left = [.. Enumerable.Range(0, form.Length)];
        int sign = 0;
        while (left.Count > 0)
        {
            int k = left.MaxBy(i => form[i][i].AbsLower);
            int next = form[k][k].Sign;
            if (next * sign < 0 || HasNegativeMinor(form, left))
            {
                return 0;
            }

            if (next == 0)
            {
                return null;
            }

            sign = next;
            left.Remove(k);
            foreach (int i in left)
            {
                Ball factor = form[i][k] / form[k][k];
                left.ForEach(j => form[i][j] -= factor * form[k][j]);
            }
        }

        return sign < 0 ? -1 : 1;
    }

    /// <summary>Whether the form is certainly indefinite on the plane of two of some coordinates, even if no pivot has a sign.</summary>
    private static bool HasNegativeMinor(Ball[][] form, List<int> places) =>
        places.Exists(i => places.Exists(j => j < i && ((form[i][i] * form[j][j]) - form[i][j].Square()).Sign < 0));
}
