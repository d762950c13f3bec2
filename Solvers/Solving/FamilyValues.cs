using System.Collections.Concurrent;

namespace Radii.Solvers;

/// <summary>Evaluates at the points of one family, and keeps the exact work that they share. Safe for many threads.</summary>
/// <param name="family">The family.</param>
/// <param name="minimals">Minimal polynomials met so far, in this family or another, whose roots need no second isolation.</param>
internal sealed class FamilyValues(SolutionFamily family, ConcurrentDictionary<Polynomial, ConjugateRoots> minimals)
{
    // The most word operations spent on the minimal polynomial of one coordinate: some tens of milliseconds.
    private const long RecognitionBudget = 100_000_000;

    private const int MostPrimes = 1_000_000;

    private static readonly PolynomialRing Line = new(["x"]);

    private readonly HornerScheme denominator = new(family.Denominator);
    private readonly HornerScheme[] numerators = Array.ConvertAll(family.Numerators, numerator => new HornerScheme(numerator));
    private readonly Partition?[] zeroCoordinates = new Partition?[family.Numerators.Length];
    private readonly ConjugateRoots?[] recognized = new ConjugateRoots?[family.Numerators.Length];
    private readonly bool[] examined = new bool[family.Numerators.Length];
    private readonly ConcurrentDictionary<Polynomial, Partition> zeros = new();
    private readonly ConcurrentDictionary<Tuple<Polynomial, Polynomial>, ConjugateRoots[]> values = new();

    public int Multiplicity => family.Multiplicity;

    /// <inheritdoc cref="SolutionPoint.Enclose"/>
    public ComplexBall[] Coordinates(IsolatedRoot root, int bits, CancellationToken cancellationToken)
    {
        var box = new ComplexBall[numerators.Length];
        bool[] done = new bool[box.Length];
        for (int extra = (family.Denominator.Degree > 0 ? root.LostBits : 0) + 48; done.Contains(false); extra += 64 + (extra / 2))
        {
            ComplexBall t = root.Enclose(bits + extra, cancellationToken), bottom = denominator.At(t, bits + extra, cancellationToken).WithPrecision(bits + 32);
            for (int i = 0; i < box.Length; i++)
            {
                if (!done[i])
                {
                    box[i] = numerators[i].At(t, bits + extra, cancellationToken).WithPrecision(bits + 32) / bottom;
                    if (!box[i].ExcludesZero && (zeroCoordinates[i] ??= Divide(family.Numerators[i], cancellationToken)).Holds(root, cancellationToken))
                    {
                        box[i] = default;
                    }

                    done[i] = box[i].IsFinite && box[i].Accuracy >= bits;
                }
            }
        }

        return box;
    }

    public AlgebraicNumber CoordinateAt(int coordinate, Rational root) => family.Numerators[coordinate].Evaluate(root) / family.Denominator.Evaluate(root);

    /// <summary>The values of a coordinate, if they are cheap to find and may have closed forms, or real or imaginary ones among them.</summary>
    public ConjugateRoots? CoordinateConjugates(int coordinate, ComputeOptions options)
    {
        lock (recognized)
        {
            if (!examined[coordinate] && family.IsIrreducible && MayBeSpecial(coordinate, options.CancellationToken))
            {
                long degree = family.Polynomial.Degree, mostPrimes = RecognitionBudget / (50_000 + (degree * degree * degree));
                IntegerPolynomial? vanishing = numerators.Length == 1
                    ? family.Polynomial
                    : ValuePolynomial.Of(family, family.Numerators[coordinate], family.Denominator, mostPrimes, options with { Threads = 1 });
                recognized[coordinate] = vanishing is null ? null : Minimal(vanishing, options.CancellationToken);
            }

            examined[coordinate] = true;
            return recognized[coordinate];
        }
    }

    public bool Vanishes(Polynomial polynomial, IsolatedRoot root, CancellationToken cancellationToken) => zeros
        .GetOrAdd(polynomial, p => Divide(family.Substitute(p.Primitive(), p.Degree, cancellationToken), cancellationToken)).Holds(root, cancellationToken);

    /// <summary>The values of a fraction at the points where its denominator is not zero.</summary>
    public ConjugateRoots[] Values(Polynomial top, Polynomial bottom, ComputeOptions options) => values.GetOrAdd(new(top, bottom), _ =>
    {
        BigInteger scale = Rational.CommonDenominator(top.Coefficients.Concat(bottom.Coefficients));
        int degree = Math.Max(top.Degree, bottom.Degree);
        IntegerPolynomial divisor = family.Substitute(bottom * scale, degree, options.CancellationToken);
        SolutionFamily defined = family with { Polynomial = Divide(divisor, options.CancellationToken).Others.Polynomial };
        IntegerPolynomial vanishing = ValuePolynomial.Of(defined, family.Substitute(top * scale, degree, options.CancellationToken), divisor, MostPrimes, options)
            ?? throw new LimitException($"the exact value needs more than {MostPrimes} primes");
        return family.IsIrreducible ? [Minimal(vanishing, options.CancellationToken)] : ConjugateRoots.Of(vanishing, options);
    });

    /// <summary>Over an irreducible polynomial, that of the values is a power of their minimal polynomial.</summary>
    private ConjugateRoots Minimal(IntegerPolynomial power, CancellationToken cancellationToken)
    {
        IntegerPolynomial minimal = power.SquareFreePart(cancellationToken);
        return minimals.GetOrAdd(minimal.ToPolynomial(Line, 0), _ => new(minimal));
    }

    /// <summary>A coordinate that generates the whole field is real only at real roots, and imaginary only if its polynomial is even.</summary>
    private bool MayBeSpecial(int coordinate, CancellationToken cancellationToken)
    {
        int degree = family.Polynomial.Degree;
        if (degree <= RadicalRoots.MaxDegree && int.IsPow2(degree))
        {
            return true;
        }

        return (long)degree * degree * degree * 20 < RecognitionBudget
            && (family with { Numerators = [family.Numerators[coordinate]] }).Reduce(int.MaxValue)?.CharacteristicPolynomial(0, cancellationToken) is { } image
            && (!image.IsSquareFree(cancellationToken) || image[degree - 1] == 0);
    }

    private Partition Divide(IntegerPolynomial value, CancellationToken cancellationToken)
    {
        IntegerPolynomial common = IntegerPolynomial.Gcd(family.Polynomial, value, cancellationToken);
        return new(new(common), new(family.Polynomial / common));
    }

    /// <summary>The factor of the family's polynomial at whose roots some value is zero, and its cofactor.</summary>
    private sealed record Partition(HornerScheme Zeros, HornerScheme Others)
    {
        /// <summary>Exactly one of the two factors vanishes at a root, so the other shows itself at some precision.</summary>
        public bool Holds(IsolatedRoot root, CancellationToken cancellationToken) => ConjugateRoots.Survivor<HornerScheme>([Zeros, Others], bits =>
            factor => !factor.At(root.Enclose(bits + root.LostBits, cancellationToken), bits + root.LostBits, cancellationToken).ExcludesZero) == Zeros;
    }
}
