namespace Radii.Tests;

public class PencilDeterminantTests
{
    [Property(MaxTest = 40)]
    public void The_determinant_is_that_of_the_expansion(int seed)
    {
        var random = new Random(seed);
        PolynomialRing ring = Randoms.Ring(3);
        Polynomial Part() => random.Next(3) == 0 ? ring.Zero : random.Polynomial(ring, 3, 3, 1000).Substitute("x1", ring.Variable(1).Pow(2));
        int n = random.Next(1, 6);
        Polynomial[][] matrix = [.. Enumerable.Range(0, n).Select(_ => Enumerable.Range(0, n).Select(_ => Part() + (Part() * ring.Variable(0))).ToArray())];
        Assert.Equal(PolynomialMatrix.Determinant(matrix).Monic(), PencilDeterminant.Of(matrix, 0, ComputeOptions.Default).Monic());
    }

    [Property]
    public void The_greatest_assignment_is_the_best_permutation(int seed)
    {
        var random = new Random(seed);
        int n = random.Next(1, 7);
        long?[][] weights = [.. Enumerable.Range(0, n).Select(_ => Enumerable.Range(0, n).Select(_ => random.Next(3) == 0 ? (long?)null : random.Next(-9, 10)).ToArray())];
        long? Best(int row, int used) => row == n ? 0
            : Enumerable.Range(0, n).Where(column => ((used >> column) & 1) == 0).Max(column => weights[row][column] + Best(row + 1, used | (1 << column)));
        Assert.Equal(Best(0, 0), HungarianMethod.GreatestSum(weights));
    }

    [Property(MaxTest = 3)]
    public void The_resultant_of_products_of_lines_is_the_product_of_their_determinants(int seed)
    {
        var random = new Random(seed);
        PolynomialRing ring = Randoms.Ring(3);
        Polynomial[][] lines = [.. new[] { 6, 3, 4 }.Select(count => Enumerable.Range(0, count)
            .Select(_ => ring.Sum(ring.Variables.Select(x => random.Next(1, 50) * ring.Variable(x)))).ToArray())];
        Rational expected = (from a in lines[0] from b in lines[1] from c in lines[2] select PolynomialMatrix.Determinant(PolynomialMatrix.Jacobian(a, b, c)))
            .Aggregate(Rational.One, (product, determinant) => product * determinant.ConstantTerm);
        Polynomial[][] matrix = TernaryResultant.Matrix([.. lines.Select(factors => factors.Aggregate((a, b) => a * b))], default);
        Assert.Equal(expected.Abs(), Matrices.Create(RationalField.Instance, 30, 30, (i, j) => matrix[i][j].ConstantTerm).Determinant().Abs());
    }
}
