namespace Radii.Algebra;

/// <summary>
/// The coefficients of a script's ring. Parameters are further variables of one polynomial ring, and so is the
/// reciprocal of each polynomial in them that the script divides by. Denominators are cleared once the system is chosen.
/// </summary>
internal sealed class ScriptField
{
    private readonly List<Polynomial> divisors = [];
    private readonly List<Polynomial> provisos = [];
    private readonly Expansion expansion;

    /// <param name="unknowns">The ring as it would be without parameters.</param>
    /// <param name="parameters">The parameters.</param>
    /// <param name="reciprocals">For how many divisors there is room.</param>
    /// <param name="expansion">The budget.</param>
    public ScriptField(PolynomialRing unknowns, List<string> parameters, int reciprocals, Expansion expansion)
    {
        (Unknowns, Parameters, this.expansion) = (unknowns, parameters, expansion);
        IEnumerable<string> hidden = Enumerable.Range(1, reciprocals).Select(k => $"1/{k}");
        Ring = parameters.Count == 0 ? unknowns : new([.. unknowns.Variables, .. parameters, .. hidden], unknowns.Characteristic);
    }

    /// <summary>The ring in which the script's polynomials are held.</summary>
    public PolynomialRing Ring { get; }

    /// <summary>The variables and the order that the script declared.</summary>
    public PolynomialRing Unknowns { get; }

    public List<string> Parameters { get; }

    public AdjoinedRoot? Root { get; private set; }

    /// <summary>Whether equal polynomials are held alike: there is no reciprocal and no minimal polynomial.</summary>
    public bool IsCanonical => divisors.Count == 0 && Root is null;

    public bool HasReciprocals => divisors.Count > 0;

    /// <summary>Polynomials in the parameters that must not vanish, if the ideals computed so far are to be right.</summary>
    public IReadOnlyList<Polynomial> Provisos => provisos;

    private int FirstReciprocal => Unknowns.Variables.Length + Parameters.Count;

    /// <summary>Whether a polynomial has none of the ring's variables, and so is one of Singular's numbers.</summary>
    public bool IsNumber(Polynomial value) => Enumerable.Range(0, Unknowns.Variables.Length).All(i => value.DegreeIn(i) <= 0);

    public void SetMinimalPolynomial(Polynomial value, Place place) => Root = Parameters is [var name] && Root is null
        ? InputSymbols.MinimalPolynomial(name, Cleared(value, place), place)
        : throw place.Fault("Singular's 'minpoly' needs a ring with one parameter, and is set once");

    public void Assume(IEnumerable<Polynomial> nonZero) => provisos.AddRange([.. nonZero.Select(polynomial => polynomial.In(Ring)).Except(provisos)]);

    /// <summary>The reciprocal of a number.</summary>
    public Polynomial Invert(Polynomial number, Place place)
    {
        Polynomial cleared = Cleared(number, place);
        if (cleared.IsZero || (Root is not null && cleared.TryDivide(Root.Relation, expansion.CancellationToken) is not null))
        {
            throw place.Fault("division by zero");
        }

        if (number.IsConstant)
        {
            return Ring.One / number.ConstantTerm;
        }

        Polynomial monic = number.Monic();
        if (!divisors.Contains(monic))
        {
            int room = Ring.Variables.Length - FirstReciprocal;
            divisors.Add(divisors.Count < room ? monic : throw place.Limit($"the script divides by more than the limit of {room} different polynomials in its parameters"));
        }

        return Ring.Variable(FirstReciprocal + divisors.IndexOf(monic)) / number.LeadingCoefficient;
    }

    /// <summary>The system of some polynomials, with the condition that no divisor in them and no proviso vanishes.</summary>
    public EquationSystem System(IEnumerable<Polynomial> polynomials, Place place)
    {
        if (Parameters.Count == 0)
        {
            return new(new PolynomialSystem(Ring, polynomials));
        }

        var ring = new PolynomialRing(Ring.Variables[..FirstReciprocal], Ring.Characteristic);
        List<Polynomial> given = [.. polynomials], used = [];
        for (int k = divisors.Count - 1; k >= 0; k--)
        {
            if (given.Concat(used).Any(polynomial => polynomial.DegreeIn(FirstReciprocal + k) > 0))
            {
                used.Insert(0, divisors[k]);
            }
        }

        return new(
            ring,
            Root is null ? Parameters : [],
            Root is null ? [] : [Root.In(ring)],
            given.Select(polynomial => Cleared(polynomial, place).In(ring)),
            used.Concat(provisos).Select(nonZero => new Condition(Cleared(nonZero, place).In(ring), ConditionKind.NonZero)),
            Unknowns.Order);
    }

    /// <summary>The polynomial times the least powers of the divisors that leave no reciprocal. A divisor holds only earlier reciprocals.</summary>
    private Polynomial Cleared(Polynomial value, Place place)
    {
        for (int k = divisors.Count - 1; k >= 0; k--)
        {
            int variable = FirstReciprocal + k, degree = value.DegreeIn(variable);
            if (degree <= 0)
            {
                continue;
            }

            var byPower = new Dictionary<int, PolynomialBuilder>();
            for (int term = 0; term < value.TermCount; term++)
            {
                int[] exponents = value.Exponents(term).ToArray();
                int missing = degree - exponents[variable];
                exponents[variable] = 0;
                byPower.TryAdd(missing, new(Ring));
                byPower[missing].Add(value.Coefficient(term), exponents);
            }

            Polynomial divisor = divisors[k];
            value = Ring.Sum(byPower.Select(part => expansion.Multiply(part.Value.Build(), expansion.Power(divisor, part.Key, place), place)));
        }

        return value;
    }
}
