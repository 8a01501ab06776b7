namespace DiscreteRv;

/// <summary>Draws from the pool of each group. Every pool is checked before anything is written.</summary>
internal sealed class PoolDraws(Pool[] pools, SampleOptions options, RandomStream random, Shard shard, RunContext context)
{
    public void WriteTo(ISampleWriter writer)
    {
        if (options.Count > long.MaxValue / Math.Max(pools.Length, 1))
        {
            throw new DiscreteRvException(ErrorKind.LimitExceeded, $"{Setting.Count} draws from each group are more than 2^63-1 in all, which is the limit; lower it");
        }

        Action[] groups = [.. pools.Select((pool, number) =>
        {
            context.Step("Preparing", number, pools.Length);
            return options.Mode == SampleMode.NoReplace ? Sampled(pool, writer) : options.Mode == SampleMode.Proportional ? InProportion(pool, writer) : Independent(pool, number, writer);
        })];
        Array.ForEach(groups, write => write());
    }

    /// <summary>How many to draw without replacement when so many can be.</summary>
    public static long Attainable(long available, string where, SampleOptions options) => available >= options.Count || options.IsAtMost
        ? Math.Min(options.Count, available)
        : throw new DiscreteRvException(
            ErrorKind.NothingToDraw,
                $"only {Show.Grouped(available)} can be drawn without replacement{where}, not {Show.Grouped(options.Count)}; lower {Setting.Count}, or take all there is with {Setting.AtMost}");

    private Action Sampled(Pool pool, ISampleWriter writer)
    {
        Attainable(pool.Count, pool.Group.Where + (pool.Values is null ? "" : $" (equal values are one item, unless {Setting.Rows} is given)"), options);
        return () => writer.Chosen(pool, Enumerable.Range(0, pool.Count), null);
    }

    private Action InProportion(Pool pool, ISampleWriter writer)
    {
        int size = (int)Attainable(Proportional.Positive(pool.Weights), pool.Group.Where, options);
        double[] inclusion = size == 0 ? new double[pool.Count] : Proportional.Inclusion(pool.Weights, size);
        int[] certain = [.. Enumerable.Range(0, pool.Count).Where(i => inclusion[i] == 1)];
        if (certain.Length > 0 && certain.Length < size)
        {
            string which = Show.QuotedList(Array.ConvertAll(certain, i => System.Text.Encoding.UTF8.GetString(pool.Label(i))), most: 5);
            context.Note($"{which}{pool.Group.Where} {(certain.Length == 1 ? "is" : "are")} certain to be included, since no chance can pass 1; the others share the remaining places in proportion");
        }

        return () => writer.Chosen(pool, Proportional.Draw(random.NextSide(), inclusion, size), options.GivesInclusion ? inclusion : null);
    }

    private Action Independent(Pool pool, int number, ISampleWriter writer)
    {
        if (!pool.Group.IsNone && !pool.Weights.ContainsAnyExcept(0.0))
        {
            throw new DiscreteRvException(ErrorKind.NothingToDraw, $"every weight{pool.Group.Where} is 0; at least one in each group must be positive");
        }

        BinSet? bins = pool.Values?.Bins?.RequireClosed();
        ReadOnlySpan<double> weights = bins is null ? pool.Weights : bins.Weights;
        if (options.GivesCounts)
        {
            var multinomial = new Multinomial(weights);
            return () => WriteCounts(pool, multinomial, writer);
        }

        if (number == 0)
        {
            context.Detail($"method {options.Method.Name}");
        }

        // The groups' draws follow one another in one run, which the shards divide.
        WeightedSampler sampler = bins is null && pool.Sampler is not null ? pool.Sampler : MethodCatalog.Create(weights, options.Method);
        (long first, long length) = shard.Of(options.Count * pools.Length);
        long skipped = Math.Clamp(first - (number * options.Count), 0, options.Count), own = Math.Clamp(first + length - (number * options.Count), 0, options.Count) - skipped;
        return bins switch
        {
            null => () => writer.Items(pool, Run<int>(sampler.Fill)),
            { IsWhole: true } => () => writer.Numbers(pool.Group, Run<long>((stream, draws) => bins.Fill(stream, sampler, draws))),
            _ => () => writer.Numbers(pool.Group, Run<double>((stream, draws) => bins.Fill(stream, sampler, draws))),
        };

        DrawRun<T> Run<T>(SpanFill<T> fill) => new(random, skipped, own, sampler is SequentialSearch or RejectionTable ? Stoppable(fill) : fill, context);
    }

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

    private void WriteCounts(Pool pool, Multinomial multinomial, ISampleWriter writer)
    {
        long[] counts = new long[pool.Count];
        ShardSplit? split = shard.Total > 1 ? new ShardSplit(random, options.Count, shard) : null;
        multinomial.Fill(random, options.Count, counts);
        writer.Counts(pool, split is null ? counts : Array.ConvertAll(counts, split.Next));
    }
}
