using System.Diagnostics;
using System.Globalization;

namespace Radii.Benchmarks;

/// <summary>What is timed, for operands a, b, c, ….</summary>
internal enum Operation
{
    /// <summary>a·b.</summary>
    Product,

    /// <summary>a to the power b.</summary>
    Power,

    /// <summary>a·b divided by a.</summary>
    Quotient,

    /// <summary>The gcd of a·b and a·c.</summary>
    Gcd,

    /// <summary>The factors of the product of all.</summary>
    Factors,
}

/// <summary>The cost of an operation, and a text that equal results share.</summary>
internal sealed record WorkReport(double Seconds, double Mebibytes, double SecondsToRead, string Results);

/// <summary>
/// One operation on polynomials, which Radii and FLINT each read from a file and time in a process of their own. Each
/// prints its least processor time and the growth of its peak memory, then for each result its terms and two values.
/// </summary>
/// <param name="Operation">What is timed.</param>
/// <param name="Variables">The names, separated by blanks.</param>
/// <param name="Operands">Expressions in them.</param>
internal sealed record PolynomialWork(Operation Operation, string Variables, params string[] Operands)
{
    /// <summary>The prime of the field, or that modulo which integer results are compared.</summary>
    public const int Prime = int.MaxValue;

    public bool IsModular { get; init; }

    public IEnumerable<string> Lines => [$"{Operation}", $"{Prime}", Variables, .. Operands];

    /// <summary>Repeats the operation through the public interface, until it has taken some time in all.</summary>
    public void Measure(double leastSeconds)
    {
        var ring = new PolynomialRing(Variables.Split(' '), IsModular ? Prime : 0);
        Polynomial[] operands = Array.ConvertAll(Operands, text => Polynomial.Parse(text, ring));
        double before = PeakMebibytes(), peak = 0, best = double.MaxValue, total = 0;
        Func<Polynomial[]> run = Prepare(operands);
        Polynomial[] results = [];
        for (long batch = 1, rounds = 0; total < leastSeconds || rounds < 2; rounds++)
        {
            // The first round also compiles the code.
            TimeSpan start = Environment.CpuUsage.TotalTime;
            for (long i = 0; i < batch; i++)
            {
                results = run();
            }

            double spent = (Environment.CpuUsage.TotalTime - start).TotalSeconds;
            total += rounds == 0 ? 0 : spent;
            peak = rounds == 0 ? PeakMebibytes() : peak;
            best = spent < 5e-3 ? best : Math.Min(best, spent / batch);
            batch *= spent < 5e-3 ? 2 : 1;
        }

        Console.WriteLine($"{best:F12} {peak - before:F3} {SecondsToRead(results[0]):F6}");
        foreach (Polynomial result in results)
        {
            Console.WriteLine($"{result.TermCount} {Value(result, 2)} {Value(result, 1001)}");
        }
    }

    /// <summary>Reads what either side printed.</summary>
    public WorkReport Read(string output)
    {
        double[][] rows = [.. output.Split('\n')
            .Where(line => line.Length > 0 && line.All(c => char.IsAsciiDigit(c) || c is ' ' or '.'))
            .Select(line => Array.ConvertAll(line.Split(' '), text => double.Parse(text, CultureInfo.InvariantCulture)))];

        // The ratio of two values does not depend on how a gcd or a factor is scaled.
        IEnumerable<string> results = rows.Skip(1).Select(row => Operation is Operation.Gcd or Operation.Factors
            ? $"{row[0]} {(long)row[1] * BigInteger.ModPow((long)row[2], Prime - 2, Prime) % Prime}"
            : string.Join(' ', row));
        return new(rows[0][0], rows[0][1], rows[0].ElementAtOrDefault(2), string.Join(", ", results.Order(StringComparer.Ordinal)));
    }

    /// <summary>The time to read every term once, which unpacks the result.</summary>
    private static double SecondsToRead(Polynomial result)
    {
        static void Read(Polynomial f)
        {
            for (int term = 0; term < f.TermCount; term++)
            {
                _ = (f.Coefficient(term), f.Exponents(term).Length);
            }
        }

        Read((result.Ring.Variable(0) + long.MaxValue).Pow(2));
        TimeSpan start = Environment.CpuUsage.TotalTime;
        Read(result);
        return (Environment.CpuUsage.TotalTime - start).TotalSeconds;
    }

    private static double PeakMebibytes()
    {
        using var self = Process.GetCurrentProcess();
        return self.PeakWorkingSet64 / 1048576.0;
    }

    /// <summary>The value modulo the prime where the variables are consecutive integers.</summary>
    private static long Value(Polynomial f, int first)
    {
        long[][] powers = [.. f.Ring.Variables.Select((_, i) =>
            Enumerable.Range(0, f.DegreeIn(i) + 1).Select(k => (long)BigInteger.ModPow(first + i, k, Prime)).ToArray())];
        long sum = 0;
        for (int term = 0; term < f.TermCount; term++)
        {
            long product = (long)(f.Coefficient(term).Numerator % Prime) + Prime;
            ReadOnlySpan<int> exponents = f.Exponents(term);
            for (int i = 0; i < exponents.Length; i++)
            {
                product = product * powers[i][exponents[i]] % Prime;
            }

            sum = (sum + product) % Prime;
        }

        return sum;
    }

    private Func<Polynomial[]> Prepare(Polynomial[] operands)
    {
        (Polynomial a, Polynomial b) = (operands[0], operands[1]);
        switch (Operation)
        {
            case Operation.Product:
                return () => [a * b];
            case Operation.Power:
                return () => [a.Pow((int)b.ConstantTerm.Numerator)];
            case Operation.Quotient:
                Polynomial dividend = a * b;
                return () => [dividend / a];
            case Operation.Gcd:
                (Polynomial left, Polynomial right) = (a * b, a * operands[2]);
                return () => [left.Gcd(right)];
            default:
                Polynomial product = operands.Aggregate((f, g) => f * g);
                return () => [.. product.Factor().Factors.Select(factor => factor.Factor)];
        }
    }
}
