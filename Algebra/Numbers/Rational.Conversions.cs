using System.Globalization;
using System.Runtime.InteropServices;

namespace Radii.Algebra;

public readonly partial struct Rational
{
    /// <summary>What a conversion does with a value outside the range of its target.</summary>
    private enum OutOfRange
    {
        Throw,
        Saturate,
        Truncate,
    }

    /// <summary>Converts as <see cref="ToDouble"/> does.</summary>
    public static explicit operator double(Rational value) => value.ToDouble();

    /// <summary>The exact value of an integer, a decimal or a floating-point number.</summary>
    /// <exception cref="OverflowException">The value is infinite or NaN.</exception>
    /// <exception cref="NotSupportedException">The value has no such conversion.</exception>
    public static Rational CreateChecked<TOther>(TOther value)
        where TOther : INumberBase<TOther> =>
        TryConvertFrom(value, out Rational result) || TOther.TryConvertToChecked(value, out result)
            ? result
            : throw new NotSupportedException($"A {typeof(TOther).Name} cannot be converted to a fraction.");

    static bool INumberBase<Rational>.TryConvertFromChecked<TOther>(TOther value, out Rational result) =>
        TryConvertFrom(value, out result);

    static bool INumberBase<Rational>.TryConvertFromSaturating<TOther>(TOther value, out Rational result) =>
        TryConvertFrom(TOther.IsNaN(value) ? TOther.Zero : value, out result);

    static bool INumberBase<Rational>.TryConvertFromTruncating<TOther>(TOther value, out Rational result) =>
        TryConvertFrom(TOther.IsNaN(value) ? TOther.Zero : value, out result);

    static bool INumberBase<Rational>.TryConvertToChecked<TOther>(Rational value, out TOther result) =>
        value.TryConvertTo(OutOfRange.Throw, out result);

    static bool INumberBase<Rational>.TryConvertToSaturating<TOther>(Rational value, out TOther result) =>
        value.TryConvertTo(OutOfRange.Saturate, out result);

    static bool INumberBase<Rational>.TryConvertToTruncating<TOther>(Rational value, out TOther result) =>
        value.TryConvertTo(OutOfRange.Truncate, out result);

    private static bool TryConvertFrom<TOther>(TOther value, out Rational result)
        where TOther : INumberBase<TOther>
    {
        if (!TOther.IsFinite(value))
        {
            throw new OverflowException("Only a finite number is a fraction.");
        }

        Rational? exact = value switch
        {
            Rational same => same,
            decimal number => Parse(number.ToString(CultureInfo.InvariantCulture)),
            double or float or Half or NFloat or Complex => FromDouble(double.CreateChecked(value)),
            _ when TOther.IsInteger(value) => BigInteger.CreateChecked(value),
            _ => null,
        };
        result = exact ?? Zero;
        return exact is not null;
    }

    private static TOther Convert<TSource, TOther>(TSource value, OutOfRange rule)
        where TSource : INumberBase<TSource>
        where TOther : INumberBase<TOther> => rule switch
        {
            OutOfRange.Throw => TOther.CreateChecked(value),
            OutOfRange.Saturate => TOther.CreateSaturating(value),
            _ => TOther.CreateTruncating(value),
        };

    /// <summary>Rounds to a floating-point number or a decimal, and truncates to an integer.</summary>
    private bool TryConvertTo<TOther>(OutOfRange rule, out TOther result)
        where TOther : INumberBase<TOther>
    {
        result = TOther.Zero;
        bool hasOnlyIntegers = TOther.IsZero(TOther.One / (TOther.One + TOther.One));
        if (result is double or float or Half or NFloat or Complex)
        {
            result = Convert<double, TOther>(ToDouble(), rule);
        }
        else if (result is decimal && Abs() <= (BigInteger)decimal.MaxValue)
        {
            // A decimal has at most 28 places, and the parser rounds away those that do not fit.
            result = TOther.Parse(ToString("F56", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        }
        else if (result is decimal || hasOnlyIntegers)
        {
            result = Convert<BigInteger, TOther>(Truncate(), rule);
        }
        else
        {
            return false;
        }

        return true;
    }
}
