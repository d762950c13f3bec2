using static Radii.Algebra.ExactVectors;

namespace Radii.Geometry;

/// <summary>
/// The cylinder equations for the direction v = Σ tᵢ·pᵢ, where the pᵢ are the edges from the last vertex. Only the Gram
/// matrix G of the edges enters. With the heights y = G·t and wᵢ = v²·Gᵢᵢ − yᵢ², the axis point is half of Σ wᵢ·pᵢ′ for
/// the dual basis pᵢ′, whose Gram matrix is G⁻¹.
/// </summary>
/// <param name="Determinant">det G.</param>
/// <param name="Length">v² = t·y.</param>
/// <param name="Cubic">2·g1 = w·t.</param>
/// <param name="Quartic">4·det G·f = wᵀ·adj G·w.</param>
internal sealed record GramForms(Polynomial Determinant, Polynomial Length, Polynomial Cubic, Polynomial Quartic)
{
    public static GramForms Of(Polynomial[][] gram, Polynomial[] t, CancellationToken cancellationToken)
    {
        Polynomial[] heights = Array.ConvertAll(gram, row => Dot(row, t));
        Polynomial length = Dot(t, heights);
        Polynomial[] w = [.. heights.Select((y, i) => (length * gram[i][i]) - y.Pow(2, cancellationToken))];

        // The determinant of G with the border w is −wᵀ·adj G·w.
        Polynomial[][] bordered = [.. gram.Select((row, i) => (Polynomial[])[.. row, w[i]]), [.. w, length.Ring.Zero]];
        return new(PolynomialMatrix.Determinant(gram, cancellationToken), length, Dot(w, t), -PolynomialMatrix.Determinant(bordered, cancellationToken));
    }
}
