namespace Radii.Algebra;

/// <summary>
/// The change of order of Faugère, Gianni, Lazard and Mora: the target ring's monomials are taken in rising order, and
/// the first linear relations among their normal forms are the new basis. The target may lack some variables.
/// </summary>
internal sealed class Fglm : IComparer<Fglm.Node>
{
    private readonly PolynomialRing target;
    private readonly List<Node> standard = [];
    private readonly List<Node> leads = [];

    // For each lead, the coefficient of each standard monomial in its polynomial.
    private readonly List<int[]> tails = [];

    private Fglm(ModularQuotient quotient, PolynomialRing target, ComputeOptions options)
    {
        this.target = target;
        uint prime = quotient.Prime;
        int size = quotient.Staircase.Size;
        int[] variables = [.. target.Variables.Select(quotient.Staircase.Ring.IndexOf)];
        List<uint[]> forms = [];
        List<PivotRow> pivots = [];
        var queue = new SortedSet<Node>(this) { new(new int[variables.Length], -1, -1) };
        while (queue.Min is { } node)
        {
            options.Report("changing the order", standard.Count, size);
            queue.Remove(node);
            if (leads.Exists(lead => Division.Divides(lead.Exponents, node.Exponents)))
            {
                continue;
            }

            // After the normal form, a row records which standard monomials have been added to it.
            uint[] form = node.Parent < 0 ? quotient.One : quotient.Multiply(forms[node.Parent], node.Variable), row = [.. form, .. new uint[standard.Count], 1];
            pivots.ForEach(pivot => pivot.Eliminate(row, prime));
            if (row.AsSpan(0, size).ContainsAnyExcept(0u))
            {
                pivots.Add(PivotRow.From(row, prime, standard.Count));
                for (int i = 0; i < variables.Length; i++)
                {
                    int[] product = [.. node.Exponents];
                    product[i]++;
                    queue.Add(new(product, standard.Count, variables[i]));
                }

                standard.Add(node);
                forms.Add(form);
                continue;
            }

            leads.Add(node);
            tails.Add(Buffers.Pinned(standard.Count));
            for (int i = 0; i < standard.Count; i++)
            {
                tails[^1][i] = Modular.Symmetric(row[size + i], prime);
            }
        }
    }

    /// <summary>
    /// The basis in the target ring. Over Q it is lifted, and proved by checking each relation exactly; that there are no
    /// others follows from the standard monomials' independence modulo a prime.
    /// </summary>
    public static Polynomial[] Convert(GroebnerBasis basis, PolynomialRing target, ComputeOptions options)
    {
        var staircase = new Staircase(basis.Polynomials, options.CancellationToken);
        Func<uint, ModularQuotient?> quotients = ModularQuotient.Of(staircase, basis.Polynomials, options.CancellationToken);
        if (target.Characteristic != 0)
        {
            var only = new Fglm(quotients((uint)target.Characteristic)!, target, options);
            return [.. only.tails.Select((tail, k) => only.ToPolynomial(k, Array.ConvertAll(tail, value => (Rational)value)))];
        }

        return UnluckyPrimeException.Retry(options, primes =>
        {
            var first = new Fglm(quotients(primes.Next()) ?? throw new UnluckyPrimeException(), target, options);
            Polynomial[] lifted = first.Lift(quotients, primes, options);
            bool accepted = options.Prove
                ? first.Verify(lifted, new RationalQuotient(staircase, basis.Polynomials, options), options)
                : AgreesWithFreshPrime(lifted, quotients(primes.Next()), target, options);
            return accepted ? lifted : throw new UnluckyPrimeException();
        });
    }

    public int Compare(Node? x, Node? y) => target.Order.Compare(x!.Exponents, y!.Exponents);

    private static bool AgreesWithFreshPrime(Polynomial[] lifted, ModularQuotient? quotient, PolynomialRing target, ComputeOptions options)
    {
        if (quotient is null)
        {
            return false;
        }

        var fresh = new Fglm(quotient, target, options);
        return fresh.tails.Count == lifted.Length && fresh.tails.Index().All(tail =>
            Congruence.Holds(lifted[tail.Index], fresh.ToPolynomial(tail.Index, Array.ConvertAll(tail.Item, value => (Rational)value)), quotient.Prime));
    }

    private Polynomial[] Lift(Func<uint, ModularQuotient?> quotients, PrimeSource primes, ComputeOptions options)
    {
        var images = new PrimeSequence<Image>(() => new(primes.Next()), image => image.Prime, options);
        ComputeOptions quiet = options with { Progress = null };
        ChineseRemainder Require(int count)
        {
            options.Report($"changing the order over Q, {count} primes");
            return images.Require(count, image => image.Tails is not null, (image, _) =>
            {
                Fglm? other = quotients(image.Prime) is { } quotient ? new(quotient, target, quiet) : null;
                image.Tails = other?.leads.Count == leads.Count && leads.Zip(other.leads).All(pair => Compare(pair.First, pair.Second) == 0) ? other.tails : null;
            });
        }

        Height? height = null;
        return [.. leads.Select((_, k) =>
        {
            var search = new HeightSearch(Require, (index, _) => images[index].Tails![k], options);
            return ToPolynomial(k, search.Fractions(height = search.Find(height))(..));
        })];
    }

    private bool Verify(Polynomial[] basis, RationalQuotient quotient, ComputeOptions options)
    {
        var forms = new List<RationalVector>();
        RationalVector Form(Node node) => node.Parent < 0 ? quotient.One : quotient.Multiply(forms[node.Parent], node.Variable);
        foreach (Node node in standard)
        {
            options.Report("proving the change of order", forms.Count, standard.Count + leads.Count, proving: true);
            forms.Add(Form(node));
        }

        return Enumerable.Range(0, basis.Length).All(k =>
        {
            options.Report("proving the change of order", forms.Count + k, standard.Count + leads.Count, proving: true);
            Polynomial whole = basis[k].Primitive();
            (BigInteger, RationalVector)[] terms = [.. whole.Coefficients.Select((coefficient, term) =>
                (coefficient.Numerator, term == 0 ? Form(leads[k]) : forms[standard.BinarySearch(new(whole.Exponents(term).ToArray(), -1, -1), this)]))];
            return Array.TrueForAll(RationalVector.Combine(quotient.Staircase.Size, terms, options).Numerators, value => value.IsZero);
        });
    }

    private Polynomial ToPolynomial(int lead, Rational[] tail)
    {
        var polynomial = new PolynomialBuilder(target);
        polynomial.Add(Rational.One, leads[lead].Exponents);
        for (int i = 0; i < standard.Count && Compare(standard[i], leads[lead]) < 0; i++)
        {
            polynomial.Add(tail[i], standard[i].Exponents);
        }

        return polynomial.Build();
    }

    /// <summary>A monomial of the target ring, as a standard one times a variable of the quotient's ring.</summary>
    internal sealed record Node(int[] Exponents, int Parent, int Variable);

    private sealed record Image(uint Prime)
    {
        public List<int[]>? Tails { get; set; }
    }
}
