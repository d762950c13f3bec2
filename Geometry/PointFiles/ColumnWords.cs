using System.Text;

namespace Radii.Geometry;

/// <summary>The words that headers are made of, in lower case.</summary>
internal static class ColumnWords
{
    public static HashSet<string> Measured { get; } = Set(
        "act actl actual actuals gemessen ist istwert meas measured measurement mes mess messwert msr observed");

    public static HashSet<string> Nominal { get; } = Set(
        "cad design expected ideal nenn nennwert nom nominal nominals noml planned ref reference soll sollwert " +
        "targ target theo theor theoretical");

    /// <summary>Words that add nothing to x, y or z.</summary>
    public static HashSet<string> Position { get; } = Set(
        "axis coord coordinate coordinates coords koordinate loc location p point points pos position pt val value " +
        "vertex wert xyz");

    /// <summary>Quantities that are no position.</summary>
    public static HashSet<string> Other { get; } = Set(
        "abw abweichung acc accel acceleration blue color colour delta dev deviation deviations devn diff difference " +
        "dir direction disp displacement err error force green intensity nor norm normal normale normals nrm outtol " +
        "red resid residual rgb rot rotation sd sigma std stdev time timestamp tol tolerance unc uncertainty vec " +
        "vector vel velocity");

    /// <summary>Letters that mean a deviation, a normal or a velocity when they go with an axis, as in nx.</summary>
    public static HashSet<string> OtherLetters { get; } = Set("d n v δ");

    public static HashSet<string> Label { get; } = Set(
        "feature fid hit id idx index label n name no node nr num number nummer objectid pkt pnt point pointid pt " +
        "punkt punktnummer row sample vertex");

    public static HashSet<string> East { get; } = Set("east easting ost rechtswert");

    public static HashSet<string> North { get; } = Set("hochwert nord north northing");

    public static HashSet<string> Height { get; } = Set("alt altitude depth elev elevation h height hoehe höhe up");

    public static HashSet<string> Angle { get; } = Set(
        "angle azimuth deg degree degrees lat latitude lng lon longitude phi radians theta winkel θ φ");

    public static HashSet<string> Radius { get; } = Set("pr r rad radius range rho ρ");

    /// <summary>
    /// The words of a name. They part at signs, between letters and digits, and at a capital that starts one.
    /// </summary>
    public static string[] Split(string name)
    {
        var spaced = new StringBuilder();
        for (int i = 0; i < name.Length; i++)
        {
            char letter = name[i];
            if (i > 0 && StartsWord(name[i - 1], letter, i + 1 < name.Length ? name[i + 1] : ' '))
            {
                spaced.Append(' ');
            }

            spaced.Append(letter == '°' ? " deg " : char.IsLetterOrDigit(letter) ? char.ToLowerInvariant(letter) : " ");
        }

        return spaced.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries);
    }

    /// <summary>A name without its case, punctuation and units.</summary>
    public static string Bare(string name) => string.Concat(Split(name).Where(word => Unit(word) is null));

    /// <summary>The symbol of the unit of length that a word stands for, if any.</summary>
    public static string? Unit(string word) => word switch
    {
        "km" or "cm" or "nm" => word,
        "m" or "meter" or "meters" or "metre" or "metres" => "m",
        "mm" or "millimeter" or "millimeters" or "millimetre" or "millimetres" => "mm",
        "um" or "\u00B5m" or "\u03BCm" or "micron" or "microns" => "\u00B5m",
        "in" or "inch" or "inches" => "in",
        "ft" or "feet" => "ft",
        _ => null,
    };

    private static bool StartsWord(char before, char letter, char after) =>
        char.IsDigit(before) != char.IsDigit(letter)
        || (char.IsUpper(letter) && (char.IsLower(before) || char.IsLower(after)));

    private static HashSet<string> Set(string words) => [.. words.Split(' ')];
}
