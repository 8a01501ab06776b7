namespace DiscreteRv;

/// <summary>The items that were drawn from a pool.</summary>
/// <param name="Pool">The pool.</param>
/// <param name="Indexes">In the order of drawing.</param>
/// <param name="Inclusion">The chance of inclusion of every item of the pool, if it is wanted.</param>
internal sealed record Choice(Pool Pool, int[] Indexes, double[]? Inclusion = null)
{
    public static Choice OfAll(Pool pool) => new(pool, [.. Enumerable.Range(0, pool.Count)]);

    /// <summary>The items that were not drawn, in their order.</summary>
    public Choice Others() => new(Pool, [.. Enumerable.Range(0, Pool.Count).Except(Indexes)]);

    public Choice InOrder() => this with { Indexes = [.. Indexes.Order()] };
}
