namespace Radii.Algebra;

/// <summary>The quotient ring of a reduced basis over Q, exactly.</summary>
internal sealed class RationalQuotient(Staircase staircase, RationalVector[] tails, RationalVector?[] border, ComputeOptions options)
    : Quotient<RationalVector>(staircase, border, options.CancellationToken)
{
    public override RationalVector One => new([1, .. new BigInteger[Staircase.Size - 1]], 1);

    public override RationalVector Multiply(RationalVector element, int variable)
    {
        var shifted = new BigInteger[Staircase.Size];
        List<(BigInteger, RationalVector)> terms = [(1, new(shifted, 1))];
        for (int i = 0; i < shifted.Length; i++)
        {
            int code = Staircase.Times(i, variable);
            if (code >= 0)
            {
                shifted[code] = element.Numerators[i];
            }
            else if (!IsZero(element, i))
            {
                terms.Add((element.Numerators[i], Border(~code)));
            }
        }

        RationalVector sum = RationalVector.Combine(shifted.Length, terms, options);
        return (sum with { Denominator = BigMath.Multiply(sum.Denominator, element.Denominator) }).Cancelled();
    }

    protected override RationalVector OfLead(int index) =>
        tails[index] with { Numerators = Array.ConvertAll(tails[index].Numerators, BigInteger.Negate) };

    protected override bool IsZero(RationalVector element, int index) => element.Numerators[index].IsZero;
}
