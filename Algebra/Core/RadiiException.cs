namespace Radii.Algebra;

/// <summary>The root of the failures that Radii reports on purpose. Any other exception is misuse of the API or a bug.</summary>
public abstract class RadiiException : Exception
{
    private protected RadiiException(string message, Exception? inner)
        : base(message, inner)
    {
    }
}

/// <summary>The input is malformed, unsupported or mathematically unfit. The message gives the place and the cause.</summary>
public sealed class InputException : RadiiException
{
    /// <summary>Reports a fault that has no single place, or whose cause already names it.</summary>
    public InputException(string cause, Exception? inner = null)
        : base(cause, inner) => Cause = cause;

    /// <summary>Reports a fault at a line and column, both counted from 1. A column of 0 means the whole line.</summary>
    public InputException(string cause, int line, int column = 0)
        : base(column > 0 ? $"line {line}, column {column}: {cause}" : $"line {line}: {cause}", null)
    {
        Cause = cause;
        Line = line;
        Column = column;
    }

    /// <summary>What is wrong, without the place.</summary>
    public string Cause { get; }

    /// <summary>The line of the fault, from 1; 0 if there is none.</summary>
    public int Line { get; }

    /// <summary>The column of the fault, from 1; 0 if there is none.</summary>
    public int Column { get; }
}

/// <summary>The work would pass a stated limit, or could not be decided within it.</summary>
public sealed class LimitException : RadiiException
{
    /// <summary>Reports the limit that was reached.</summary>
    public LimitException(string message, Exception? inner = null)
        : base(message, inner)
    {
    }
}
