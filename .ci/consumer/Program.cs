using Radii.Geometry;

Circumscription result = Simplex.Of([3, 1, 0], [1, 4, 1], [-1, 2, 5], [0, 0, 0]).Circumscribe();
Console.WriteLine($"radius: {result.Smallest.Radius}");
Console.WriteLine($"proven: {(result.Proven ? "yes" : "no")}");
