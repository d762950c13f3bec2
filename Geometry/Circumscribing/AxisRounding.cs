namespace Radii.Geometry;

/// <summary>Turns a <see cref="MeasuredAxis"/> into the <see cref="Cylinder"/> of a result.</summary>
internal static class AxisRounding
{
    /// <summary>The cylinder, with closed forms where the direction has one.</summary>
    public static Cylinder ToCylinder(this MeasuredAxis measured) => measured.ToCylinder(measured.FindExact());

    /// <summary>The cylinder, after its closed form has been looked for.</summary>
    /// <param name="measured">The cylinder in balls.</param>
    /// <param name="exact">The result of <see cref="MeasuredAxis.FindExact"/>.</param>
    /// <param name="least">A lower end for the radius, if a smaller cylinder than this one is not ruled out.</param>
    public static Cylinder ToCylinder(this MeasuredAxis measured, ExactCylinder? exact, Rational? least = null)
    {
        Ball radius = measured.Radius;
        return new(
            least is { } lower
                ? new(Rational.Min(lower, radius.Lower), radius.Upper, measured.Digits)
                : Certify(measured, radius, radius, exact is null ? null : Radical.Sqrt(exact.SquaredRadius())),
            Certify(measured, measured.Direction, 1, exact?.UnitDirection()),
            Certify(measured, measured.Point, radius, exact?.Point()));
    }

    private static CertifiedNumber[] Certify(MeasuredAxis measured, Ball[] vector, Ball scale, Radical[]? forms)
    {
        var numbers = new CertifiedNumber[vector.Length];
        for (int j = 0; j < numbers.Length; j++)
        {
            numbers[j] = Certify(measured, vector[j], scale, forms?[j]);
        }

        return numbers;
    }

    private static CertifiedNumber Certify(MeasuredAxis measured, Ball value, Ball scale, Radical? form)
    {
        if (form?.AsRational is { } rational)
        {
            return new(rational, rational, measured.Digits);
        }

        if (value.ExcludesZero)
        {
            return value.ToCertified(measured.Digits, form?.ToString());
        }

        // Round bounds keep the text from depending on how the cylinder was found.
        Rational bound = ((Rational)10).Pow(measured.ZeroPlace(scale));
        return new(-bound, bound, measured.Digits, form?.ToString());
    }
}
