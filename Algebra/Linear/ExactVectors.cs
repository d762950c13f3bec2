namespace Radii.Algebra;

/// <summary>Vectors of integers, field elements or polynomials, held in plain arrays.</summary>
internal static class ExactVectors
{
    /// <summary>The scalar product of non-empty vectors of one length.</summary>
    public static T Dot<T>(T[] left, T[] right)
        where T : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T>
    {
        T sum = left[0] * right[0];
        for (int i = 1; i < left.Length; i++)
        {
            sum += left[i] * right[i];
        }

        return sum;
    }

    /// <summary>The scalar products of all pairs.</summary>
    public static T[][] Gram<T>(T[][] vectors)
        where T : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T> =>
        Array.ConvertAll(vectors, left => Array.ConvertAll(vectors, right => Dot(left, right)));

    public static T[] Subtract<T>(T[] left, T[] right)
        where T : ISubtractionOperators<T, T, T>
    {
        var difference = new T[left.Length];
        for (int i = 0; i < left.Length; i++)
        {
            difference[i] = left[i] - right[i];
        }

        return difference;
    }
}
