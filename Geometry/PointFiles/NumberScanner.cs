using System.Buffers.Binary;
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
    private const int MaxLength = 2000;
    private const int MaxExponent = 999;

    /// <summary>The digits that always fit in a long.</summary>
    private const int WordDigits = 18;

    /// <summary>The highest power of ten that is a double.</summary>
    private const int ExactPower = 22;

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
        int negative = Unsafe.BitCast<bool, byte>(text[0] == '-'), start = negative | Unsafe.BitCast<bool, byte>(text[0] == '+');
        ulong whole = 0;
        int mark = ReadDigits(text, start, ref whole), end = mark, places = 0, exponent = 0;
        Marks seen = Marks.None;
        if (mark < text.Length && text[mark] is (byte)'.' or (byte)',')
        {
            end = ReadDigits(text, mark + 1, ref whole);
            places = end - mark - 1;
            seen = text[mark] == '.' ? Marks.Point : places == 3 && mark - start <= 3 && text[start] != '0' && end == text.Length ? Marks.DoubtfulComma : Marks.DecimalComma;
        }

        int digits = mark - start + places;
        if (digits == 0 || (seen > Marks.Point && (places == 0 || mark == start)) || (end < text.Length && !TryReadExponent(text[end..], out exponent)))
        {
            return false;
        }

        exponent -= places;
        double high = (long)whole;
        DoubleDouble number = digits <= WordDigits ? new(high, (long)whole - double.ConvertToIntegerNative<long>(high)) : ReadLong(text[start..end]);
        if (exponent is < -3 * ExactPower or > 3 * ExactPower || number.High < 0)
        {
            return false;
        }

        for (; exponent < 0; exponent = Math.Min(0, exponent + ExactPower))
        {
            number /= PowersOfTen[Math.Min(-exponent, ExactPower)];
        }

        for (; exponent > 0; exponent -= ExactPower)
        {
            number *= PowersOfTen[Math.Min(exponent, ExactPower)];
        }

        double sign = 1 - (2 * negative);
        value = new(sign * number.High, sign * number.Low);
        marks |= seen;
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

    /// <summary>Appends a run of digits to a number, which may wrap, and gives the place after them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ReadDigits(ReadOnlySpan<byte> text, int at, ref ulong number)
    {
        // Eight digits at a time, by multiplying within a word (Lemire).
        for (; at + 8 <= text.Length; at += 8)
        {
            ulong word = BinaryPrimitives.ReadUInt64LittleEndian(text[at..]) - 0x3030303030303030;
            if (((word | (word + 0x7676767676767676)) & 0x8080808080808080) != 0)
            {
                break;
            }

            word = (word * 10) + (word >> 8);
            number = (number * 100_000_000) + ((((word & 0xFF000000FF) * 0xF424000000064) + (((word >> 16) & 0xFF000000FF) * 0x271000000001)) >> 32);
        }

        for (; (uint)at < (uint)text.Length && (uint)(text[at] - '0') is <= 9 and uint digit; at++)
        {
            number = (number * 10) + digit;
        }

        return at;
    }

    /// <summary>The integer that too many digits for one word make, their mark aside; −1 if they are too many altogether.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static DoubleDouble ReadLong(ReadOnlySpan<byte> text)
    {
        long head = 0, tail = 0;
        int tailDigits = 0;
        foreach (byte c in text)
        {
            if (c >= '0' && head < 100_000_000_000_000_000)
            {
                head = (head * 10) + (c - '0');
            }
            else if (c >= '0')
            {
                tail = (tail * 10) + (c - '0');
                tailDigits++;
            }
        }

        double high = head;
        return tailDigits > Coordinates.MaxDigits - WordDigits ? new(-1, 0) : (new DoubleDouble(high, head - (long)high) * PowersOfTen[tailDigits]) + new DoubleDouble(tail, 0);
    }

    /// <summary>Reads an exponent with its letter, which Fortran writes as D.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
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
