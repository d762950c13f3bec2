using System.Diagnostics.CodeAnalysis;

namespace Radii.Algebra;

/// <summary>Reports the faults of a parser as .NET's parsing methods do.</summary>
internal static class ParseContract
{
    /// <summary>For <c>TryParse</c>: false if there is no text, or it is malformed or passes a limit.</summary>
    public static bool Try<T>([NotNullWhen(true)] string? text, Func<string, T> parse, [MaybeNullWhen(false)] out T result)
        where T : class
    {
        try
        {
            result = text is null ? null : parse(text);
        }
        catch (RadiiException)
        {
            result = null;
        }

        return result is not null;
    }

    /// <summary>For <see cref="IParsable{TSelf}.Parse"/>, whose callers expect a <see cref="FormatException"/>.</summary>
    public static T OrFormatException<T>(string text, Func<string, T> parse)
    {
        ArgumentNullException.ThrowIfNull(text);
        try
        {
            return parse(text);
        }
        catch (RadiiException fault)
        {
            throw new FormatException(fault.Message, fault);
        }
    }
}
