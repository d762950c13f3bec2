namespace Radii.Geometry;

/// <summary>The numbers of a <see cref="Cylinder"/> for people. None that is inexact looks exact.</summary>
internal static class CylinderText
{
    // Longer closed forms are left to the JSON.
    private const int LongestForm = 32;

    /// <summary>A radius or diameter; both bounds, if they do not settle its digits.</summary>
    public static string Size(CertifiedNumber size)
    {
        bool isSharp = (size.Upper - size.Lower) * BigInteger.Pow(10, size.Digits) <= size.Lower;
        return isSharp ? size.ToString() : $"between {size.LowerText} and {size.UpperText}";
    }

    /// <summary>A number, with its closed form only if that is short.</summary>
    public static string Brief(CertifiedNumber number) => HasShortForm(number) ? number.ToString() : number.DisplayText;

    /// <summary>The decimals of a vector, after its closed forms if all are short and say more.</summary>
    public static string Vector(ImmutableArray<CertifiedNumber> vector)
    {
        string decimals = Decimals(vector);
        string forms = vector.All(HasShortForm) ? Tuple(vector.Select(x => x.Exact!)) : decimals;
        return forms == decimals ? decimals : $"{forms} = {decimals}";
    }

    public static string Decimals(ImmutableArray<CertifiedNumber> vector) => Tuple(vector.Select(x => x.DisplayText));

    private static bool HasShortForm(CertifiedNumber number) => number.Exact?.Length <= LongestForm;

    private static string Tuple(IEnumerable<string> parts) => $"({string.Join(", ", parts)})";
}
