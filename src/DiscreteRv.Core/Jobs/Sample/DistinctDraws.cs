using System.Text;

namespace DiscreteRv;

/// <summary>Draws without replacement from the pool of each group. Every pool is checked first.</summary>
internal sealed class DistinctDraws(SampleSource source, SampleOptions options, RunContext context)
{
    private const int MostNamedItems = 5;

    public Choice[] Choose()
    {
        Pool[] pools = source.Pools;
        long[] wanted = options.Size.For(pools);
        long[] available = Array.ConvertAll(pools, Available);
        int[] lacking = [.. Enumerable.Range(0, pools.Length).Where(group => available[group] < wanted[group])];
        if (lacking.Length > 0 && !options.IsAtMost)
        {
            string where = pools[lacking[0]].Group.Where + WhatCounts(pools[lacking[0]]);
            string others = FailedGroups.Others([.. lacking.Select(group => pools[group].Group)], "too few");
            throw TooFew(available[lacking[0]], wanted[lacking[0]], where, options.Size.Setting, others);
        }

        var choices = new Choice[pools.Length];
        for (int group = 0; group < pools.Length; group++)
        {
            context.Step("Drawing", group, pools.Length);
            choices[group] = Draw(pools[group], (int)Math.Min(wanted[group], available[group]));
        }

        if (options.Mode == SampleMode.Proportional)
        {
            ReportCertain(choices);
        }

        return options.GivesInclusion ? choices : Array.ConvertAll(choices, choice => choice with { Inclusion = null });
    }

    /// <summary>The refusal of a sample that is larger than what there is.</summary>
    public static DiscreteRvException TooFew(long available, long wanted, string where, Setting size, string others = "")
    {
        string lower = size == Setting.Shuffle ? "" : $"lower {size}, or ";
        return new DiscreteRvException(
            ErrorKind.NothingToDraw,
            $"only {Show.Grouped(available)} can be drawn without replacement{where}, "
            + $"not {Show.Grouped(wanted)}{others}; "
            + $"{lower}take all there is with {Setting.AtMost}");
    }

    private static long Available(Pool pool) =>
        pool.DrawnKeys ?? pool.Drawn?.Length ?? (pool.HasEqualWeights ? pool.Count : Proportional.Positive(pool.Weights()));

    private static int[] Certain(Choice choice)
    {
        int[] certain = Array.FindAll(choice.Indexes, index => choice.Inclusion?[index] == 1);
        return certain.Length < choice.Indexes.Length ? certain : [];
    }

    private string WhatCounts(Pool pool)
    {
        if (pool.DrawnKeys is not null)
        {
            return $" (each value of {Setting.Key} is one item)";
        }

        if (pool.Values is not null && options.Mode == SampleMode.NoReplace)
        {
            return $" (equal values are one item, unless {Setting.Rows} is given)";
        }

        return options.Size is SampleSize.OfRows ? " (a row with a weight of 0 is never drawn)" : "";
    }

    private Choice Draw(Pool pool, int size)
    {
        if (pool.Drawn is int[] drawn)
        {
            return new Choice(pool, drawn);
        }

        if (options.Mode == SampleMode.Proportional)
        {
            double[] inclusion = Proportional.Inclusion(pool.Weights(), size);
            return new Choice(pool, Proportional.Draw(source.Random.NextSide(), inclusion, size), inclusion);
        }

        if (pool.HasEqualWeights || size == 0)
        {
            return new Choice(pool, PartialShuffle.Draw(source.Random.NextSide(), pool.Count, size));
        }

        return new Choice(pool, Sampling.WithoutReplacement(source.Random, pool.Weights(), size));
    }

    private void ReportCertain(Choice[] choices)
    {
        Choice[] certain = Array.ConvertAll(choices, choice => new Choice(choice.Pool, Certain(choice)));
        if (source.Rows is not null && certain.Any(choice => choice.Indexes.Length > 0))
        {
            certain = new RowDelivery(source.Rows, context).Fetch(certain);
        }

        foreach ((Pool pool, int[] indexes, _) in certain.Where(choice => choice.Indexes.Length > 0))
        {
            string[] labels = Array.ConvertAll(indexes, index => Encoding.UTF8.GetString(pool.Label(index)));
            string which = Show.QuotedList(labels, MostNamedItems) + pool.Group.Where;
            context.Note(
                $"{which} {(indexes.Length == 1 ? "is" : "are")} certain to be included, since no chance can pass 1; "
                + "the others share the remaining places in proportion");
        }
    }
}
