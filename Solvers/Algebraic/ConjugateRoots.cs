namespace Radii.Solvers;

/// <summary>The roots of one primitive irreducible polynomial, isolated and solved in radicals only when asked.</summary>
internal sealed class ConjugateRoots(IntegerPolynomial minimal)
{
    private IsolatedRoot[]? roots;
    private WrittenRadical?[]? closedForms;

    public IntegerPolynomial Minimal => minimal;

    /// <summary>The roots of a non-zero polynomial, by irreducible factor.</summary>
    public static ConjugateRoots[] Of(IntegerPolynomial polynomial, ComputeOptions options) =>
        [.. IntegerFactoring.Irreducibles(polynomial.SquareFreePart(options.CancellationToken), options).Select(factor => new ConjugateRoots(factor.Primitive()))];

    /// <summary>The one candidate that a narrowing enclosure never rules out.</summary>
    /// <param name="candidates">Exactly one of them must be right.</param>
    /// <param name="testAt">For a precision in bits, a test that the right one passes and the others fail once it is high enough.</param>
    public static T Survivor<T>(IEnumerable<T> candidates, Func<int, Func<T, bool>> testAt)
    {
        List<T> left = [.. candidates];
        for (int bits = 48; left.Count > 1; bits = Precisions.Doubled(bits))
        {
            left = [.. left.Where(testAt(bits))];
        }

        return left.Single();
    }

    public IsolatedRoot[] Roots(ComputeOptions options)
    {
        if (roots is null)
        {
            Interlocked.CompareExchange(ref roots, RootIsolation.Isolate(minimal, options), null);
        }

        return roots;
    }

    /// <summary>The index of the root about which the enclosures narrow.</summary>
    public int IndexOf(Func<int, ComplexBall> enclose, ComputeOptions options) => Survivor(Enumerable.Range(0, minimal.Degree), bits =>
    {
        ComplexBall box = enclose(bits);
        options.CancellationToken.ThrowIfCancellationRequested();
        return index => Roots(options)[index].Enclose(bits, options.CancellationToken).Overlaps(box);
    });

    public WrittenRadical? ClosedForm(int index, ComputeOptions options)
    {
        if (closedForms is null)
        {
            var forms = new WrittenRadical?[minimal.Degree];
            foreach (Radical form in RadicalRoots.Find(minimal, options.CancellationToken) ?? [])
            {
                forms[IndexOf(bits => ComplexBall.From(form, bits), options)] = form;
            }

            closedForms = forms;
        }

        return closedForms[index];
    }
}
