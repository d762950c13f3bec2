namespace Radii.Tests;

public class MatrixTests
{
    private static readonly RationalField Q = RationalField.Instance;

    [Fact]
    public void A_small_system_is_solved_and_written()
    {
        Matrix<Rational> a = Matrices.Of(Q, [1, 2], [3, 4]);
        Assert.Equal("[[-2, 1], [3/2, -1/2]]", a.Inverse().ToString());
        Assert.Equal<Rational>([-1, 1], a.Solve([1, 1])!);
        Assert.Null(Matrices.Of(Q, [1, 2], [2, 4]).Solve([1, 1]));
        Assert.Equal(a, (3 * a) - (a + a));
    }

    [Fact]
    public void Shapes_are_checked()
    {
        Matrix<Rational> wide = Matrices.Of(Q, [1, 2, 3], [4, 5, 6]);
        Assert.Throws<ArgumentException>(() => Matrices.Of(Q, [1, 2], [3]));
        Assert.Throws<ArgumentException>(() => wide * wide);
        Assert.Throws<ArgumentException>(() => wide + wide.Transpose());
        Assert.Throws<ArgumentException>(() => wide.Solve([1]));
        Assert.Throws<ArgumentException>(() => wide.FactorSemidefinite());
        Assert.Throws<InvalidOperationException>(() => wide.Determinant());
    }

    [Fact]
    public void An_elimination_is_cancelled_in_mid_run()
    {
        var random = new Random(1);
        Matrix<Rational> large = Matrices.Create(Q, 400, 400, (_, _) => random.Fraction());
        using var source = new CancellationTokenSource(TimeSpan.FromMilliseconds(50));
        Assert.ThrowsAny<OperationCanceledException>(() => large.Determinant(source.Token));
    }

    [Property]
    public void A_dual_basis_is_dual(int seed)
    {
        var random = new Random(seed);
        int n = random.Next(1, 6);
        BigInteger[][] basis = Square<BigInteger>(n, () => random.Next(-1, 3));
        Matrix<Rational> AsMatrix(BigInteger[][] rows) => Matrices.Create(Q, n, n, (i, j) => rows[i][j]);
        Rational volume = AsMatrix(basis).Determinant().Abs();
        (BigInteger[][] Dual, BigInteger Determinant)? found = Bareiss.DualBasis(basis);
        Assert.Equal(volume.IsZero ? null : volume.Numerator, found?.Determinant);
        if (found is var (dual, _))
        {
            Assert.Equal(volume * Matrices.Identity(Q, n), AsMatrix(dual) * AsMatrix(basis).Transpose());
        }
    }

    [Property(MaxTest = 5)]
    public void A_large_determinant_of_polynomials_agrees_with_its_values(int seed)
    {
        const int Size = 11;
        var random = new Random(seed);
        PolynomialRing ring = Randoms.Ring(1);
        Polynomial[][] rows = Square(Size, () => random.Polynomial(ring, 1, 1, 1));
        Rational point = random.Fraction();
        Assert.Equal(
            Matrices.Create(Q, Size, Size, (i, j) => rows[i][j].Evaluate(point)).Determinant(),
            PolynomialMatrix.Determinant(rows).Evaluate(point));
    }

    [Property(MaxTest = 100)]
    public void A_matrix_factors_exactly_if_no_principal_minor_is_negative(int seed)
    {
        var random = new Random(seed);
        int n = random.Next(1, 5);
        Matrix<Rational> root = Matrices.Create(Q, n, random.Next(n + 1), (_, _) => random.Next(-2, 3));
        Matrix<Rational> noise = Matrices.Create(Q, n, n, (_, _) => random.Next(12) == 0 ? -1 : 0);
        Matrix<Rational> a = (root * root.Transpose()) + noise + noise.Transpose();
        bool semidefinite = Enumerable.Range(1, (1 << n) - 1).All(subset =>
        {
            int[] kept = [.. Enumerable.Range(0, n).Where(i => (subset >> i & 1) == 1)];
            return Matrices.Create(Q, kept.Length, kept.Length, (i, j) => a[kept[i], kept[j]]).Determinant().Sign >= 0;
        });

        IReadOnlyList<(Rational Pivot, ImmutableArray<Rational> Column)>? terms = a.FactorSemidefinite();
        Assert.Equal(semidefinite, terms is not null);
        if (terms is not null)
        {
            Assert.Equal(a, Matrices.Create(Q, n, n, (i, j) => Q.Sum(terms.Select(term => term.Pivot * term.Column[i] * term.Column[j]))));
            Assert.Equal(a.Rank(), terms.Count);
            Assert.All(terms, term => Assert.True(term.Pivot > 0 && term.Column.All(entry => entry.Abs() <= 1)));
        }
    }

    private static T[][] Square<T>(int size, Func<T> draw) =>
        [.. Enumerable.Range(0, size).Select(_ => Enumerable.Range(0, size).Select(_ => draw()).ToArray())];
}
