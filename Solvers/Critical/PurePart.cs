namespace Radii.Solvers;

/// <summary>Equations whose complex solutions have the same codimension at every point.</summary>
internal sealed record PurePart(PolynomialSystem Equations, int Codimension)
{
    public bool IsFinite => Codimension == Equations.Ring.Variables.Length;

    /// <summary>Each choice of as many equations as the codimension.</summary>
    public IEnumerable<Polynomial[]> Selections() =>
        Choices(Equations.Polynomials.Length).Select(rows => Array.ConvertAll(rows, row => Equations.Polynomials[row]));

    /// <summary>Each choice of as many numbers below a bound as the codimension, in lexicographic order.</summary>
    public IEnumerable<int[]> Choices(int bound)
    {
        IEnumerable<int[]> choices = [[]];
        for (int size = 0; size < Codimension; size++)
        {
            // Room is left for the numbers that are still to come.
            int end = bound - (Codimension - size - 1);
            choices = choices.SelectMany(chosen =>
                Enumerable.Range(0, end).Skip(chosen.Length == 0 ? 0 : chosen[^1] + 1).Select(next => (int[])[.. chosen, next]));
        }

        return choices;
    }
}
