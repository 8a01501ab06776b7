namespace DiscreteRv;

/// <summary>Draws with replacement from the pool of each group. Every pool is checked before anything is written.</summary>
/// <remarks>The groups' draws follow one another in one run, which the shards divide.</remarks>
internal sealed class IndependentDraws(SampleSource source, SampleOptions options, Shard shard, RunContext context)
{
    private RandomStream Random => source.Random;

    public void WriteTo(ISampleWriter writer)
    {
        Pool[] pools = source.Pools;
        long[] sizes = options.Size.For(pools);
        Part[] parts = Divide(sizes);
        RefuseZeroGroups();
        if (!options.GivesCounts)
        {
            context.Detail($"method {options.Method.Name}");
        }

        if (source.Rows is not null && pools[0].Rows is null)
        {
            var delivery = new RowDelivery(source.Rows, context);
            long ownDraws = parts.Sum(part => part.Own);
            if (ownDraws <= Math.Min(pools.Sum(pool => pool.InputRows), Limits.DistinctValues))
            {
                delivery.Write([.. pools.Select((pool, group) => Choose(pool, parts[group]))], writer, rest: null);
                return;
            }

            pools = Array.ConvertAll(delivery.Fetch(Array.ConvertAll(pools, Choice.OfAll)), choice => choice.Pool);
        }

        var writes = new Action[pools.Length];
        for (int group = 0; group < pools.Length; group++)
        {
            context.Step("Preparing", group, pools.Length);
            writes[group] = options.GivesCounts
                ? PrepareCounts(pools[group], sizes[group], writer)
                : Prepare(pools[group], parts[group], writer);
        }

        Array.ForEach(writes, write => write());
    }

    private Part[] Divide(long[] sizes)
    {
        Int128 total = sizes.Aggregate(Int128.Zero, (sum, size) => sum + size);
        if (total > long.MaxValue)
        {
            throw new DiscreteRvException(
                ErrorKind.LimitExceeded,
                $"{Setting.Count} draws from each group are more than 2^63-1 in all, which is the limit; lower it");
        }

        (long first, long length) = shard.Of((long)total);
        var parts = new Part[sizes.Length];
        long before = 0;
        for (int group = 0; group < sizes.Length; group++)
        {
            long skipped = Math.Clamp(first - before, 0, sizes[group]);
            long end = Math.Clamp(first + length - before, 0, sizes[group]);
            parts[group] = new Part(skipped, end - skipped);
            before += sizes[group];
        }

        return parts;
    }

    private void RefuseZeroGroups()
    {
        static bool IsAllZero(Pool pool) => !pool.Group.IsNone && !pool.HasEqualWeights && !pool.Weights().ContainsAnyExcept(0.0);

        GroupKey[] failed = [.. source.Pools.Where(IsAllZero).Select(pool => pool.Group)];
        if (failed.Length > 0)
        {
            throw new DiscreteRvException(
                ErrorKind.NothingToDraw,
                $"every weight{failed[0].Where} is 0{FailedGroups.Others(failed, "only zeros")}; "
                + "at least one in each group must be positive");
        }
    }

    private Choice Choose(Pool pool, Part part)
    {
        WeightedSampler sampler = MethodCatalog.Create(pool.Weights(), options.Method);
        int[] indexes = new int[part.Own];
        int filled = 0;
        foreach (ReadOnlyMemory<int> piece in Run<int>(sampler, part, sampler.Fill).Pieces())
        {
            piece.CopyTo(indexes.AsMemory(filled));
            filled += piece.Length;
        }

        return new Choice(pool, indexes);
    }

    private Action Prepare(Pool pool, Part part, ISampleWriter writer)
    {
        if (pool.Values?.Bins?.RequireClosed() is not BinSet bins)
        {
            WeightedSampler items = pool.Sampler ?? MethodCatalog.Create(pool.Weights(), options.Method);
            return () => writer.Items(pool, Run<int>(items, part, items.Fill));
        }

        WeightedSampler sampler = MethodCatalog.Create(bins.Weights, options.Method);
        return bins.IsWhole
            ? () => writer.Numbers(pool.Group, Run<long>(sampler, part, (stream, draws) => bins.Fill(stream, sampler, draws)))
            : () => writer.Numbers(pool.Group, Run<double>(sampler, part, (stream, draws) => bins.Fill(stream, sampler, draws)));
    }

    private Action PrepareCounts(Pool pool, long size, ISampleWriter writer)
    {
        BinSet? bins = pool.Values?.Bins?.RequireClosed();
        var multinomial = new Multinomial(bins is null ? pool.Weights() : bins.Weights);
        return () =>
        {
            long[] counts = new long[pool.Count];
            ShardSplit? split = shard.Total > 1 ? new ShardSplit(Random, size, shard) : null;
            multinomial.Fill(Random, size, counts);
            writer.Counts(pool, split is null ? counts : Array.ConvertAll(counts, split.Next));
        };
    }

    private DrawRun<T> Run<T>(WeightedSampler sampler, Part part, SpanFill<T> fill) =>
        new(Random, part.Skipped, part.Own, sampler is SequentialSearch or RejectionTable ? Stoppable(fill) : fill, context);

    // A whole piece of draws by a method that walks the weights can take many seconds.
    private SpanFill<T> Stoppable<T>(SpanFill<T> fill) => (stream, draws) =>
    {
        const int Step = 64;
        for (int start = 0; start < draws.Length; start += Step)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            fill(stream, draws.Slice(start, Math.Min(Step, draws.Length - start)));
        }
    };

    /// <summary>Of one group's draws, how many belong to earlier shards, and how many to this one.</summary>
    private readonly record struct Part(long Skipped, long Own);
}
