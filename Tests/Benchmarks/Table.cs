namespace Radii.Benchmarks;

/// <summary>A Markdown table that is printed row by row, as the measurements come in.</summary>
internal static class Table
{
    public static void Start(string caption, params string[] columns)
    {
        Console.WriteLine($"\n{caption}\n");
        Row(columns);
        Row([.. columns.Select((_, i) => i == 0 ? "---" : "---:")]);
    }

    public static void Row(params object[] cells) => Console.WriteLine($"| {string.Join(" | ", cells.Select(cell => cell is double number ? Number(number) : cell))} |");

    /// <summary>Three significant digits, or all of the integer part; a dash for what was not measured.</summary>
    public static string Number(double value) =>
        double.IsFinite(value) ? value.ToString($"F{(value > 0 ? Math.Clamp(2 - (int)Math.Floor(Math.Log10(value)), 0, 6) : 0)}", null) : "–";

    /// <summary>Whether a value is within its target.</summary>
    public static string Verdict(double value, double target) => double.IsNaN(value) ? "not measured" : value <= target ? "met" : "**missed**";

    /// <summary>A value with its target and the verdict.</summary>
    public static string Against(double value, double target) => $"{Number(value)} (at most {target}: {Verdict(value, target)})";
}
