using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Geometry;

/// <summary>
/// All critical circumscribing cylinders of the regular simplex whose vertices are the n + 1 unit vectors, so that its
/// edges have length √2. Counts are of unit vectors v along the axes, with v and −v both counted.
/// </summary>
/// <remarks>
/// The minors that define the critical set are Vandermonde determinants, which cut out one linear space for each
/// partition of the coordinates into three blocks. On each a <see cref="ThreeValueSystem"/> remains. The ideal of the
/// minors is determinantal of the expected codimension, so Cohen–Macaulay, and the multiplicity of a direction is the sum
/// of its multiplicities on the spaces through it.
/// </remarks>
[JsonConverter(typeof(JsonObjectConverter<RegularSimplex>))]
public sealed class RegularSimplex : IResult
{
    /// <summary>The largest dimension accepted.</summary>
    public const int MaxDimension = 300;

    /// <summary>The most orbits that a text lists, unless another number is given.</summary>
    public const int ListedOrbits = 24;

    /// <summary>Finds the orbits in a dimension, with numbers to so many significant digits.</summary>
    /// <exception cref="InputException">The dimension is below 2.</exception>
    /// <exception cref="LimitException">The dimension is above <see cref="MaxDimension"/>.</exception>
    public RegularSimplex(int dimension, int digits = CertifiedNumber.DefaultDigits, ComputeOptions? options = null)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(digits, 1);
        Dimension = Dimensions.Require(dimension, MaxDimension, "the regular simplex");
        (Orbits, Proof allOrbits) = FindOrbits(dimension + 1, digits, options ?? ComputeOptions.Default);
        (RadiusSquared, Proof) = FindLeast(Orbits, allOrbits);
        Radius = AlgebraicNumber.Sqrt(RadiusSquared).ToCertified(digits);
    }

    /// <summary>The dimension n.</summary>
    public int Dimension { get; }

    /// <summary>The real orbits by increasing radius, and then the others.</summary>
    public ImmutableArray<RegularOrbit> Orbits { get; }

    /// <summary>The one orbit of smallest circumscribing cylinders.</summary>
    public RegularOrbit Smallest => Orbits[0];

    /// <summary>The least squared radius.</summary>
    public Rational RadiusSquared { get; }

    /// <summary>The least radius, with its closed form.</summary>
    public CertifiedNumber Radius { get; }

    /// <summary>Twice the least radius.</summary>
    public CertifiedNumber Diameter => field ??= Cylinder.DiameterOf(Radius);

    /// <summary>Always true: what cannot be proved raises an exception.</summary>
    public bool Proven => Proof is not null;

    /// <inheritdoc/>
    public Proof Proof { get; }

    /// <summary>The number of distinct critical vectors, real or not.</summary>
    public BigInteger ComplexCount => Orbits.Total(orbit => orbit.Size);

    /// <summary>The number of distinct real critical vectors.</summary>
    public BigInteger RealCount => Orbits.Where(orbit => orbit.IsReal).Total(orbit => orbit.Size);

    /// <summary>The number of critical vectors with multiplicity, which is 6·S(n + 1, 3).</summary>
    public BigInteger CountWithMultiplicity => Orbits.Total(orbit => orbit.SizeWithMultiplicity);

    /// <summary>The least radius, the counts and the first orbits, as <c>radii regular</c> prints them.</summary>
    public override string ToString() => ToString(ListedOrbits);

    /// <summary>The same with at most so many orbits.</summary>
    public string ToString(int mostOrbits)
    {
        string[] lines =
        [
            $"The regular simplex of dimension {Dimension}, with edge sqrt(2)",
            $"least radius: {Radius}",
            $"its square: {Smallest.RadiusSquared}",
            $"diameter: {Diameter}",
            $"critical unit vectors: {ComplexCount} distinct, {RealCount} real, {CountWithMultiplicity} with multiplicity",
            $"orbits under permutations and sign: {Orbits.Length}",
            .. OrbitText.List(Orbits, mostOrbits),
        ];
        return string.Join('\n', lines);
    }

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json)
    {
        json.WriteObject("radiusSquared", Smallest.RadiusSquared!);
        json.WriteObject("radius", Radius);
        json.WriteObject("diameter", Diameter);
        json.WriteCount("complex", ComplexCount);
        json.WriteCount("real", RealCount);
        json.WriteCount("withMultiplicity", CountWithMultiplicity);
        json.WriteObjects("orbits", Orbits);
    }

    /// <summary>The squared radius of the first orbit, once it is shown to be a fraction below that of every other.</summary>
    private static (Rational RadiusSquared, Proof Proof) FindLeast(ImmutableArray<RegularOrbit> orbits, Proof allOrbits)
    {
        CertifiedNumber least = orbits[0].RadiusSquared!;
        bool isRational = least.Lower == least.Upper;
        bool hasRival = orbits.Skip(1).Any(orbit => orbit.RadiusSquared?.Lower <= least.Upper);
        return isRational && !hasRival
            ? (least.Upper, allOrbits.Then("one orbit lies below all others"))
            : throw new LimitException("the enclosures do not single out one rational least radius; ask for more digits");
    }

    /// <summary>Every orbit once: the real ones by increasing radius, and then the others.</summary>
    private static (ImmutableArray<RegularOrbit> Orbits, Proof Proof) FindOrbits(int coordinates, int digits, ComputeOptions options)
    {
        int[][] sizes = [.. Blocks.OfThree(coordinates, least: 1)];
        var solved = new (RegularOrbit Orbit, int Multiplicity)[sizes.Length][];
        ComputeOptions alone = options with { Threads = 1, Progress = null };
        Workers.For(sizes.Length, options, i =>
        {
            options.Report("solving three-value systems", i, sizes.Length);
            solved[i] = [.. new ThreeValueSystem(sizes[i]).Solve(digits, alone)];
        });

        // Roots give the same orbit if blocks of one size are exchanged, or if two blocks have the same value.
        var orbits = new Dictionary<(int, int), List<RegularOrbit>>();
        for (int i = 0; i < sizes.Length; i++)
        {
            BigInteger vectors = 2 * Blocks.Partitions(sizes[i]);
            foreach ((RegularOrbit orbit, int multiplicity) in solved[i])
            {
                List<RegularOrbit> alike = CollectionsMarshal.GetValueRefOrAddDefault(orbits, (orbit.Counts[0], orbit.Counts[1]), out _) ??= [];
                RegularOrbit? known = alike.Find(orbit.Coincides);
                (known ?? orbit).SizeWithMultiplicity += vectors * multiplicity;
                if (known is null)
                {
                    alike.Add(orbit);
                }
            }
        }

        IEnumerable<RegularOrbit> sorted = orbits.Values
            .SelectMany(alike => alike)
            .OrderBy(orbit => !orbit.IsReal)
            .ThenBy(orbit => orbit.RadiusSquared?.Upper);
        return ([.. sorted], Proof.By("every three-value system solved exactly"));
    }
}
