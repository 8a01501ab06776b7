namespace DiscreteRv;

/// <summary>
/// Brings drawn rows to their writer in the order that is wanted, and the others to theirs, in at most one more pass.
/// </summary>
internal sealed class RowDelivery(InputRows input, RunContext context)
{
    /// <summary>Writes each group's rows in the order of drawing.</summary>
    public void Write(Choice[] choices, ISampleWriter writer, ISampleWriter? rest) =>
        Array.ForEach(Fetch(choices, rest), writer.Chosen);

    /// <summary>Writes the rows in the order of the input, whatever their groups.</summary>
    public void WriteInOrder(Choice[] choices, ISampleWriter writer, ISampleWriter? rest)
    {
        if (rest is null && choices.All(choice => choice.Pool.Positions is not null))
        {
            WriteHeldInOrder(choices, writer);
            return;
        }

        void Take(int group, long inGroup, Row row) =>
            writer.Row(choices[group].Pool.Group, row, choices[group].Inclusion?[inGroup]);

        new SplitSink(input, choices, Take, rest).Run(context);
    }

    /// <summary>Writes the rows that pass a test as they are read.</summary>
    public void Filter(Func<Columns, Row, bool> filter, ISampleWriter writer, ISampleWriter? rest)
    {
        Action<Row>? other = rest is null ? null : row => rest.Row(GroupKey.None, row);
        input.Pass(new FilterSink(filter, row => writer.Row(GroupKey.None, row), other), context);
    }

    /// <summary>The same choices, from pools that hold the drawn rows.</summary>
    /// <param name="choices">One for each group.</param>
    /// <param name="rest">Takes the rows that were not drawn.</param>
    public Choice[] Fetch(Choice[] choices, ISampleWriter? rest = null)
    {
        if (choices.All(choice => choice.Pool.Rows is not null))
        {
            if (rest is not null)
            {
                new SplitSink(input, choices, (_, _, _) => { }, rest).Run(context);
            }

            return choices;
        }

        var store = new RowStore();
        PagedList<int>[] numbers = Array.ConvertAll(choices, _ => new PagedList<int>());
        var split = new SplitSink(input, choices, (group, _, row) => numbers[group].Add(store.Add(row)), rest);
        split.Run(context);

        // The fetched rows of a group are in the order of the input.
        Choice Narrow(Choice choice, int group) => new(
            choice.Pool with { Rows = new RowList(store, numbers[group]) },
            Array.ConvertAll(choice.Indexes, index => split.DrawnBefore(group, index)),
            choice.Inclusion is double[] inclusion ? [.. choice.Indexes.Order().Select(index => inclusion[index])] : null);

        return [.. choices.Select(Narrow)];
    }

    private static void WriteHeldInOrder(Choice[] choices, ISampleWriter writer)
    {
        IEnumerable<(Pool Pool, int Index)> drawn =
            choices.SelectMany(choice => choice.Indexes.Select(index => (choice.Pool, index)));
        foreach ((Pool pool, int index) in drawn.OrderBy(item => item.Pool.Positions?[item.Index].InInput ?? 0))
        {
            writer.Row(pool.Group, pool.Row(index));
        }
    }
}
