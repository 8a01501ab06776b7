using System.Text;

namespace DiscreteRv;

/// <summary>Where the randomness of a table's columns comes from.</summary>
/// <param name="Seed">The seed of the run, or null for the secure generator.</param>
/// <param name="KeyColumn">The index of the column whose text stands for the row's number, or null.</param>
internal sealed record Seeding(ulong? Seed, int? KeyColumn)
{
    /// <summary>
    /// The seeding of the column at an index. A key that is itself drawn serves only the columns after it.
    /// </summary>
    public Seeding For(int column) => column > KeyColumn ? this : this with { KeyColumn = null };

    /// <summary>The randomness of a column's values, whose seed is the hash of its name.</summary>
    public CellRandom Values(string name, RowBlock block) => new(SeedOf(name), KeyColumn, block);

    /// <summary>The randomness of its blanks. It is apart from that of the values, so blanks change no other cell.</summary>
    public CellRandom Blanks(string name, RowBlock block) =>
        new(SeedOf(name) is ulong seed ? GeneratorFamily.SplitMix(seed, 0) : null, KeyColumn, block);

    private ulong? SeedOf(string name) => Seed is ulong seed ? KeyHash.Of(seed, Encoding.UTF8.GetBytes(name)) : null;
}
