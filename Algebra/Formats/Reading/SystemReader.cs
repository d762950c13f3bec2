using System.Text;

namespace Radii.Algebra;

/// <summary>
/// Reads polynomial systems in the formats of <see cref="SystemFormat"/>. Malformed or unsupported input raises
/// <see cref="InputException"/> with its line and column, and input that is too large raises <see cref="LimitException"/>.
/// </summary>
public static class SystemReader
{
    /// <summary>The format that a file's extension stands for; null if it stands for none.</summary>
    public static SystemFormat? FormatOf(string path) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".SING" or ".SINGULAR" => SystemFormat.Singular,
        ".MS" => SystemFormat.Msolve,
        ".PHC" => SystemFormat.Phcpack,
        _ => null,
    };

    /// <summary>Reads a file, whose format is told by the options, else by its extension, else by its content.</summary>
    public static PolynomialSystem ReadFile(string path, ReadOptions? options = null)
    {
        using FileStream stream = File.OpenRead(path);
        return Read(stream, (options ?? new()) with { Format = options?.Format ?? FormatOf(path) });
    }

    /// <summary>Reads a stream to its end, in any encoding that <see cref="TextDecoding"/> knows.</summary>
    public static PolynomialSystem Read(Stream stream, ReadOptions? options = null) => Decode(stream, ForPolynomials(options)).RequirePolynomials();

    /// <summary>Reads a text, whose format is told by the options, else by its content.</summary>
    public static PolynomialSystem Parse(string text, ReadOptions? options = null) => Dispatch(text, ForPolynomials(options)).RequirePolynomials();

    /// <summary>Reads a file as <see cref="ReadFile"/> does, but with parameters, roots, denominators and inequalities.</summary>
    public static EquationSystem ReadEquationsFile(string path, ReadOptions? options = null)
    {
        using FileStream stream = File.OpenRead(path);
        return ReadEquations(stream, (options ?? new()) with { Format = options?.Format ?? FormatOf(path) });
    }

    /// <summary>Reads a stream as <see cref="Read"/> does, but with parameters, roots, denominators and inequalities.</summary>
    public static EquationSystem ReadEquations(Stream stream, ReadOptions? options = null) => Decode(stream, WithSymbols(options));

    /// <summary>Reads a text as <see cref="Parse"/> does, but with parameters, roots, denominators and inequalities.</summary>
    public static EquationSystem ParseEquations(string text, ReadOptions? options = null) => Dispatch(text, WithSymbols(options));

    /// <summary>Reads one expression with parameters, roots and denominators. An equation a = b gives a − b.</summary>
    public static SymbolicExpression ParseExpression(string text, ReadOptions? options = null)
    {
        options = WithSymbols(options);
        Expression expression = ExpressionParser.Parse(text, DialectOf(options), options);
        return new SymbolicEvaluator(InputSymbols.Of([expression], options), options.Imaginary, new(options.CancellationToken)).Fraction(expression);
    }

    /// <summary>
    /// Reads one expression in the symbols and the field of a system, which <see cref="SymbolicExpression.System"/> extends.
    /// A new name is a parameter if the options list variables, and otherwise a further unknown.
    /// </summary>
    public static SymbolicExpression ParseExpressionWithin(string text, EquationSystem system, ReadOptions? options = null)
    {
        options = WithSymbols(options);
        Expression expression = ExpressionParser.Parse(text, DialectOf(options), options with { Variables = system.Ring.Variables });
        return new SymbolicEvaluator(InputSymbols.Extended(system, expression, options), options.Imaginary, new(options.CancellationToken)).Fraction(expression);
    }

    private static Dialect DialectOf(ReadOptions options) => options.Format == SystemFormat.AngouriMath ? Dialect.AngouriMath : Dialect.Text;

    private static ReadOptions WithSymbols(ReadOptions? options) => (options ?? new()) with { AllowsSymbols = true };

    /// <summary>A named imaginary unit must be read as one, so that it is refused and not taken for a variable.</summary>
    private static ReadOptions ForPolynomials(ReadOptions? options) => options?.Imaginary is null ? options ?? new() : WithSymbols(options);

    private static EquationSystem Decode(Stream stream, ReadOptions options)
    {
        EquationSystem system = Dispatch(TextDecoding.ReadAll(stream, out bool guessed), options);
        ImmutableArray<string> unlisted = options.Variables is null ? system.Ring.Variables : system.Parameters;
        if (guessed && unlisted.FirstOrDefault(name => !Ascii.IsValid(name)) is { } doubtful)
        {
            // The code pages of DOS have ² and ³ where Windows-1252 has ý and ü.
            string advice = $"the file is not Unicode, and has the variable '{doubtful}' only if it is in Windows-1252; save it as UTF-8";
            if (unlisted.Any(name => name.Contains('ý') || name.EndsWith('ü')))
            {
                throw new InputException(advice);
            }

            options.Warn?.Invoke(advice);
        }

        return system;
    }

    private static EquationSystem Dispatch(string text, ReadOptions options) => (options.Format ?? FormatDetection.Detect(text)) switch
    {
        SystemFormat.Singular => InputSymbols.Convert(SingularScript.Read(text, options), options),
        not SystemFormat.Text when options.Ideal is not null => throw new InputException("--ideal chooses among named ideals, and this format has none"),
        SystemFormat.Msolve => InputSymbols.Convert(new(MsolveReader.Read(text, options)), options),
        SystemFormat.Phcpack => PhcpackReader.Read(text, options),
        SystemFormat.AngouriMath => EquationListReader.Read(text, Dialect.AngouriMath, options),
        _ when RingLine.Starts(text) => InputSymbols.Convert(RingLine.Read(text, options), options),
        _ when !options.AllowsSymbols => EquationListReader.Read(text, Dialect.Text, options),
        _ when options.Format is null && Language.HasSingularRing(text) => Dispatch(text, options with { Format = SystemFormat.Singular }),
        _ => PastedText.Read(text, options),
    };
}
