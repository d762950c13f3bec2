using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Solvers;

/// <summary>A complex number known to lie in a rectangle.</summary>
/// <param name="Re">The real part.</param>
/// <param name="Im">The imaginary part; exactly 0 if the number is known to be real.</param>
[JsonConverter(typeof(JsonObjectConverter<CertifiedComplex>))]
public sealed record CertifiedComplex(CertifiedNumber Re, CertifiedNumber Im) : IFormattable, IJsonObject
{
    /// <summary>A closed form of the whole number, such as <c>(-1+i*sqrt(3))/2</c>, or null if none is known.</summary>
    public string? Exact { get; init; }

    /// <summary>The irreducible polynomial over Q with this root and coprime integer coefficients; null unless it was asked for.</summary>
    public Polynomial? MinimalPolynomial { get; init; }

    /// <summary><see cref="Exact"/> as a number to compute with; null if no closed form in square roots is known.</summary>
    public Radical? ClosedForm => ClosedForms.Read(Exact);

    /// <summary>The midpoint as a pair of doubles.</summary>
    public Complex ToComplex() => new(Re.ToDouble(), Im.ToDouble());

    /// <summary>The decimal value, as in <c>0.5 - 2*i</c>, after the closed form if that says more. Only a part that is exactly 0 is left out.</summary>
    public override string ToString()
    {
        (string re, string im) = (Re.DisplayText, Im.DisplayText);
        string value = Join(re, im);
        return Exact is null || (Re.Exact == re && Im.Exact == im) ? value : $"{Exact} = {value}";
    }

    /// <summary>Writes both parts as <see cref="CertifiedNumber.ToString(string, IFormatProvider)"/> does; an imaginary part that is exactly 0 is left out.</summary>
    public string ToString(string? format, IFormatProvider? formatProvider = null)
    {
        if (RationalFormat.IsExact(format))
        {
            return ToString();
        }

        string re = Re.ToString(format, formatProvider);
        return Im.Exact == "0" ? re : $"{re} {(Im.Value.Sign < 0 ? '-' : '+')} {Im.Value.Abs().ToString(format, formatProvider)}*i";
    }

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json)
    {
        json.WriteObject("re", Re);
        json.WriteObject("im", Im);
        if (Exact is not null)
        {
            json.WriteString("exact", Exact);
        }

        if (MinimalPolynomial is not null)
        {
            json.WriteString("minimalPolynomial", MinimalPolynomial.ToString());
        }
    }

    /// <summary>The number, and its minimal polynomial if that is known.</summary>
    internal string Describe() => MinimalPolynomial is null ? ToString() : $"{this}, root of {MinimalPolynomial}";

    /// <summary>The bounds of a finite rectangle, tightened and named by the closed form of its number, if there is one.</summary>
    internal static CertifiedComplex From(ComplexBall box, int digits, WrittenRadical? form)
    {
        CertifiedNumber Part(Ball ball, Radical? part, string? text) => part?.AsRational is { } value ? new(value, value, digits) : ball.ToCertified(digits, text);
        CertifiedNumber re = Part(box.Re, form?.Value.RealPart, form?.Re), im = Part(box.Im, form?.Value.ImaginaryPart, form?.Im);
        return new(re, im) { Exact = im.Exact == "0" ? re.Exact : form?.Whole };
    }

    private static string Join(string re, string im)
    {
        if (im == "0")
        {
            return re;
        }

        // The sign comes first, or after the mark of an inexact value.
        string mark = im.StartsWith('~') ? "~" : "";
        bool negative = im[mark.Length] == '-';
        string size = mark + im[mark.Length..].TrimStart('-');
        string imaginary = size == "1" ? "i" : size + "*i";
        return re == "0" ? (negative ? "-" : "") + imaginary : $"{re} {(negative ? '-' : '+')} {imaginary}";
    }
}

/// <summary>A closed form with its texts, which are costly enough to keep.</summary>
internal sealed record WrittenRadical(Radical Value)
{
    public string Whole => field ??= Value.ToString();

    public string Re => field ??= Value.IsReal ? Whole : Value.RealPart.ToString();

    public string Im => field ??= Value.ImaginaryPart.ToString();

    public static implicit operator WrittenRadical?(Radical? value) => value is null ? null : new(value);
}
