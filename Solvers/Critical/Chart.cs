namespace Radii.Solvers;

/// <summary>
/// A choice of c equations and c variables, for a part of codimension c. Where their <see cref="Minor"/> is not zero, the
/// part is smooth, these equations alone define it, and the other variables are coordinates on it.
/// </summary>
internal sealed class Chart(Polynomial objective, Polynomial[] equations, int[] bound, Polynomial minor)
{
    private Polynomial[][]? hessian;

    /// <summary>The determinant of the chosen equations' derivatives in the chosen variables.</summary>
    public Polynomial Minor => minor;

    /// <summary>The charts of a part, which cover its smooth points.</summary>
    public static List<Chart> All(Polynomial objective, PurePart part, ComputeOptions options)
    {
        List<Chart> charts = [];
        foreach (Polynomial[] equations in part.Selections())
        {
            ImmutableArray<Polynomial> minors = equations.Length == 0
                ? [objective.Ring.One]
                : PolynomialMatrix.MaximalMinors(PolynomialMatrix.Jacobian(equations), options.CancellationToken);
            IEnumerable<int[]> choices = part.Choices(objective.Ring.Variables.Length);
            charts.AddRange(choices.Zip(minors, (bound, minor) => new Chart(objective, equations, bound, minor)));
        }

        return charts.FindAll(chart => !chart.Minor.IsZero);
    }

    /// <summary>
    /// The second derivatives of the objective along the part. At a critical point the matrix is symmetric, and is the
    /// Hessian in the chart's coordinates times the square of <see cref="Minor"/>.
    /// </summary>
    public Polynomial[][] Hessian(ComputeOptions options)
    {
        if (hessian is null)
        {
            int[] free = [.. Enumerable.Range(0, objective.Ring.Variables.Length).Except(bound)];
            Polynomial[] slopes = Array.ConvertAll(free, variable => Along(variable, objective, options));
            hessian = Array.ConvertAll(free, variable => Array.ConvertAll(slopes, slope => Along(variable, slope, options)));
        }

        return hessian;
    }

    /// <summary>By Cramer's rule, <see cref="Minor"/> times the derivative in a free variable when the bound ones follow the equations.</summary>
    private Polynomial Along(int variable, Polynomial function, ComputeOptions options)
    {
        int[] columns = [.. bound, variable];
        Polynomial[][] rows = [.. equations.Append(function).Select(row => Array.ConvertAll(columns, row.Derivative))];
        return PolynomialMatrix.Determinant(rows, options.CancellationToken);
    }
}
