using System.Reflection;
using System.Runtime.Intrinsics.X86;

namespace Radii.Benchmarks;

/// <summary>The native tool is bound to one instruction set, so this builds the tool for the runtime, which can switch AVX2 off.</summary>
internal sealed class RegistersSuite() : Suite("registers", "F4 in 128-bit registers, against F4 with AVX2", "env")
{
    protected override void Run(Bench bench)
    {
        if (bench.Quick || !Avx2.IsSupported)
        {
            Console.WriteLine("\nSkipped: it needs a processor with AVX2, and the time for a build.");
            return;
        }

        string tool = Build(bench);
        Comparison.Run(
            bench,
            $"`radii groebner --leading --no-proof` modulo {bench.Prime} with `DOTNET_EnableAVX2=0`; the peer is the same with AVX2.",
            2.5,
            bench.Cases("katsura11 katsura12 eco13 cyclic8", ""),
            (name, threads) =>
            {
                string path = bench.System(name, modular: true).Path;
                Job With(string setting) =>
                    new("env", setting, "dotnet", tool, "groebner", path, "--leading", "--no-proof", "--json", "--threads", $"{threads}");

                return new(With("DOTNET_EnableAVX2=0"), With("DOTNET_EnableAVX512=0"), (narrow, wide) => Basis(narrow) == Basis(wide));
            });
    }

    private static string Basis(Measurement run) => run.Json.GetProperty("basis").GetRawText();

    private static string Build(Bench bench)
    {
        string checkout = typeof(Bench).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(item => item.Key == "Checkout").Value!;
        string folder = bench.PathOf("runtime-tool");
        new Job("dotnet", "build", Path.Combine(checkout, "Cli"), "-c", "Release", "-o", folder, "-v", "q", "--disable-build-servers").Run();
        return Path.Combine(folder, "radii.dll");
    }
}
