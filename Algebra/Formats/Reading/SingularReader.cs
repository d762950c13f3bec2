namespace Radii.Algebra;

internal static class SingularReader
{
    public static PolynomialSystem Read(string text, CancellationToken cancellationToken) => throw new InputException("Singular scripts are not read yet");
}
