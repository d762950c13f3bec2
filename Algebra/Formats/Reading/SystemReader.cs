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
    public static PolynomialSystem Read(Stream stream, ReadOptions? options = null)
    {
        PolynomialSystem system = Parse(TextDecoding.ReadAll(stream, out bool guessed), options);
        if (guessed && options?.Variables is null && system.Ring.Variables.FirstOrDefault(name => !Ascii.IsValid(name)) is { } doubtful)
        {
            // The code pages of DOS have ² and ³ where Windows-1252 has ý and ü.
            string advice = $"the file is not Unicode, and has the variable '{doubtful}' only if it is in Windows-1252; save it as UTF-8";
            if (system.Ring.Variables.Any(name => name.Contains('ý') || name.EndsWith('ü')))
            {
                throw new InputException(advice);
            }

            options?.Warn?.Invoke(advice);
        }

        return system;
    }

    /// <summary>Reads a text, whose format is told by the options, else by its content.</summary>
    public static PolynomialSystem Parse(string text, ReadOptions? options = null)
    {
        options ??= new();
        return (options.Format ?? FormatDetection.Detect(text)) switch
        {
            SystemFormat.Singular => Convert(SingularScript.Read(text, options), options),
            SystemFormat.Msolve => Convert(MsolveReader.Read(text, options), options),
            SystemFormat.Phcpack => PhcpackReader.Read(text, options),
            SystemFormat.AngouriMath => EquationListReader.Read(text, Dialect.AngouriMath, options),
            _ when RingLine.Starts(text) => Convert(RingLine.Read(text, options), options),
            _ => EquationListReader.Read(text, Dialect.Text, options),
        };
    }

    /// <summary>Applies the options to a system whose file declared its own ring.</summary>
    private static PolynomialSystem Convert(PolynomialSystem system, ReadOptions options)
    {
        if (options is { Variables: null, Characteristic: null })
        {
            return system;
        }

        PolynomialRing ring = system.Ring;
        if (ring.Characteristic != 0 && options.Characteristic is { } asked && asked != ring.Characteristic)
        {
            throw new InputException($"the system is over GF({ring.Characteristic}) and cannot be read in characteristic {asked}");
        }

        return system.In(new(options.Variables ?? ring.Variables, options.Characteristic ?? ring.Characteristic, ring.Order));
    }
}
