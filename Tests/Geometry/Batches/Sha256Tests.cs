using System.Reflection;
using System.Security.Cryptography;
using Radii.Geometry;

namespace Radii.Tests;

public sealed class Sha256Tests
{
    [Fact]
    public void The_hash_is_the_frameworks_on_both_sides_of_each_block_and_buffer()
    {
        byte[] bytes = new byte[200_000];
        new Random(1).NextBytes(bytes);
        int[] lengths = [.. Enumerable.Range(0, 260), 65_535, 65_536, 65_537, 131_072, bytes.Length];
        Assert.All(lengths, length =>
        {
            byte[] message = bytes[..length];
            using var stream = new MemoryStream(message);
            Assert.Equal(SHA256.HashData(message), Sha256.Hash(message));
            Assert.Equal(SHA256.HashData(message), Sha256.Hash(stream, CancellationToken.None));
        });
    }

    [Theory]
    [InlineData("Radii.Algebra")]
    [InlineData("Radii.Solvers")]
    [InlineData("Radii.Geometry")]
    [InlineData("radii")]
    public void No_part_of_the_product_needs_the_systems_cryptography(string assembly) => Assert.DoesNotContain(
        Assembly.Load(assembly).GetReferencedAssemblies(),
        reference => reference.FullName.StartsWith("System.Security.Cryptography", StringComparison.Ordinal));
}
