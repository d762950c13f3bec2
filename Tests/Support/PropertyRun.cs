using System.Globalization;

namespace Radii.Tests;

/// <summary>
/// Which cases the properties see. RADII_TEST_CASES=20 runs twenty times as many, and RADII_TEST_CASES=20:7 draws them
/// from the seed 7. The same setting always gives the same cases.
/// </summary>
/// <param name="Factor">Multiplies each property's number of cases.</param>
/// <param name="Seed">The seed from which the cases are drawn.</param>
internal sealed record PropertyRun(int Factor = 1, ulong Seed = 20261218)
{
    private const string Variable = "RADII_TEST_CASES";

    public static PropertyRun Current => Parse(Environment.GetEnvironmentVariable(Variable));

    /// <summary>The state of FsCheck's generator: the seed, and an odd step whose bits are well mixed.</summary>
    public string Replay => FormattableString.Invariant($"({Seed},{0x9E3779B97F4A7C15})");

    public static PropertyRun Parse(string? setting) => setting?.Split(':') switch
    {
        null or [""] => new(),
        [var factor] when IsFactor(factor, out int times) => new(times),
        [var factor, var seed] when IsFactor(factor, out int times) && IsSeed(seed, out ulong start) => new(times, start),
        _ => throw new FormatException($"{Variable} is '{setting}', but must be FACTOR or FACTOR:SEED, such as 20 or 20:7."),
    };

    private static bool IsFactor(string text, out int factor) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out factor) && factor > 0;

    private static bool IsSeed(string text, out ulong seed) => ulong.TryParse(text, CultureInfo.InvariantCulture, out seed);
}
