namespace Radii.Geometry;

/// <summary>
/// The step d that minimises |M·d − pull|²/2 − force·d[last], where the changes of the first unknowns, the weights, sum
/// to zero. M is factored as Q·R, since MᵀM would lose its small eigenvalues to rounding.
/// </summary>
/// <param name="upper">R, without the row and the column of the balancing weight.</param>
/// <param name="projected">Qᵀ·pull.</param>
/// <param name="weights">The number of weights.</param>
/// <param name="balancing">The weight that makes up for the changes of the others.</param>
internal sealed class NewtonSystem(double[][] upper, double[] projected, int weights, int balancing)
{
    /// <summary>Factors M by the modified method of Gram and Schmidt, and destroys its arguments.</summary>
    public static NewtonSystem Factor(double[][] columns, double[] pull, int weights, int balancing)
    {
        double[] balance = columns[balancing];
        columns = [.. columns.Where((_, i) => i != balancing)];
        for (int i = 0; i < weights - 1; i++)
        {
            Doubles.AddMultiple(columns[i], -1, balance);
        }

        double[][] upper = Doubles.Zeros<double>(columns.Length, columns.Length);
        double[] projected = new double[columns.Length];
        for (int i = 0; i < columns.Length; i++)
        {
            double[] column = columns[i];
            double length = upper[i][i] = Math.Sqrt(Doubles.Dot(column, column));
            for (int later = i + 1; later < columns.Length; later++)
            {
                upper[i][later] = Remove(columns[later], column, length);
            }

            projected[i] = Remove(pull, column, length);
        }

        return new(upper, projected, weights, balancing);
    }

    /// <summary>The length of the step in the norm of the Hessian.</summary>
    public double Decrement(double force)
    {
        double[] right = RightSide(force);
        return Math.Sqrt(Doubles.Dot(right, right));
    }

    public double[] Step(double force)
    {
        double[] step = RightSide(force);
        for (int i = step.Length - 1; i >= 0; i--)
        {
            step[i] = (step[i] - Doubles.Dot(step.AsSpan(i + 1), upper[i].AsSpan(i + 1))) / upper[i][i];
        }

        return [.. step.AsSpan(0, balancing), -step.Take(weights - 1).Sum(), .. step.AsSpan(balancing)];
    }

    /// <summary>Takes from a vector its part along a column, and gives the signed length of that part.</summary>
    private static double Remove(double[] vector, double[] column, double length)
    {
        double part = Doubles.Dot(column, vector) / length;
        Doubles.AddMultiple(vector, -part / length, column);
        return part;
    }

    private double[] RightSide(double force)
    {
        double[] right = [.. projected];
        right[^1] += force / upper[^1][^1];
        return right;
    }
}
