namespace Radii.Algebra;

/// <summary>
/// The field Q(θ) that some <see cref="Radical"/> numbers generate, with the value of θ. It turns their polynomials into
/// polynomials over Q with θ as one more variable, and back.
/// </summary>
internal sealed class GeneratedField
{
    /// <summary>The name of θ. It has a space, so no variable of an input has it.</summary>
    public const string Root = "the root";

    private const int MaxDegree = 32;

    private readonly Radical[] powers;

    // The inverse of the matrix of the means of the conjugates of θ^(i + j).
    private readonly Matrix<Rational> dual;

    private GeneratedField(Radical generator, Radical[] powers, Matrix<Rational> dual)
    {
        Generator = generator;
        this.powers = powers;
        this.dual = dual;
    }

    /// <summary>The number θ.</summary>
    public Radical Generator { get; }

    /// <summary>The dimension over Q.</summary>
    public int Degree => powers.Length;

    /// <summary>The smallest field that holds some numbers.</summary>
    /// <exception cref="LimitException">Its degree is too high.</exception>
    public static GeneratedField Of(IEnumerable<Radical> numbers, CancellationToken cancellationToken)
    {
        GeneratedField field = Of(Radical.Zero, cancellationToken);

        // Short numbers come first, since they give a short θ, and the long ones are then often in the field.
        foreach (Radical number in numbers.Where(x => x.AsRational is null).OrderBy(x => x.Bits))
        {
            // All but finitely many θ + k·x generate both. One that generates x also generates θ.
            Radical before = field.Generator;
            for (int k = 1; field.Coordinates(number) is null; k++)
            {
                field = Of(before + (k * Shortened(number)), cancellationToken);
            }
        }

        return field;
    }

    /// <summary>The smallest field that holds the coefficients of some polynomials.</summary>
    public static GeneratedField Of(IEnumerable<Polynomial<Radical>> polynomials, CancellationToken cancellationToken) =>
        Of(polynomials.SelectMany(IrrationalCoefficients), cancellationToken);

    /// <summary>The coefficients, unless all are rational.</summary>
    public static IEnumerable<Radical> IrrationalCoefficients(Polynomial<Radical> polynomial) =>
        polynomial.IsOverPrimeField ? [] : polynomial.ToTermList().Coefficients;

    /// <summary>The monic minimal polynomial of θ, in a ring that has <see cref="Root"/>.</summary>
    public Polynomial MinimalPolynomial(PolynomialRing ring) => ring.Variable(Root).Pow(Degree) - Lift(powers[^1] * Generator, ring);

    /// <summary>A polynomial over this field, in a ring that has its variables and <see cref="Root"/>.</summary>
    public Polynomial Lift(Polynomial<Radical> polynomial, PolynomialRing ring) => polynomial.IsOverPrimeField
        ? polynomial.Shape.In(ring)
        : ring.Sum(polynomial.Shape.Terms.Select((term, k) => Lift(polynomial.Coefficient(k), ring) * term.Monomial.In(ring)));

    /// <summary>The same for each entry of a matrix.</summary>
    public Polynomial[][] Lift(Polynomial<Radical>[][] rows, PolynomialRing ring) =>
        Array.ConvertAll(rows, row => Array.ConvertAll(row, entry => Lift(entry, ring)));

    /// <summary>The polynomial with the value of θ for <see cref="Root"/>.</summary>
    public Polynomial<Radical> Evaluate(Polynomial lifted, PolynomialRing<Radical> ring)
    {
        Polynomial reduced = Reduce(lifted);
        return ring.Sum(reduced.CoefficientsIn(reduced.Ring.Require(Root)).Select(part => ring.From(part.Value) * powers[part.Key[0]]));
    }

    /// <summary>The remainder by the minimal polynomial.</summary>
    public Polynomial Reduce(Polynomial lifted) =>
        lifted.DegreeIn(lifted.Ring.Require(Root)) < Degree ? lifted : lifted.DivRem(MinimalPolynomial(lifted.Ring)).Remainder;

    /// <summary>The field of one number, whose degree is a power of 2.</summary>
    private static GeneratedField Of(Radical generator, CancellationToken cancellationToken)
    {
        List<Radical> powers = [Radical.One];
        for (int degree = 1; degree <= MaxDegree; degree *= 2)
        {
            while (powers.Count < 2 * degree)
            {
                cancellationToken.ThrowIfCancellationRequested();
                powers.Add(powers[^1] * generator);
            }

            // The trace form of a field is regular, so the true degree passes this test.
            Matrix<Rational> form = Matrices.Create(RationalField.Instance, degree, degree, (i, j) => powers[i + j].MeanOfConjugates);
            if (!form.Determinant(cancellationToken).IsZero)
            {
                var field = new GeneratedField(generator, [.. powers.Take(degree)], form.Inverse(cancellationToken));
                if (field.Coordinates(powers[degree]) is not null)
                {
                    return field;
                }
            }
        }

        throw new LimitException($"the square roots generate a field of a degree above the limit of {MaxDegree}");
    }

    /// <summary>A number that generates the same field, with no rational part and no denominator.</summary>
    private static Radical Shortened(Radical number)
    {
        Radical rest = number - number.MeanOfConjugates;
        return rest * (Rational)rest.Denominator;
    }

    private Polynomial Lift(Radical number, PolynomialRing ring) =>
        ring.Sum(Coordinates(number)!.Select((coordinate, k) => coordinate * ring.Variable(Root).Pow(k)));

    /// <summary>A number in the powers of θ; null if it is not in the field. Traces give them, and they are checked.</summary>
    private Rational[]? Coordinates(Radical number)
    {
        Rational[] traces = Array.ConvertAll(powers, power => (power * number).MeanOfConjugates);
        Rational[] coordinates = [.. Enumerable.Range(0, Degree).Select(k => ExactVectors.Dot([.. dual.Row(k)], traces))];
        return ExactVectors.Dot(Array.ConvertAll(coordinates, x => (Radical)x), powers) == number ? coordinates : null;
    }
}
