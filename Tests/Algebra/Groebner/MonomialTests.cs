using FsCheck;

namespace Radii.Tests;

public class MonomialTests
{
    private static readonly MonomialOrder[] Orders =
        [MonomialOrder.GrevLex, MonomialOrder.Lex, MonomialOrder.Block(new(OrderKind.GrevLex, 1), new(OrderKind.DegLex))];

    [Property(MaxTest = 40)]
    public void Sorting_agrees_with_comparison(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        (MonomialLayout layout, int largest) = RandomLayout(random);
        var table = new MonomialTable(layout.Words);
        for (int left = random.GetItems([0, 1, 2, 50, 3000], 1)[0]; left > 0; left--)
        {
            table.Add(RandomMonomial(random, layout, factors: 6, largest));
        }

        var larger = Comparer<int>.Create((a, b) => layout.Compare(table[b], table[a]));
        Assert.Equal(Enumerable.Range(0, table.Count).Order(larger), new MonomialSorter(layout).Descending(table));
    }

    [Property(MaxTest = 40)]
    public void The_index_finds_the_first_divisor(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        (MonomialLayout layout, int largest) = RandomLayout(random);
        var index = new DivisorIndex(layout);
        foreach (int count in (int[])[600, 0, 1, 256, 40])
        {
            ulong[][] listed = [.. Enumerable.Range(0, count).Select(_ => RandomMonomial(random, layout, factors: 3, largest))];
            index.Fill([.. listed.SelectMany(words => words)]);
            for (int trial = 0; trial < 60; trial++)
            {
                ulong[] monomial = count > 0 && trial % 3 == 0 ? listed[random.Next(count)] : RandomMonomial(random, layout, factors: 12, largest);
                Assert.Equal(Array.FindIndex(listed, divisor => layout.Divides(divisor, monomial)), index.Find(monomial));
            }
        }
    }

    private static (MonomialLayout Layout, int LargestExponent) RandomLayout(Random random)
    {
        (int bits, int largest) = random.GetItems([(8, 1), (8, 9), (16, 2000), (32, 1 << 26), (64, 1 << 26)], 1)[0];
        return (new(Randoms.Ring(random.GetItems([2, 9, 70], 1)[0], 0, random.GetItems(Orders, 1)[0]), bits), largest);
    }

    private static ulong[] RandomMonomial(Random random, MonomialLayout layout, int factors, int largest)
    {
        int[] exponents = new int[layout.VariableCount];
        for (int i = 0; i < factors; i++)
        {
            exponents[random.Next(exponents.Length)] += random.Next(1, largest + 1);
        }

        ulong[] words = new ulong[layout.Words];
        layout.Pack(exponents, words);
        return words;
    }
}
