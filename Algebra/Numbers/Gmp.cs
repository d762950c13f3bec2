using System.Runtime.InteropServices;
using System.Text;

namespace Radii.Algebra;

/// <summary>
/// The system's GMP, if it has one with 64-bit limbs and RADII_NO_GMP is not set. Operands are magnitudes, copied to
/// and from limbs on each call, so this pays only for long numbers; <see cref="BigMath"/> decides.
/// </summary>
internal static unsafe class Gmp
{
    private static readonly nint Library = Load();
    private static readonly delegate* unmanaged[Cdecl]<ulong*, ulong*, nint, ulong*, nint, ulong> MpnMul =
        (delegate* unmanaged[Cdecl]<ulong*, ulong*, nint, ulong*, nint, ulong>)Export("__gmpn_mul");

    private static readonly delegate* unmanaged[Cdecl]<ulong*, ulong*, nint, ulong*, nint, ulong*, nint, void> MpnDivide =
        (delegate* unmanaged[Cdecl]<ulong*, ulong*, nint, ulong*, nint, ulong*, nint, void>)Export("__gmpn_tdiv_qr");

    private static readonly delegate* unmanaged[Cdecl]<ulong*, ulong*, nint, ulong*, nint, nint> MpnGcd =
        (delegate* unmanaged[Cdecl]<ulong*, ulong*, nint, ulong*, nint, nint>)Export("__gmpn_gcd");

    private static readonly delegate* unmanaged[Cdecl]<byte*, int, ulong*, nint, nint> MpnGetString =
        (delegate* unmanaged[Cdecl]<byte*, int, ulong*, nint, nint>)Export("__gmpn_get_str");

    private static readonly delegate* unmanaged[Cdecl, SuppressGCTransition]<ulong*, ulong*, nint, ulong*, nint, ulong> MpnAdd =
        (delegate* unmanaged[Cdecl, SuppressGCTransition]<ulong*, ulong*, nint, ulong*, nint, ulong>)Export("__gmpn_add");

    [ThreadStatic]
    private static ulong[]? scratch;

    public static bool IsAvailable => Library != 0;

    /// <summary>The product of positive numbers.</summary>
    public static BigInteger Multiply(BigInteger left, BigInteger right)
    {
        int m = Limbs(left), n = Limbs(right);
        if (m < n)
        {
            (left, right, m, n) = (right, left, n, m);
        }

        fixed (ulong* limbs = Store(left, m, right, n, m + n))
        {
            MpnMul(limbs + m + n, limbs, m, limbs + m, n);
            return Read(limbs + m + n, m + n);
        }
    }

    /// <summary>Adds a product of limbs, the first operand not the shorter, to a sum that is at least as long as both.</summary>
    public static void AddProduct(ulong* sum, int length, ulong* left, int m, ulong* right, int n, ulong* room)
    {
        MpnMul(room, left, m, right, n);
        MpnAdd(sum, sum, length, room, m + n);
    }

    /// <summary>The quotient and remainder of positive numbers, the first not the shorter.</summary>
    public static (BigInteger Quotient, BigInteger Remainder) DivRem(BigInteger left, BigInteger right)
    {
        int m = Limbs(left), n = Limbs(right);
        fixed (ulong* limbs = Store(left, m, right, n, m + 1))
        {
            ulong* remainder = limbs + m + n, quotient = remainder + n;
            MpnDivide(quotient, remainder, 0, limbs, m, limbs + m, n);
            return (Read(quotient, m - n + 1), Read(remainder, n));
        }
    }

    /// <summary>The greatest common divisor of positive numbers.</summary>
    public static BigInteger Gcd(BigInteger left, BigInteger right)
    {
        // GMP wants odd operands, the larger first.
        int i = (int)BigInteger.TrailingZeroCount(left), j = (int)BigInteger.TrailingZeroCount(right);
        (left, right) = (left >> i, right >> j);
        (left, right) = left >= right ? (left, right) : (right, left);
        int m = Limbs(left), n = Limbs(right);
        fixed (ulong* limbs = Store(left, m, right, n, n))
        {
            return Read(limbs + m + n, (int)MpnGcd(limbs + m + n, limbs, m, limbs + m, n)) << Math.Min(i, j);
        }
    }

    /// <summary>The decimal digits of a positive number.</summary>
    public static string Digits(BigInteger value)
    {
        int m = Limbs(value);
        fixed (ulong* limbs = Store(value, m, BigInteger.Zero, 1, (3 * m) + 1))
        {
            byte* start = (byte*)(limbs + m + 1);
            Span<byte> digits = new Span<byte>(start, (int)MpnGetString(start, 10, limbs, m)).TrimStart((byte)0);
            foreach (ref byte digit in digits)
            {
                digit += (byte)'0';
            }

            return Encoding.ASCII.GetString(digits);
        }
    }

    private static nint Load()
    {
        // On Windows a limb count is 32 bits wide, which these signatures do not allow for.
        if (OperatingSystem.IsWindows() || !BitConverter.IsLittleEndian || Environment.GetEnvironmentVariable("RADII_NO_GMP") is not null)
        {
            return 0;
        }

        foreach (string name in OperatingSystem.IsMacOS() ? NamesOnMacOS() : ["libgmp.so.10"])
        {
            if (NativeLibrary.TryLoad(name, out nint library) && HasWideLimbs(library))
            {
                return library;
            }
        }

        return 0;
    }

    /// <summary>macOS has no GMP of its own, and its loader does not search the folders of package managers.</summary>
    private static string[] NamesOnMacOS() =>
    [
        "libgmp.10.dylib",
        "/opt/homebrew/lib/libgmp.10.dylib", // Homebrew on Apple silicon
        "/usr/local/lib/libgmp.10.dylib", // Homebrew on Intel
        "/opt/local/lib/libgmp.10.dylib", // MacPorts
    ];

    private static bool HasWideLimbs(nint library) =>
        NativeLibrary.TryGetExport(library, "__gmp_bits_per_limb", out nint bits) && *(int*)bits == 64;

    private static nint Export(string name) => IsAvailable ? NativeLibrary.GetExport(Library, name) : 0;

    private static int Limbs(BigInteger value) => (int)((value.GetBitLength() + 63) / 64);

    private static BigInteger Read(ulong* limbs, int count) => new(new ReadOnlySpan<byte>(limbs, count * 8), isUnsigned: true);

    /// <summary>Lays out two operands and room for results.</summary>
    private static ulong[] Store(BigInteger left, int m, BigInteger right, int n, int room)
    {
        if (scratch is null || scratch.Length < m + n + room)
        {
            scratch = new ulong[2 * (m + n + room)];
        }

        scratch[m - 1] = scratch[m + n - 1] = 0;
        left.TryWriteBytes(MemoryMarshal.AsBytes(scratch.AsSpan(0, m)), out _, isUnsigned: true);
        right.TryWriteBytes(MemoryMarshal.AsBytes(scratch.AsSpan(m, n)), out _, isUnsigned: true);
        return scratch;
    }
}
