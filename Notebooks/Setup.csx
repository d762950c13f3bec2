// What the notebooks share: the libraries, as `dotnet build` leaves them, and ways to show a result.
#r "../Geometry/bin/Debug/net10.0/Radii.Algebra.dll"
#r "../Geometry/bin/Debug/net10.0/Radii.Solvers.dll"
#r "../Geometry/bin/Debug/net10.0/Radii.Geometry.dll"

using System.Globalization;
using System.IO;
using System.Numerics;
using Radii.Algebra;
using Radii.Geometry;
using Radii.Solvers;

CultureInfo.CurrentCulture = CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;

// The LaTeX of a polynomial, a factorisation, a fraction or a closed form.
string Tex(object value) => SystemWriter.ToLatex(value.ToString());

void ShowMath(string latex) => $"$${latex}$$".DisplayAs("text/latex");

void ShowFormulas(params (string Name, Polynomial Value)[] formulas) => SystemWriter
    .Write(new PolynomialSystem(formulas[0].Value.Ring, formulas.Select(formula => formula.Value)), formulas.Select(formula => formula.Name).ToArray(), ExportFormat.Latex)
    .DisplayAs("text/latex");

void ShowSystem(PolynomialSystem system) => SystemWriter.Write(system, ExportFormat.Latex).DisplayAs("text/latex");

void ShowTable(string header, IEnumerable<string> rows) =>
    string.Join("\n", rows.Prepend(string.Join("|", header.Split('|').Select(_ => "---"))).Prepend(header).Select(row => $"| {row} |")).DisplayAs("text/markdown");

void ShowCylinder(PointCloud points, Cylinder cylinder, string title) => new CylinderPicture(points, cylinder, title).ToSvg().DisplayAs("image/svg+xml");

// A scatter plot of up to three series.
void ShowPlot(string xLabel, string yLabel, params (string Name, IEnumerable<(double X, double Y)> Points)[] series)
{
    string[] colours = ["#1f77b4", "#d95f02", "#7f7f7f"];
    var all = series.SelectMany(one => one.Points).ToArray();
    double[] xs = Ticks(all.Select(p => p.X)), ys = Ticks(all.Select(p => p.Y));
    double X(double x) => Math.Round(70 + (560 * (x - xs[0]) / (xs[^1] - xs[0])), 1);
    double Y(double y) => Math.Round(330 - (290 * (y - ys[0]) / (ys[^1] - ys[0])), 1);
    string[] parts =
    [
        "<svg xmlns='http://www.w3.org/2000/svg' width='660' height='380' font-family='sans-serif' font-size='13'><rect width='660' height='380' fill='white'/>",
        .. xs.Select(x => $"<path d='M{X(x)} 40V330' stroke='#e4e4e4'/><text x='{X(x)}' y='348' text-anchor='middle'>{x:G6}</text>"),
        .. ys.Select(y => $"<path d='M70 {Y(y)}H630' stroke='#e4e4e4'/><text x='62' y='{Y(y) + 4}' text-anchor='end'>{y:G6}</text>"),
        $"<text x='350' y='371' text-anchor='middle'>{xLabel}</text><text transform='translate(16 185) rotate(-90)' text-anchor='middle'>{yLabel}</text>",
        .. series.Select((one, i) => $"<g fill='{colours[i]}'><text x='{70 + (190 * i)}' y='24'>● {one.Name}</text>"
            + string.Concat(one.Points.Select(p => $"<circle cx='{X(p.X)}' cy='{Y(p.Y)}' r='{4 - i}'/>")) + "</g>").Reverse(),
        "</svg>",
    ];
    string.Concat(parts).DisplayAs("image/svg+xml");

    static double[] Ticks(IEnumerable<double> values)
    {
        double low = values.Min(), high = values.Max(), unit = Math.Pow(10, Math.Floor(Math.Log10(high - low)) - 1);
        double step = new[] { 2, 5, 10, 20 }.Select(factor => factor * unit).First(size => (high - low) / size <= 8);
        int first = (int)Math.Floor(low / step);
        return Enumerable.Range(first, (int)Math.Ceiling(high / step) - first + 1).Select(i => i * step).ToArray();
    }
}
