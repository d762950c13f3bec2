using Radii.Geometry;

var result = Simplex.Of([3, 1, 0], [1, 4, 1], [-1, 2, 5], [0, 0, 0]).Circumscribe();
Console.WriteLine($"radius: {result.Cylinder.Radius}");
Console.WriteLine($"proven: {(result.Proven ? "yes" : "no")}");
