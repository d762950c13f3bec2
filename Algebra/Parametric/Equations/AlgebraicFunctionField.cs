namespace Radii.Algebra;

/// <summary>
/// The field that the parameters and roots of an <see cref="EquationSystem"/> generate, such as Q(a, b, √2, i). Square
/// roots have their principal values, and are named as they are written.
/// </summary>
public sealed class AlgebraicFunctionField : Field<AlgebraicFunction>, IAlgebraicExtension<AlgebraicFunction>, IHasParameters<AlgebraicFunction>
{
    private readonly RationalFunctionField functions;

    internal AlgebraicFunctionField(PolynomialRing<RationalFunction> rootRing, ImmutableArray<Polynomial<RationalFunction>> relations)
    {
        (RootRing, Relations, functions) = (rootRing, relations, (RationalFunctionField)rootRing.Field);
        Symbols = [.. functions.Symbols, .. rootRing.Variables.Reverse()];
    }

    /// <summary>The polynomials in the roots over the field of the parameters, under lex.</summary>
    public PolynomialRing<RationalFunction> RootRing { get; }

    /// <summary>For each root, its minimal polynomial over the field of the parameters and the earlier roots.</summary>
    public ImmutableArray<Polynomial<RationalFunction>> Relations { get; }

    /// <inheritdoc/>
    public override int Characteristic => 0;

    /// <inheritdoc/>
    public override string Name => Symbols.IsEmpty ? "Q" : $"Q({string.Join(", ", Symbols)})";

    /// <summary>The parameters, and then the roots.</summary>
    public override ImmutableArray<string> Symbols { get; }

    PolynomialRing IHasParameters<AlgebraicFunction>.ParameterRing => functions.Ring;

    /// <summary>The value of a polynomial of <see cref="RootRing"/>.</summary>
    public AlgebraicFunction FromPolynomial(Polynomial<RationalFunction> polynomial)
    {
        RootRing.RequireSame(polynomial.Ring);
        return new(polynomial.IsConstant ? polynomial : Ideal<RationalFunction>.Remainder(polynomial, Relations, ComputeOptions.Default), this);
    }

    /// <inheritdoc/>
    public override AlgebraicFunction FromRational(Rational value) => new(new(RootRing, RootRing.OverPrimeField.Constant(value)), this);

    /// <inheritdoc/>
    public override Rational? AsRational(AlgebraicFunction value) =>
        value.Polynomial is { IsConstant: true, IsOverPrimeField: true } ? value.Polynomial.Shape.ConstantTerm : null;

    /// <inheritdoc/>
    public override bool Contains(AlgebraicFunction value) => Equals(value?.Field);

    /// <inheritdoc/>
    public override AlgebraicFunction Symbol(string name) =>
        FromPolynomial(RootRing.IndexOf(name) >= 0 ? RootRing.Variable(name) : RootRing.Constant(functions.Symbol(name)));

    /// <inheritdoc/>
    public override string ToFactorString(AlgebraicFunction value) => value.Polynomial switch
    {
        { IsConstant: true } constant => functions.ToFactorString(constant.ConstantTerm),
        { TermCount: 1 } => $"{value}",
        _ => $"({value})",
    };

    /// <inheritdoc/>
    public override bool Equals(Field? other) => ReferenceEquals(this, other)
        || (other is AlgebraicFunctionField field && RootRing.Equals(field.RootRing) && Relations.SequenceEqual(field.Relations));

    Polynomial<RationalFunction> IAlgebraicExtension<AlgebraicFunction>.ToNormalForm(AlgebraicFunction value) => value.Polynomial;

    /// <summary>A root has a value where the coefficients of the relations have.</summary>
    Polynomial IHasParameters<AlgebraicFunction>.DenominatorOf(AlgebraicFunction value) =>
        (value.Polynomial.IsConstant ? [value.Polynomial] : Relations.Add(value.Polynomial))
            .SelectMany(polynomial => polynomial.ToTermList().Coefficients)
            .Select(coefficient => coefficient.Denominator)
            .Distinct()
            .Aggregate(functions.Ring.One, (product, denominator) => product * denominator);
}
