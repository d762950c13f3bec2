namespace Radii.Geometry;

/// <summary>Vectors of balls.</summary>
internal static class BallVector
{
    public static Ball Dot(ReadOnlySpan<Ball> left, ReadOnlySpan<Ball> right)
    {
        Ball sum = left[0] * right[0];
        for (int i = 1; i < left.Length; i++)
        {
            sum += left[i] * right[i];
        }

        return sum;
    }

    public static Ball[] From(BigInteger[] vector, int precision)
    {
        var balls = new Ball[vector.Length];
        for (int i = 0; i < balls.Length; i++)
        {
            balls[i] = new(vector[i], 0, precision);
        }

        return balls;
    }

    /// <summary>The vector Σ coefficientᵢ·basisᵢ.</summary>
    public static Ball[] Combine(Ball[] coefficients, BigInteger[][] basis)
    {
        var sum = new Ball[basis[0].Length];
        for (int i = 0; i < coefficients.Length; i++)
        {
            for (int j = 0; j < sum.Length; j++)
            {
                sum[j] += coefficients[i] * new Ball(basis[i][j], 0, coefficients[i].Precision);
            }
        }

        return sum;
    }

    public static Ball[] Combine(Ball[] coefficients, Radical[][] basis)
    {
        int precision = coefficients.Max(x => x.Precision);
        return [.. basis[0].Select((_, j) => Dot(coefficients, [.. basis.Select(vector => Enclose(vector[j], precision))]))];
    }

    public static Ball[] Enclose(Radical[] vector, int precision) => Array.ConvertAll(vector, x => Enclose(x, precision));

    /// <summary>A real number to about so many bits, however small it is.</summary>
    public static Ball Enclose(Radical value, int precision)
    {
        if (value.AsRational is { } rational)
        {
            return Ball.From(rational, precision);
        }

        for (int places = precision + AxisDirection.GuardBits; ; places *= 2)
        {
            if (Ball.From(value, places) is { ExcludesZero: true } ball && ball.Accuracy >= precision)
            {
                return ball.WithPrecision(precision);
            }
        }
    }

    /// <summary>The scalar products with each row.</summary>
    public static Ball[] Apply(BigInteger[][] rows, Ball[] vector)
    {
        var image = new Ball[rows.Length];
        for (int i = 0; i < image.Length; i++)
        {
            image[i] = Dot(From(rows[i], vector[0].Precision), vector);
        }

        return image;
    }

    /// <summary>The multiple of a vector whose entry at a place is exactly 1.</summary>
    public static Ball[] InChart(Ball[] vector, int chart)
    {
        Ball inverse = 1 / vector[chart];
        var ratios = new Ball[vector.Length];
        for (int i = 0; i < ratios.Length; i++)
        {
            ratios[i] = i == chart ? new(1, 0, inverse.Precision) : vector[i] * inverse;
        }

        return ratios;
    }

    /// <summary>The place of the first entry whose size is about the largest.</summary>
    public static int Largest(ReadOnlySpan<Ball> vector)
    {
        int largest = 0;
        for (int i = 1; i < vector.Length; i++)
        {
            largest = vector[i].AbsUpper > vector[largest].AbsUpper ? i : largest;
        }

        return largest;
    }
}
