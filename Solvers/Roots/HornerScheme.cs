namespace Radii.Solvers;

/// <summary>Encloses the values of one integer polynomial at many points. One instance serves many threads.</summary>
internal sealed class HornerScheme(IntegerPolynomial polynomial)
{
    // Below this degree, converting to digits and compiling their kernels costs more than it saves.
    private const int LeastDigitDegree = 24;

    private double[][]? digits;

    public IntegerPolynomial Polynomial => polynomial;

    public HornerScheme Derivative => field ??= new(polynomial.Derivative());

    /// <summary>Holds the values on the rectangle. Rounding adds about 2^-precision times the largest term.</summary>
    public ComplexBall At(ComplexBall point, int precision, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();

        // Fixed point takes its units from the size of the point, which must have a logarithm.
        bool hasScale = point.IsFinite && point.ExcludesZero;
        if (polynomial.Degree >= LeastDigitDegree && hasScale && precision < (DigitVector.MaxLength - 16) * DigitVector.Bits)
        {
            return AtByDigits(point, precision);
        }

        ComplexBall sum = default;
        for (int power = polynomial.Degree, last = power; power >= 0; power--)
        {
            if (power == 0 || !polynomial[power].IsZero)
            {
                cancellationToken.ThrowIfCancellationRequested();
                sum = (sum * point.WithPrecision(precision).Pow(last - power)) + new Ball(polynomial[power], 0, precision);
                last = power;
            }
        }

        return sum;
    }

    /// <summary>The digits of a midpoint in units of base^unit, rounded down.</summary>
    private static double[] DigitsOf(Ball value, long unit) =>
        value.Mantissa.IsZero ? [] : DigitVector.From(value.Mantissa << (int)Math.Max(int.MinValue / 2, value.Exponent - (unit * DigitVector.Bits)));

    /// <summary>
    /// Horner's rule in fixed point. With r above every |z| and 2^top above every term |a_k|·r^k, the partial sum at power k
    /// is below (n + 1)·2^top / r^k and is kept in a unit below 2^(top − bits) / r^k, so an error of one unit at any step
    /// changes the value by less than 2^(top − bits). The slope on the rectangle is below n²·2^top / r.
    /// </summary>
    private unsafe ComplexBall AtByDigits(ComplexBall point, int precision)
    {
        const int DigitBits = DigitVector.Bits;
        double[][] coefficients = digits ??= [.. polynomial.Coefficients.ToArray().Select(DigitVector.From)];
        Magnitude reach = point.AbsUpper;
        int degree = polynomial.Degree, bits = precision + (2 * DigitBits);
        double logReach = reach.Log2 + (1e-12 * (1 + Math.Abs(reach.Log2))), top = double.NegativeInfinity;
        for (int k = 0; k <= degree; k++)
        {
            top = polynomial[k].IsZero ? top : Math.Max(top, polynomial[k].GetBitLength() + (k * logReach) + 1);
        }

        long lowest = Math.Min(point.Re.Mantissa.IsZero ? long.MaxValue : point.Re.Exponent, point.Im.Mantissa.IsZero ? long.MaxValue : point.Im.Exponent);
        long pointUnit = (long)Math.Floor(Math.Max(lowest, logReach - bits) / DigitBits);
        Magnitude offset = point.Radius + (pointUnit * DigitBits > lowest ? Magnitude.PowerOfTwo((pointUnit * DigitBits) + 1) : default);
        double[] x = DigitsOf(point.Re, pointUnit), y = DigitsOf(point.Im, pointUnit), minusY = Array.ConvertAll(y, digit => -digit);

        int block = DigitVector.Block, length = ((bits / DigitBits) + 4 + block - 1) / block * block, stride = length + block;
        long unit = 0;
        fixed (double* store = new double[(4 * stride) + block])
        {
            double* re = store + block, im = re + stride, reSums = im + stride, imSums = reSums + stride;
            for (int k = degree; k >= 0; k--)
            {
                long previous = unit;
                unit = (long)Math.Floor((top - bits - 1 - (k * logReach)) / DigitBits);
                int shift = k == degree ? 0 : (int)(unit - previous - pointUnit);
                long first = Math.Max(unit, 0), end = Math.Min(coefficients[k].Length, unit + length);
                if (first < end)
                {
                    coefficients[k].AsSpan((int)first, (int)(end - first)).CopyTo(new Span<double>(reSums, length)[(int)(first - unit)..]);
                }

                DigitVector.AddProduct(reSums, re, length, x, shift);
                if (y.Length > 0)
                {
                    DigitVector.AddProduct(reSums, im, length, minusY, shift);
                    DigitVector.AddProduct(imSums, re, length, y, shift);
                    DigitVector.AddProduct(imSums, im, length, x, shift);
                    DigitVector.Carry(imSums, im, length);
                }

                DigitVector.Carry(reSums, re, length);
            }

            // The columns dropped in one step are worth less than 2^20 units for each digit of the point, and one more.
            Magnitude largest = Magnitude.PowerOfTwo((long)Math.Ceiling(top)) * new Magnitude(degree + 1);
            Magnitude error = largest * (new Magnitude(x.Length + y.Length + 1, DigitBits - bits) + (new Magnitude(degree) * offset / reach));
            return new(
                new(DigitVector.ToInteger(new(re, length)), unit * DigitBits, bits, error),
                point.Im.IsZero ? default : new(DigitVector.ToInteger(new(im, length)), unit * DigitBits, bits, error));
        }
    }
}
