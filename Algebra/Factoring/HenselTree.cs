namespace Radii.Algebra;

/// <summary>
/// Lifts the monic factors of an integer polynomial from a prime to its powers, down a balanced tree of products
/// (von zur Gathen and Gerhard, Modern Computer Algebra, section 15.5).
/// </summary>
internal sealed class HenselTree
{
    private readonly IntegerPolynomial target;
    private readonly uint prime;
    private readonly Node root;
    private readonly ComputeOptions options;
    private BigInteger leadingInverse;
    private int exponent = 1;

    /// <summary>Starts from pairwise coprime monic factors whose product has the degree of the polynomial.</summary>
    public HenselTree(IntegerPolynomial target, List<ModularPolynomial> factors, ComputeOptions options)
    {
        (this.target, this.options, prime) = (target, options, factors[0].Prime);
        root = new(factors, options.CancellationToken);
        leadingInverse = Modular.Inverse(Modular.Reduce(target.Leading, prime), prime);
        Ring = new(prime, options.CancellationToken);
    }

    /// <summary>The precision reached.</summary>
    public PrimePowerRing Ring { get; private set; }

    public IEnumerable<IntegerPolynomial> Factors => root.Leaves;

    /// <summary>Raises the modulus to at least 2^bits.</summary>
    public void Lift(long bits)
    {
        var exponents = new Stack<int>();
        for (int next = checked((int)(bits / BitOperations.Log2(prime)) + 1); next > exponent; next = (next + 1) / 2)
        {
            exponents.Push(next);
        }

        foreach (int next in exponents)
        {
            options.Report("lifting factors", exponent, exponents.Last());
            PrimePowerRing previous = Ring;
            (exponent, Ring) = (next, new(BigInteger.Pow(prime, next), options.CancellationToken));
            leadingInverse = Ring.Reduce(leadingInverse * (2 - Ring.Reduce(leadingInverse * target.Leading)));
            root.Lift(Ring.Reduce(Ring.Reduce(target) * leadingInverse), previous, Ring);
        }
    }

    private sealed class Node
    {
        private readonly Node? left;
        private readonly Node? right;
        private readonly ModularPolynomial image;
        private IntegerPolynomial product;

        // The inverse of the right product modulo the left one. It lags one step, so that the last step does not pay for it.
        private IntegerPolynomial inverse = IntegerPolynomial.One;

        public Node(List<ModularPolynomial> factors, CancellationToken cancellationToken)
        {
            image = factors[0];
            if (factors.Count > 1)
            {
                (left, right) = (new(factors[..(factors.Count / 2)], cancellationToken), new(factors[(factors.Count / 2)..], cancellationToken));
                (left, right) = left.image.Degree <= right.image.Degree ? (left, right) : (right, left);
                image = left.image * right.image;
                inverse = right.image.InverseModulo(left.image, cancellationToken)!.ToIntegers();
            }

            product = image.ToIntegers();
        }

        public IEnumerable<IntegerPolynomial> Leaves => left is null ? [product] : left.Leaves.Concat(right!.Leaves);

        /// <summary>Takes this node's product at a precision that is at most the square of the previous one.</summary>
        public void Lift(IntegerPolynomial lifted, PrimePowerRing previous, PrimePowerRing ring)
        {
            product = lifted;
            if (left is null)
            {
                return;
            }

            IntegerPolynomial g = left.product;
            IntegerPolynomial Reduced(IntegerPolynomial value) => previous.DivRem(previous.Reduce(value), g).Remainder;
            inverse = Reduced(inverse * (new IntegerPolynomial([2]) - Reduced(inverse * right!.product)));

            // If f = g·h + m·e, then g + m·(e / h mod g) divides f modulo m².
            IntegerPolynomial error = (lifted - (g * right.product)).Map(c => BigMath.Divide(c, previous.Modulus));
            IntegerPolynomial better = ring.Reduce(g + (Reduced(Reduced(error) * inverse) * previous.Modulus));
            left.Lift(better, previous, ring);
            right.Lift(ring.DivRem(lifted, better).Quotient, previous, ring);
        }
    }
}
