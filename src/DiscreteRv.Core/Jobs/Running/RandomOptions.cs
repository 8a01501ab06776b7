namespace DiscreteRv;

/// <summary>Where a job's randomness comes from, and which part of the run it does.</summary>
internal sealed record RandomOptions
{
    public ulong? Seed { get; init; }

    public bool IsSecure { get; init; }

    /// <summary>A stream of the caller's, which goes on from one job to the next.</summary>
    public RandomStream? Stream { get; init; }

    public Shard Shard { get; init; } = Shard.Whole;

    /// <summary>The stream for one run.</summary>
    public RandomStream Open(RunContext context)
    {
        RandomStream random = Stream ?? NewStream();
        context.Detail(random.Seed is ulong seed
            ? $"generator xoshiro256++ ({Kernels.Active.ToString().ToLowerInvariant()}), seed {seed}"
            : "generator: not seeded");
        return random;
    }

    private RandomStream NewStream()
    {
        if (Seed is ulong seed)
        {
            return new RandomStream(seed);
        }

        return IsSecure ? RandomStream.Secure() : new RandomStream();
    }
}
