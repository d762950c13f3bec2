using System.Globalization;

namespace Radii.Geometry;

/// <summary>Doubles a closed form as text. Parsing it again would factor every number under a root once more.</summary>
internal static class ClosedFormText
{
    /// <summary>Twice a form. In <c>a*sqrt(…)/b</c> and <c>(…)/b</c> only the fraction a/b changes.</summary>
    public static string Twice(string form)
    {
        if (Rational.TryParse(form, out Rational fraction))
        {
            return (2 * fraction).ToString();
        }

        (string top, string rest) = form.Split('*', 2) is [string head, string tail] && IsWhole(head)
            ? (head, tail)
            : ("1", form);
        int slash = rest.LastIndexOf('/');
        (string core, string bottom) = slash >= 0 && IsWhole(rest[(slash + 1)..])
            ? (rest[..slash], rest[(slash + 1)..])
            : (rest, "1");
        if (!IsOneFactor(core))
        {
            return $"2*({form})";
        }

        Rational factor = 2 * Rational.Parse($"{top}/{bottom}");
        string before = factor.Numerator.IsOne ? "" : $"{factor.Numerator.ToString(CultureInfo.InvariantCulture)}*";
        string after = factor.Denominator.IsOne ? "" : $"/{factor.Denominator.ToString(CultureInfo.InvariantCulture)}";
        return before + core + after;
    }

    private static bool IsWhole(string text) => text is [not '0', ..] && text.All(char.IsAsciiDigit);

    /// <summary>Whether a text is one bracket or one square root.</summary>
    private static bool IsOneFactor(string text)
    {
        string bracket = text.StartsWith("sqrt", StringComparison.Ordinal) ? text[4..] : text;
        int depth = 0;
        for (int i = 0; i < bracket.Length; i++)
        {
            depth += bracket[i] switch { '(' => 1, ')' => -1, _ => 0 };
            if (depth == 0)
            {
                return i > 0 && i == bracket.Length - 1;
            }
        }

        return false;
    }
}
