using System.Globalization;
using System.Runtime.CompilerServices;

namespace Radii.Algebra;

/// <summary>The limits on what is read. Input beyond one raises <see cref="LimitException"/> before the work is done.</summary>
internal static class InputLimits
{
    public const int Characters = 1 << 28;

    /// <summary>Numbers, names, operators and brackets in one text.</summary>
    public const int Tokens = 20_000_000;

    /// <summary>Brackets and exponents inside one another. It bounds the depth of every recursion over a tree.</summary>
    public const int Nesting = 1000;

    public const int Variables = 10_000;

    /// <summary>Different square roots in one system.</summary>
    public const int Roots = 200;

    public const int NameLength = 256;

    /// <summary>Decimal digits of one number, written or computed.</summary>
    public const int Digits = 1_000_000;

    /// <summary>Decimal digits that all the exponents of a text add to its numbers, as 1e400 adds 400.</summary>
    public const int ExponentDigits = 10_000_000;

    /// <summary>The estimated bytes of the terms that are written out in one text, each with an exponent for every variable.</summary>
    public const long WrittenBytes = 1L << 30;

    /// <summary>The estimated bytes of all that the products and powers of one text expand to, intermediate results included.</summary>
    public const long ExpansionBytes = 1L << 28;

    /// <summary>Products of two short terms in the expansion of one text. Long coefficients count for more, and dense products for less.</summary>
    public const long ExpansionSteps = 50_000_000;

    /// <summary>A count with its thousands separated by commas, in any culture.</summary>
    public static string Grouped(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    public static void RequireTokens(int count, Place place)
    {
        if (count > Tokens)
        {
            throw place.Limit($"the text has more than the limit of {Grouped(Tokens)} numbers, names and signs");
        }
    }

    public static void RequireVariables(long count, Place place)
    {
        if (count > Variables)
        {
            throw place.Limit($"there are more than the limit of {Grouped(Variables)} variables");
        }
    }

    public static void RequireName(string name, Place place)
    {
        if (name.Length > NameLength)
        {
            throw place.Limit($"a name is longer than the limit of {NameLength} characters");
        }
    }

    public static void RequireNesting(int depth, Place place)
    {
        if (depth > Nesting)
        {
            throw place.Limit($"brackets and powers are nested deeper than the limit of {Grouped(Nesting)}");
        }

        RequireStack(place);
    }

    /// <summary>Guards a recursion on a thread whose stack is too small for the full <see cref="Nesting"/>.</summary>
    public static void RequireStack(Place place)
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw place.Limit("brackets and powers are nested too deeply for this thread's stack");
        }
    }
}
