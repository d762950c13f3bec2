using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Solvers;

/// <summary>One solution of a system, in a certified box. It can be refined, and polynomials can be evaluated at it exactly.</summary>
[JsonConverter(typeof(JsonObjectConverter<Solution>))]
public sealed class Solution : IJsonObject
{
    // A part may fall this many bits short of its coordinate's accuracy and still give all the digits.
    private const int SpareBits = 8;

    private readonly PolynomialRing ring;
    private readonly SolutionPoint point;

    private Solution(PolynomialRing ring, SolutionPoint point, int digits, ImmutableArray<CertifiedComplex> coordinates)
    {
        this.ring = ring;
        this.point = point;
        Digits = digits;
        Coordinates = coordinates;
    }

    /// <summary>Whether every coordinate is real. It is decided exactly, either way.</summary>
    public bool IsReal => point.IsReal;

    /// <summary>The dimension of the local ring: 1 for a simple solution.</summary>
    public int Multiplicity => point.Multiplicity;

    /// <summary>The box, in the order of the ring's variables.</summary>
    public ImmutableArray<CertifiedComplex> Coordinates { get; }

    /// <summary>The significant digits of the coordinates.</summary>
    public int Digits { get; }

    /// <summary>The coordinate of a variable.</summary>
    /// <exception cref="InputException">The system has no such variable.</exception>
    public CertifiedComplex this[string variable] => Coordinates[ring.Require(variable)];

    /// <summary>The same solution with another number of significant digits.</summary>
    public Solution Refine(int digits, ComputeOptions? options = null)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(digits, 1);
        return At(ring, point, digits, options ?? ComputeOptions.Default);
    }

    /// <summary>Whether a polynomial in the system's variables is exactly zero here.</summary>
    public bool Satisfies(Polynomial polynomial, ComputeOptions? options = null)
    {
        (polynomial, options) = (polynomial.In(ring), options ?? ComputeOptions.Default);
        ComplexBall value = polynomial.Enclose(point.Enclose(Ball.BitsFor(Digits), options));
        return value.IsZero || (!value.ExcludesZero && point.Exact(options).Satisfies(polynomial, options));
    }

    /// <summary>The exact sign of a polynomial at a real solution: −1, 0 or 1.</summary>
    /// <exception cref="InvalidOperationException">The solution is not real.</exception>
    public int Sign(Polynomial polynomial, ComputeOptions? options = null)
    {
        if (!IsReal)
        {
            throw new InvalidOperationException("Only a real solution gives a polynomial a sign.");
        }

        (polynomial, options) = (polynomial.In(ring), options ?? ComputeOptions.Default);
        if (Satisfies(polynomial, options))
        {
            return 0;
        }

        // The value is not zero, so a narrow enough enclosure has its sign.
        for (int bits = Ball.BitsFor(Digits); ; bits = checked(2 * bits))
        {
            int sign = polynomial.Enclose(point.Enclose(bits, options)).Re.Sign;
            if (sign != 0)
            {
                return sign;
            }
        }
    }

    /// <summary>The exact value of a polynomial. Its cost grows quickly with the degree of the solution over Q.</summary>
    public AlgebraicNumber Evaluate(Polynomial polynomial, ComputeOptions? options = null) => Evaluate(polynomial, ring.One, options);

    /// <summary>The exact value of a quotient of polynomials.</summary>
    /// <exception cref="DivideByZeroException">The denominator is zero here.</exception>
    public AlgebraicNumber Evaluate(Polynomial numerator, Polynomial denominator, ComputeOptions? options = null)
    {
        options ??= ComputeOptions.Default;
        return Satisfies(denominator, options)
            ? throw new DivideByZeroException("The denominator is zero at this solution.")
            : point.Exact(options).Evaluate(numerator.In(ring), denominator.In(ring), options);
    }

    /// <summary>The coordinates, as in <c>x = 1, y = sqrt(2) = 1.4142135623731</c>.</summary>
    public override string ToString() => string.Join(", ", ring.Variables.Zip(Coordinates, (name, value) => $"{name} = {value}"));

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json)
    {
        json.WriteBoolean("real", IsReal);
        json.WriteNumber("multiplicity", Multiplicity);
        json.WriteObjects("coordinates", Coordinates);
    }

    /// <summary>Encloses a point to some significant digits, with the closed forms that are cheap to find.</summary>
    internal static Solution At(PolynomialRing ring, SolutionPoint point, int digits, ComputeOptions options)
    {
        int bits = Ball.BitsFor(digits);
        ComplexBall[] box = point.Enclose(bits, options);
        var coordinates = new CertifiedComplex[box.Length];
        for (int i = 0; i < box.Length; i++)
        {
            if (point.Recognize(i, options) is { } number)
            {
                coordinates[i] = number.ToCertifiedComplex(digits, options);
                continue;
            }

            // A part that is small beside its coordinate needs more bits. One that may be zero is left as it is.
            for (int finer = 2 * bits; IsBlurred(box[i].Re, bits) || IsBlurred(box[i].Im, bits); finer *= 2)
            {
                box = point.Enclose(finer, options);
            }

            coordinates[i] = CertifiedComplex.From(box[i], digits, null);
        }

        return new(ring, point, digits, [.. coordinates]);
    }

    /// <inheritdoc cref="SolutionPoint.Enclose"/>
    internal ComplexBall[] Enclose(int bits, CancellationToken cancellationToken = default) => point.Enclose(bits, new() { CancellationToken = cancellationToken });

    private static bool IsBlurred(Ball part, int bits) => part.ExcludesZero && part.Accuracy < bits - SpareBits;
}
