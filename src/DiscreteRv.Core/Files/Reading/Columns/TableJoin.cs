namespace DiscreteRv;

/// <summary>
/// Makes several tables one input. The first decides the roles of the columns, and the later ones follow it by header.
/// </summary>
internal static class TableJoin
{
    /// <summary>The columns of a table. Those of the first table become the sink's.</summary>
    /// <exception cref="DiscreteRvException">
    /// The roles cannot be told, or a later table lacks a column that is needed.
    /// </exception>
    public static Columns ChooseColumns(TableStart start, RowSink sink, ReadOptions options, RunContext context)
    {
        if (sink.HasColumns && !sink.Columns.HasNoRows)
        {
            MetricChoice.DoubtMixing(sink.Columns.Origin, start.Origin, context);
            return new LaterTable(sink.Columns, start, options, context).ChooseColumns(sink.Purpose);
        }

        Columns columns = ColumnChooser.Choose(start, sink.Purpose, options, context);
        sink.Columns = columns.IsWide ? WithGroupColumn(columns, options) : columns;
        return columns;
    }

    /// <summary>
    /// Where the rows of a table go, for each of its columns of weights. That is the sink itself if they fit it as they
    /// are.
    /// </summary>
    public static RowSink[] Connect(Columns columns, RowSink sink, RunContext context)
    {
        sink.HasWeightedTable |= columns.Weight >= 0;
        Columns first = sink.Columns;
        if (ReferenceEquals(columns, first))
        {
            return [sink];
        }

        if (columns.Observed.Length > 0)
        {
            return [new SpreadingSink(columns, Array.ConvertAll(columns.Observed, ForObserved))];
        }

        if (columns.IsWide)
        {
            int[] labels = SourcesByRole(first, columns);
            return Array.ConvertAll<int, RowSink>(
                columns.Weights, weight => new RearrangingSink(sink, columns, labels) { Group = columns.HeaderOrPosition(weight) });
        }

        int[] sources =
            sink.Purpose == Purpose.Rows ? SourcesByHeader(first, columns, context) : SourcesByRole(first, columns);
        bool isInPlace =
            Enumerable.Range(0, sources.Length).All(column => sources[column] == column || sources[column] < 0);
        bool isAlike = isInPlace && first.Unescapes == columns.Unescapes && first.Weight == columns.Weight;
        return [isAlike ? sink : new RearrangingSink(sink, columns, sources)];

        RowSink ForObserved(int column) =>
            new RearrangingSink(sink, columns, SourcesByRole(first, columns with { Value = column }))
            {
                Group = columns.HeaderOrPosition(column),
            };
    }

    // The group of a wide table's column comes after the other groups, but before one whose groups are compared.
    private static Columns WithGroupColumn(Columns columns, ReadOptions options)
    {
        bool comparesOther = options.Between is not null && !options.IsWideGroup(options.Between);
        List<int> groups = [.. columns.By];
        groups.Insert(comparesOther ? groups.Count - 1 : groups.Count, columns.Width);
        return columns with
        {
            Names = [.. Enumerable.Range(0, columns.Width).Select(columns.Header), Columns.WideGroup],
            Width = columns.Width + 1,
            By = [.. groups],
        };
    }

    // For each column of the sink, the column of a later table that has the same role, or -1.
    private static int[] SourcesByRole(Columns first, Columns later)
    {
        int[] sources = [.. Enumerable.Repeat(-1, first.Width)];
        IEnumerable<int> groups = first.By.Where(column => !(first.IsWide && column == first.Width - 1));
        (int Column, int Source)[] roles =
        [
            (first.Weight, later.Weight), (first.Value, later.Value), (first.Lower, later.Lower), (first.Upper, later.Upper),
            (first.Key, later.Key), .. groups.Zip(later.By),
        ];
        foreach ((int column, int source) in roles.Where(role => role.Column >= 0))
        {
            sources[column] = source;
        }

        return sources;
    }

    // Whole rows need every column. With no header on either side, they are matched by position.
    private static int[] SourcesByHeader(Columns first, Columns later, RunContext context)
    {
        if (first.Names is null || later.Names is null)
        {
            string widths = $"it has {Show.Many(later.Width, "column")} and {first.Origin.Name} has {first.Width}";
            return first.Width == later.Width
                ? [.. Enumerable.Range(0, first.Width)]
                : throw later.Origin.Refusal(ErrorKind.InvalidInput, $"{widths}, with no header to match them by");
        }

        // Columns with the same header are matched in order.
        Dictionary<string, Queue<int>> unmatched = Enumerable.Range(0, later.Names.Count)
            .GroupBy(later.Header, StringComparer.OrdinalIgnoreCase)
            .ToDictionary(same => same.Key, same => new Queue<int>(same), StringComparer.OrdinalIgnoreCase);
        int[] sources = new int[first.Names.Count];
        for (int column = 0; column < sources.Length; column++)
        {
            bool isFound =
                unmatched.TryGetValue(first.Header(column), out Queue<int>? same) && same.TryDequeue(out sources[column]);
            if (!isFound)
            {
                throw LaterTable.Lack(column, first, later);
            }
        }

        string[] extra = [.. unmatched.Values.SelectMany(same => same).Select(later.HeaderOrPosition)];
        if (extra.Length > 0)
        {
            context.Report(new Guess(
                later.Origin.Name,
                $"left out {Show.Many(extra.Length, "column")} that {first.Origin.Name} "
                + $"lacks ({Show.QuotedList(extra)})",
                "give the files the same columns to keep all"));
        }

        return sources;
    }
}
