namespace DiscreteRv;

/// <summary>Finds the value of statistics on every replicate of a run, and keeps none of the counts.</summary>
internal sealed class Measurer(Resampler resampler, RunContext context)
{
    // A piece that keeps no counts can be longer, which spares a wide histogram a change of threads at each replicate.
    private const int MostCountsInAPiece = 1 << 19;
    private const int ReplicatesInAWidePiece = 16;

    private const int QuantilesBetweenSteps = 1024;

    /// <summary>
    /// The values of each statistic, in the order of drawing. Replicate r takes position r - 1 of the stream.
    /// </summary>
    public double[][] Measure(Statistic[] statistics, RandomStream random)
    {
        RandomStream run = resampler.TakeRun(random, first: 0);
        ulong start = run.Position;
        var values = new Dictionary<Statistic, double[]>();
        if (resampler.SizeOfLoneQuantiles is long size)
        {
            foreach (QuantileStatistic quantile in statistics.OfType<QuantileStatistic>())
            {
                values[quantile] = DrawAlone(quantile, size, run);
                run.ReturnTo(start);
            }
        }

        Statistic[] others = Array.FindAll(statistics, statistic => !values.ContainsKey(statistic));
        if (others.Length > 0)
        {
            foreach ((Statistic statistic, double[] measured) in others.Zip(OnWholeReplicates(others, run)))
            {
                values[statistic] = measured;
            }
        }

        return Array.ConvertAll(statistics, statistic => values[statistic]);
    }

    private double[] DrawAlone(QuantileStatistic quantile, long size, RandomStream random)
    {
        Func<RandomStream, long, double> draw = quantile.Drawer();
        double[] values = new double[resampler.Count];
        for (int i = 0; i < values.Length; i++)
        {
            if (i % QuantilesBetweenSteps == 0)
            {
                context.Step("Resampling", i, values.Length);
            }

            values[i] = draw(random.NextSide(), size);
        }

        return values;
    }

    // Each replicate is measured on the thread that draws it, so a user's own function needs them all on the caller's.
    private double[][] OnWholeReplicates(Statistic[] statistics, RandomStream random)
    {
        int width = resampler.Histogram.Count;
        int length = Math.Max(
            Resampler.CountsInAPiece / width, Math.Clamp(MostCountsInAPiece / width, 1, ReplicatesInAWidePiece));
        int threads = statistics.Any(statistic => statistic is CustomStatistic) ? 1 : context.Threads;

        double[][] values = Array.ConvertAll(statistics, _ => new double[resampler.Count]);
        int done = 0;
        foreach ((Piece piece, int count) in StreamPieces.Produce(random, resampler.Count, length, threads, NewPiece, Fill))
        {
            context.Step("Resampling", done, resampler.Count);
            for (int i = 0; i < values.Length; i++)
            {
                piece.Values.AsSpan(i * length, count).CopyTo(values[i].AsSpan(done));
            }

            done += count;
        }

        return values;

        Piece NewPiece() => new(new Replicate(width), new double[statistics.Length * length]);

        void Fill(RandomStream stream, int wanted, Piece piece)
        {
            for (int place = 0; place < wanted; place++)
            {
                resampler.DrawInto(stream, piece.Replicate.Counts);
                piece.Replicate.Refresh();
                for (int i = 0; i < statistics.Length; i++)
                {
                    piece.Values[(i * length) + place] = statistics[i].OfReplicate(piece.Replicate);
                }
            }
        }
    }

    /// <summary>One thread's replicate, and the values found so far: a run of them for each statistic.</summary>
    private sealed record Piece(Replicate Replicate, double[] Values);
}
