using System.Globalization;

namespace Radii.Tests;

/// <summary>
/// Evaluates the text of an expression at a complex point in floating point, and shares no code with the product.
/// The value is NaN where a divisor vanishes. A sum that cancels to within rounding is exactly 0, and a part of a
/// number that is only rounding is dropped, so that a point on a branch cut stays on it.
/// </summary>
internal sealed class PointEvaluator(string text, Complex x, Complex y)
{
    private const double Rounding = 1e-11;

    private int at;

    public static Complex Value(string text, Complex x, Complex y)
    {
        var evaluator = new PointEvaluator(text.Replace(" ", "", StringComparison.Ordinal) + ";", x, y);
        Complex value = evaluator.Sum();
        Assert.True(evaluator.Accept(";"), $"cannot read {text}");
        return value;
    }

    private static Complex Cleaned(Complex value, double size) => new(
        Math.Abs(value.Real) <= Rounding * size ? 0 : value.Real,
        Math.Abs(value.Imaginary) <= Rounding * size ? 0 : value.Imaginary);

    private static Complex PrincipalRoot(Complex value)
    {
        value = Cleaned(value, value.Magnitude);
        return value is { Imaginary: 0, Real: < 0 } ? new(0, Math.Sqrt(-value.Real)) : Complex.Sqrt(value);
    }

    private static Complex Inverse(Complex value) => value == 0 ? Complex.NaN : 1 / value;

    private Complex Sum()
    {
        Complex sum = Product();
        double size = sum.Magnitude;
        while (text[at] is '+' or '-')
        {
            Complex term = Product();
            sum += term;
            size += term.Magnitude;
        }

        return Cleaned(sum, size);
    }

    private Complex Product()
    {
        Accept("+");
        Complex product = Accept("-") ? -Power() : Power();
        while (text[at] is '*' or '/')
        {
            product *= text[at++] == '*' ? Power() : Inverse(Power());
        }

        return product;
    }

    private Complex Power()
    {
        Complex factor = Atom();
        if (!Accept("^"))
        {
            return factor;
        }

        double exponent = Atom().Real;
        for (; !double.IsInteger(exponent); exponent *= 2)
        {
            factor = PrincipalRoot(factor);
        }

        Complex power = Enumerable.Repeat(factor, (int)Math.Abs(exponent)).Aggregate(Complex.One, Complex.Multiply);
        return exponent < 0 ? Inverse(power) : power;
    }

    private Complex Atom()
    {
        if (Accept("sqrt"))
        {
            return PrincipalRoot(Atom());
        }

        if (Accept("("))
        {
            Complex inner = Sum();
            Assert.True(Accept(")"), $"cannot read {text}");
            return inner;
        }

        return Accept("x") ? x : Accept("y") ? y : Accept("i") ? Complex.ImaginaryOne : Number();
    }

    private double Number()
    {
        int start = at;
        while (char.IsAsciiDigit(text[at]))
        {
            at++;
        }

        return double.Parse(text.AsSpan(start, at - start), CultureInfo.InvariantCulture);
    }

    private bool Accept(string word)
    {
        bool found = text.AsSpan(at).StartsWith(word, StringComparison.Ordinal);
        at += found ? word.Length : 0;
        return found;
    }
}
