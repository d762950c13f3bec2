namespace Radii.Algebra;

/// <summary>A replay was asked for more primes than it was allowed.</summary>
internal sealed class TooManyPrimesException : Exception;
