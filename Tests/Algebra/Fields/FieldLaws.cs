namespace Radii.Tests;

/// <summary>What must hold over every field. Each subclass names a field, and draws its elements.</summary>
public abstract partial class FieldLaws<T>(Field<T> elements)
    where T : IFieldElement<T>
{
    protected Field<T> Field => elements;

    [Property(MaxTest = 30)]
    public void The_field_axioms_hold(int seed)
    {
        var random = new Random(seed);
        (T a, T b, T c) = (Element(random), Element(random), Element(random));
        Assert.Equal(a + b, b + a);
        Assert.Equal(a * b, b * a);
        Assert.Equal(a + b + c, a + (b + c));
        Assert.Equal(a * b * c, a * (b * c));
        Assert.Equal(a * (b + c), (a * b) + (a * c));
        Assert.Equal(a, a + Field.Zero);
        Assert.Equal(a, a * Field.One);
        Assert.Equal(a - b, a + -b);
        Assert.True((a + -a).IsZero);
        Assert.Equal(Field.Zero, a + -a);
        Assert.Equal(Field.Zero, a * Field.Zero);
        Assert.Throws<DivideByZeroException>(() => a / Field.Zero);

        T unit = NonZero(random);
        Assert.Equal(a, a * unit / unit);
        Assert.Equal(Field.One, Field.Pow(unit, -3) * unit * unit * unit);
        Assert.Equal(a + b + c, Field.Sum([a, b, c]));
    }

    [Property(MaxTest = 20)]
    public void Equality_is_by_value(int seed)
    {
        var random = new Random(seed);
        (T a, T b) = (Element(random), NonZero(random));
        T same = ((a + b) * b / b) - b;
        Assert.True(a == same && a != a + b && Field.Contains(same));
        Assert.True(a.Equals((object)same));
        Assert.Equal(a.GetHashCode(), same.GetHashCode());
    }

    [Property(MaxTest = 20)]
    public void The_prime_field_lies_inside(int seed)
    {
        var random = new Random(seed);
        (long m, long n) = (random.Next(100), random.Next(100));
        Assert.Equal(Field.FromRational((m * n) - n), (Field.FromRational(m) * Field.FromRational(n)) - Field.FromRational(n));
        Assert.Equal(Field.Characteristic == 0 ? m : m % Field.Characteristic, Field.AsRational(Field.FromRational(m)));
        Assert.True(Field.FromRational(Field.Characteristic).IsZero);
    }

    protected abstract T Element(Random random);

    private T NonZero(Random random)
    {
        T value = Element(random);
        return value.IsZero ? Field.One : value;
    }

    /// <summary>
    /// Often 0 or 1, so that terms cancel, pivots are missing, and coefficients return to the prime field.
    /// </summary>
    private T Sparse(Random random) => random.Next(2) == 0 ? Field.FromRational(random.Next(-1, 2)) : Element(random);
}
