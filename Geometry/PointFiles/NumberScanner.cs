using System.Runtime.CompilerServices;
using System.Text;

namespace Radii.Geometry;

/// <summary>The decimal marks seen in a file.</summary>
[Flags]
internal enum Marks
{
    None = 0,
    Point = 1,

    /// <summary>A comma that could also separate thousands, as in 1,234.</summary>
    DoubtfulComma = 2,
    DecimalComma = 4,
}

/// <summary>Reads the numbers of point files, with a point or a comma as the decimal mark.</summary>
internal static class NumberScanner
{
    private const int MaxLength = 10_000;
    private const int MaxExponent = 10_000;

    private static ReadOnlySpan<double> PowersOfTen =>
        [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22];

    /// <summary>
    /// Reads a decimal of at most <see cref="Coordinates.MaxDigits"/> digits and moderate size, with the accuracy that
    /// <see cref="Coordinates"/> asks for. False for anything else.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool TryReadShort(ReadOnlySpan<byte> text, out DoubleDouble value, ref Marks marks)
    {
        value = default;
        if (text.IsEmpty)
        {
            return false;
        }

        // Signs come at random in real data, so they are read without a branch.
        int negative = text[0] == '-' ? 1 : 0, start = negative | (text[0] == '+' ? 1 : 0);
        int at = start, mark = -1, tailDigits = 0, tail = 0;
        long head = 0;
        for (; at < text.Length; at++)
        {
            int digit = text[at] - '0';
            if ((uint)digit > 9)
            {
                if (mark >= 0 || text[at] is not ((byte)'.' or (byte)','))
                {
                    break;
                }

                mark = at;
            }
            else if (head < 100_000_000_000_000_000)
            {
                head = (head * 10) + digit;
            }
            else
            {
                tail = (tail * 10) + digit;
                tailDigits++;
            }
        }

        int places = mark < 0 ? 0 : at - mark - 1, exponent = 0;
        if (at - start == (mark < 0 ? 0 : 1) || tailDigits > Coordinates.MaxDigits - 18 || (at < text.Length && !TryReadExponent(text[at..], out exponent)))
        {
            return false;
        }

        if (mark >= 0 && text[mark] == ',' && (places == 0 || mark == start))
        {
            return false;
        }

        exponent -= places;
        if (exponent is < -66 or > 66)
        {
            return false;
        }

        marks |= mark < 0 ? Marks.None
            : text[mark] == '.' ? Marks.Point
            : places == 3 && mark - start <= 3 && text[start] != '0' && at == text.Length ? Marks.DoubtfulComma : Marks.DecimalComma;
        double sign = 1 - (2 * negative), high = head;
        value = new(sign * high, sign * (head - (long)high));
        if (tailDigits > 0)
        {
            value = (value * PowersOfTen[tailDigits]) + new DoubleDouble(sign * tail, 0);
        }

        while (exponent != 0)
        {
            int step = Math.Min(Math.Abs(exponent), 22);
            value = exponent < 0 ? value / PowersOfTen[step] : value * PowersOfTen[step];
            exponent += exponent < 0 ? step : -step;
        }

        return true;
    }

    /// <summary>Reads any decimal or fraction, slowly.</summary>
    public static bool TryReadAny(ReadOnlySpan<byte> text, out Rational value, ref Marks marks)
    {
        value = default;
        int power = text.IndexOfAny("eEdD"u8);
        if (text.IsEmpty || text.Length > MaxLength || text[0] == ',' || text[^1] == ',' || (power >= 0 && !TryReadExponent(text[power..], out _))
            || !Rational.TryParse(Encoding.UTF8.GetString(text).Replace(',', '.'), out value))
        {
            return false;
        }

        marks |= (text.Contains((byte)'.') ? Marks.Point : Marks.None) | (text.Contains((byte)',') ? Marks.DecimalComma : Marks.None);
        return true;
    }

    /// <summary>Whether a field stands for a number, if only a missing or infinite one.</summary>
    public static bool LooksNumeric(ReadOnlySpan<byte> text)
    {
        Marks marks = Marks.None;
        ReadOnlySpan<byte> word = text.TrimStart("+-"u8);
        return TryReadShort(text, out _, ref marks) || Ascii.EqualsIgnoreCase(word, "nan"u8) || Ascii.EqualsIgnoreCase(word, "inf"u8)
            || Ascii.EqualsIgnoreCase(word, "infinity"u8) || (word is [>= (byte)'0' and <= (byte)'9' or (byte)'.', ..] && TryReadAny(text, out _, ref marks));
    }

    /// <summary>Reads an exponent with its letter, which Fortran writes as D.</summary>
    private static bool TryReadExponent(ReadOnlySpan<byte> text, out int exponent)
    {
        exponent = 0;
        if (text.Length < 2 || (text[0] | 0x20) is not ('e' or 'd'))
        {
            return false;
        }

        ReadOnlySpan<byte> digits = text[(text[1] is (byte)'-' or (byte)'+' ? 2 : 1)..];
        foreach (byte digit in digits)
        {
            exponent = (exponent * 10) + (digit - '0');
            if ((uint)(digit - '0') > 9 || exponent > MaxExponent)
            {
                return false;
            }
        }

        exponent = text[1] == '-' ? -exponent : exponent;
        return !digits.IsEmpty;
    }
}
