using System.Globalization;

namespace Radii.Cli;

/// <summary>Reads the values of options, with messages that say what would do.</summary>
internal static class Choices
{
    public const string InputFormats = "text, singular, msolve, phcpack or angourimath";
    public const string ExportFormats = "singular, msolve, phcpack, macaulay2, angourimath or latex";

    public static SystemFormat InputFormat(string name) => name.ToUpperInvariant() switch
    {
        "TEXT" => SystemFormat.Text,
        "SINGULAR" => SystemFormat.Singular,
        "MSOLVE" => SystemFormat.Msolve,
        "PHCPACK" => SystemFormat.Phcpack,
        "ANGOURIMATH" => SystemFormat.AngouriMath,
        _ => throw new InputException($"--format must be {InputFormats}, not '{name}'"),
    };

    public static ExportFormat OutputFormat(string name) => name.ToUpperInvariant() switch
    {
        "SINGULAR" => ExportFormat.Singular,
        "MSOLVE" => ExportFormat.Msolve,
        "PHCPACK" => ExportFormat.Phcpack,
        "MACAULAY2" => ExportFormat.Macaulay2,
        "ANGOURIMATH" => ExportFormat.AngouriMath,
        "LATEX" => ExportFormat.Latex,
        _ => throw new InputException($"--to must be {ExportFormats}, not '{name}'"),
    };

    public static int Integer(Symbol symbol, string text, int least, int most) =>
        int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int value) && value >= least && value <= most
            ? value
            : throw new InputException($"{symbol.Name} must be a whole number from {least} to {most}, not '{text}'");
}
