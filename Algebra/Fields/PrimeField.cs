namespace Radii.Algebra;

/// <summary>The field GF(p) of the integers modulo a prime below 2^31.</summary>
public sealed class PrimeField : Field<PrimeFieldElement>
{
    /// <summary>Creates the field of a prime.</summary>
    /// <exception cref="InputException">The number is not prime.</exception>
    public PrimeField(int prime)
    {
        if (prime < 0 || !Modular.IsPrime((uint)prime))
        {
            throw new InputException(prime == 0
                ? "the prime field of characteristic 0 is the RationalField"
                : $"the characteristic must be 0 or a prime below 2^31, not {prime}");
        }

        Prime = (uint)prime;
    }

    /// <inheritdoc/>
    public override int Characteristic => (int)Prime;

    /// <inheritdoc/>
    public override string Name => $"GF({Prime})";

    internal uint Prime { get; }

    /// <inheritdoc/>
    public override PrimeFieldElement FromRational(Rational value) => new(Reduce(value), this);

    /// <inheritdoc/>
    public override Rational? AsRational(PrimeFieldElement value) => value.Value;

    /// <inheritdoc/>
    public override bool Contains(PrimeFieldElement value) => Equals(value?.Field);

    /// <inheritdoc/>
    public override string ToFactorString(PrimeFieldElement value) => value.ToString();

    /// <inheritdoc/>
    public override bool Equals(Field? other) => other is PrimeField field && field.Prime == Prime;

    /// <summary>The residue of a fraction, from 0 to p − 1.</summary>
    internal uint Reduce(Rational value) => Modular.TryReduce(value, Prime, out uint residue)
        ? residue
        : throw new InputException($"{value} divides by zero in characteristic {Prime}");
}
