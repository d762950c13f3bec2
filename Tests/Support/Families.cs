namespace Radii.Tests;

/// <summary>Classical families of square systems over Q.</summary>
internal static class Families
{
    public static PolynomialSystem Cyclic(int size)
    {
        PolynomialRing ring = Randoms.Ring(size);
        Polynomial Run(int first, int length) => Enumerable.Range(first, length).Aggregate(ring.One, (product, i) => product * ring.Variable(i % size));
        return new(ring, Enumerable.Range(1, size - 1).Select(length => ring.Sum(Enumerable.Range(0, size).Select(first => Run(first, length)))).Append(Run(0, size) - 1));
    }

    /// <summary>Morgan's economic model, with 2^(size − 2) roots.</summary>
    public static PolynomialSystem Eco(int size)
    {
        PolynomialRing ring = Randoms.Ring(size);
        Polynomial X(int i) => i == 0 ? ring.One : ring.Variable(i - 1);
        Polynomial Equation(int k) => (ring.Sum(Enumerable.Range(0, size - k).Select(i => X(i) * X(i + k))) * X(size)) - k;
        return new(ring, Enumerable.Range(1, size - 1).Select(Equation).Append(ring.Sum(Enumerable.Range(0, size).Select(X))));
    }

    /// <summary>Katsura's spin glass, with size + 1 unknowns and 2^size roots.</summary>
    public static PolynomialSystem Katsura(int size)
    {
        PolynomialRing ring = Randoms.Ring(size + 1);
        Polynomial X(int i) => Math.Abs(i) <= size ? ring.Variable(Math.Abs(i)) : ring.Zero;
        IEnumerable<int> all = Enumerable.Range(-size, (2 * size) + 1);
        return new(ring, Enumerable.Range(0, size).Select(k => ring.Sum(all.Select(i => X(i) * X(k - i))) - X(k)).Append(ring.Sum(all.Select(X)) - 1));
    }
}
