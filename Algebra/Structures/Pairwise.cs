namespace Radii.Algebra;

/// <summary>
/// Adds by halves. Where a sum is as long as its summands together, adding them in turn would be quadratic.
/// </summary>
internal static class Pairwise
{
    /// <summary>The sum of summand(0) to summand(count − 1), for a positive count.</summary>
    public static T Sum<T>(int count, Func<int, T> summand)
        where T : IAdditionOperators<T, T, T> => Sum(0, count, summand);

    private static T Sum<T>(int start, int count, Func<int, T> summand)
        where T : IAdditionOperators<T, T, T>
    {
        int half = count / 2;
        return half == 0 ? summand(start) : Sum(start, half, summand) + Sum(start + half, count - half, summand);
    }
}
