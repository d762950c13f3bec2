namespace Radii.Algebra;

/// <summary>Writes equations with parameters, roots and conditions for other programs, as <see cref="SystemWriter"/> writes polynomials.</summary>
public static class EquationWriter
{
    /// <summary>Writes a whole file that means the same system, or tells how it differs.</summary>
    /// <param name="system">The system.</param>
    /// <param name="format">The format.</param>
    /// <param name="warn">Is told of each variable that is added, each inequality that is left out, and the limits of the other program.</param>
    /// <param name="options">Cancellation and progress, for finding one number that gives all roots.</param>
    /// <exception cref="InputException">The format cannot express the system, as msolve's cannot one with parameters.</exception>
    public static string Write(EquationSystem system, ExportFormat format, Action<string>? warn = null, ComputeOptions? options = null)
    {
        warn ??= _ => { };
        if (system.AsPolynomialSystem() is { } plain)
        {
            return SystemWriter.Write(plain, format, warn);
        }

        if (!system.Parameters.IsEmpty && format is ExportFormat.Msolve or ExportFormat.Phcpack)
        {
            throw new InputException($"this format has no parameters: give {string.Join(", ", system.Parameters)} values, or list them with --vars");
        }

        SystemWriter.RequireExpressible(system.Ring.Characteristic, system.Unknowns.Length, format);
        return format switch
        {
            ExportFormat.Singular or ExportFormat.Macaulay2 => Script(system, format, warn, options ?? ComputeOptions.Default),
            ExportFormat.Msolve => Msolve(system, warn),
            ExportFormat.Phcpack => Phcpack(system, warn),
            ExportFormat.Latex => Latex(system, warn),
            _ => AngouriMath(system, warn),
        };
    }

    /// <summary>Both programs have fields of parameters and number fields, but none that is both.</summary>
    private static string Script(EquationSystem system, ExportFormat format, Action<string> warn, ComputeOptions options)
    {
        PrimitiveRoot? primitive = system.Parameters.IsEmpty ? PrimitiveRoot.Of(system, options) : null;
        List<string> notes = [];
        (PolynomialSystem polynomials, PolynomialRing variables) = PolynomialForm.Of(system, root => primitive is not null && root.IsConstant, notes.Add);
        notes.ForEach(warn);
        Polynomial? minimal = null;
        if (primitive is not null)
        {
            string name = primitive.MinimalPolynomial.Ring.Variables[0];
            var ring = new PolynomialRing([.. variables.Variables, name], variables.Characteristic);
            Polynomial[] images = [.. polynomials.Ring.Variables.Select(symbol => primitive.Images.GetValueOrDefault(symbol)?.In(ring) ?? ring.Variable(symbol))];
            minimal = primitive.MinimalPolynomial.In(ring);
            polynomials = new(ring, polynomials.Polynomials.Select(polynomial => polynomial.Substitute(images, options.CancellationToken).DivRem(minimal).Remainder));
            notes.AddRange(primitive.Value is { } value ? [$"{name} = {value}"] : []);
        }

        string[] names = SafeNames.For(format, polynomials.Ring.Variables);
        var field = new FieldOfScript(variables, minimal, notes);
        return format == ExportFormat.Singular ? ScriptWriter.Singular(polynomials, names, null, field) : ScriptWriter.Macaulay2(polynomials, names, null, field);
    }

    private static string Msolve(EquationSystem system, Action<string> warn)
    {
        (PolynomialSystem polynomials, PolynomialRing variables) = PolynomialForm.Of(system, _ => false, warn);
        return SystemWriter.Write(polynomials.In(variables), ExportFormat.Msolve, warn);
    }

    private static string Phcpack(EquationSystem system, Action<string> warn)
    {
        (PolynomialSystem polynomials, PolynomialRing variables) = PolynomialForm.Of(system, root => system.ValueOf(root) is not null, warn);
        return ComplexPhcpack.Write(system, polynomials, variables, warn);
    }

    private static string AngouriMath(EquationSystem system, Action<string> warn)
    {
        (PolynomialSystem polynomials, _) = PolynomialForm.Of(system, root => root.IsSquareRoot, warn);
        PolynomialRing ring = polynomials.Ring;
        int plain = ring.Variables.Length - system.Roots.Count(root => root.IsSquareRoot);
        string[] names = [.. SafeNames.For(ExportFormat.AngouriMath, ring.Variables[..plain]), .. ring.Variables[plain..]];
        NameKey.Warn(ring, names, warn);
        foreach (AdjoinedRoot root in system.Roots.Where(root => root.IsSquareRoot))
        {
            names[ring.IndexOf(root.Name)] = root.IsImaginaryUnit ? "i" : root.In(ring).Spelling(names);
        }

        if (!system.Parameters.IsEmpty)
        {
            warn($"the format does not tell parameters from unknowns; solve for {string.Join(", ", names[..system.Unknowns.Length])}");
        }

        return string.Concat(polynomials.Polynomials.Select(polynomial => polynomial.ToString(names) + "\n"));
    }

    private static string Latex(EquationSystem system, Action<string> warn)
    {
        string[] names = SafeNames.For(ExportFormat.Latex, system.Ring.Variables);
        foreach (AdjoinedRoot root in system.Roots)
        {
            if (root.IsSquareRoot)
            {
                string above = LatexWriter.Write(root.Radicand, names), below = LatexWriter.Write(root.RadicandDenominator, names);
                names[system.Ring.IndexOf(root.Name)] = root.IsImaginaryUnit ? @"\mathrm{i}"
                    : below == "1" ? $@"\sqrt{{{above}}}"
                    : $@"\sqrt{{\frac{{{above}}}{{{below}}}}}";
            }
        }

        IEnumerable<Polynomial> relations = system.Roots.Where(root => !root.IsSquareRoot).Select(root => root.Relation);
        var rows = new PolynomialSystem(system.Ring, [.. relations, .. system.Equations, .. system.Conditions.Select(condition => condition.Polynomial)]);
        return LatexWriter.Write(rows, names, null, warn, [.. system.Conditions.Select(condition => condition.Kind)]);
    }
}
