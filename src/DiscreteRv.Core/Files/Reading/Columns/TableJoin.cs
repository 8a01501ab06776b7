namespace DiscreteRv;

/// <summary>Makes several tables one input. The first decides the roles of the columns, and the later ones follow it by header.</summary>
internal static class TableJoin
{
    /// <summary>The columns of a table. Those of the first table become the sink's.</summary>
    /// <exception cref="DiscreteRvException">The roles cannot be told, or a later table lacks a column that is needed.</exception>
    public static Columns ChooseColumns(TableStart start, RowSink sink, ReadOptions options, RunContext context)
    {
        if (sink.HasColumns && !sink.Columns.HasNoRows)
        {
            MetricChoice.DoubtMixing(sink.Columns.Origin, start.Origin, context);
            return Follow(sink.Columns, start, sink.Purpose, options, context);
        }

        Columns columns = ColumnChooser.Choose(start, sink.Purpose, options, context);
        sink.Columns = columns.IsWide ? WithGroupColumn(columns, options) : columns;
        return columns;
    }

    /// <summary>Where the rows of a table go, for each of its columns of weights. That is the sink itself if they fit it as they are.</summary>
    public static RowSink[] Connect(Columns columns, RowSink sink, RunContext context)
    {
        Columns first = sink.Columns;
        if (ReferenceEquals(columns, first))
        {
            return [sink];
        }

        if (columns.IsWide)
        {
            int[] labels = SourcesByRole(first, columns);
            return Array.ConvertAll<int, RowSink>(
                columns.Weights, weight => new RearrangingSink(sink, columns, labels) { Group = columns.HeaderOrPosition(weight) });
        }

        int[] sources = sink.Purpose == Purpose.Rows ? SourcesByHeader(first, columns, context) : SourcesByRole(first, columns);
        bool isInPlace = sources.Select((source, column) => source == column || (source < 0 && sink.Purpose != Purpose.Rows)).All(same => same);
        bool isAlike = isInPlace && first.Unescapes == columns.Unescapes && first.Weight == columns.Weight;
        return [isAlike ? sink : new RearrangingSink(sink, columns, sources)];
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

    private static Columns Follow(Columns first, TableStart start, Purpose purpose, ReadOptions options, RunContext context)
    {
        var later = new Columns(start.Origin, start.Names, start.Width);
        string? Same(int column, string? named) => HeaderIn(later, first, column) ?? named;

        ReadOptions following = options with
        {
            Value = purpose == Purpose.Rows || first.Lower >= 0 || options.Upper is not null ? options.Value : Same(first.Value, options.Value),
            Weight = first.IsWide ? null : Same(first.Weight, options.Weight),
            By = [.. options.GroupColumns(first.Names ?? []).Select((named, at) => Same(first.By[at], named) ?? named)],
            Key = Same(first.Key, options.Key),
            Lower = options.Lower is null ? null : Same(first.Lower, options.Lower),
            Upper = options.Upper is null ? null : Same(first.Upper, options.Upper),
            IsUnweighted = options.IsUnweighted || StaysUnweighted(first, later, purpose),
        };
        if (purpose == Purpose.Rows)
        {
            string? position = first.Weight >= 0 && later.Names is null ? Show.Number(first.Weight + 1) : null;
            RefuseLackOf(first.Weight, first, later, isLacking: (following.Weight ?? position) is null);
            return ColumnChooser.Choose(start, purpose, following with { Weight = following.Weight ?? position }, context);
        }

        bool lacksValue = following.Value is null && first.Lower < 0 && options.Upper is null;
        bool lacksWeight = following.Weight is null && !first.IsWide;
        RefuseOtherColumns(first, later, lacksValue, lacksWeight);
        Columns columns = ColumnChooser.Choose(start, purpose, following, context);
        RefuseLackOf(first.Value, first, later, isLacking: columns.Value < 0);
        if (first.Value < 0 && columns.Value >= 0)
        {
            throw later.Origin.Refusal(ErrorKind.InvalidInput, $"it has values, and {first.Origin.Name} has only weights; give both the same columns");
        }

        ReportOtherHeaders(first, columns, context);
        return columns;
    }

    // The header of a column of the first table, if a later table has it just once.
    private static string? HeaderIn(Columns later, Columns first, int column)
    {
        string header = first.Header(column);
        return header.Length > 0 && later.Named(header).Length == 1 ? header : null;
    }

    // A list of observations may be followed by a table of counts.
    private static bool StaysUnweighted(Columns first, Columns later, Purpose purpose)
    {
        bool hasCounts = later.Names?.Any(Vocabulary.IsWeightName) == true;
        return first.Weight < 0 && (purpose == Purpose.Rows || (first.Width > 1 && later.Names is not null && !hasCounts));
    }

    // Without the first table's headers, a later one must leave no doubt: a list, or values and weights under a usual name.
    private static void RefuseOtherColumns(Columns first, Columns later, bool lacksValue, bool lacksWeight)
    {
        if (first.Names is null || later.Names is null)
        {
            return;
        }

        int filled = Enumerable.Range(0, later.Width).Count(column => !Vocabulary.IsRowNumberName(later.Header(column)));
        int free = filled - first.By.Length;
        bool hasUsualWeight = later.Names.Any(Vocabulary.IsWeightName);
        bool sharesNoHeader = lacksValue && lacksWeight && !Vocabulary.IsWeightName(first.Header(first.Weight));
        RefuseLackOf(first.Value, first, later, lacksValue && free > 2 && first.Header(first.Value).Length > 0 && !first.IsWide);
        RefuseLackOf(first.Weight, first, later, lacksWeight && free > 1 && !hasUsualWeight && !sharesNoHeader);
    }

    private static void RefuseLackOf(int column, Columns first, Columns later, bool isLacking)
    {
        if (column >= 0 && isLacking)
        {
            throw later.Origin.Refusal(
                ErrorKind.NotFound,
                $"it lacks {first.Describe(column)} of {first.Origin.Name}, and files are matched by header; its columns are {later.Listed}");
        }
    }

    private static void ReportOtherHeaders(Columns first, Columns later, RunContext context)
    {
        const string Remedy = "give the files the same headers if they are one table";
        if (first.Names is null || later.Names is null)
        {
            return;
        }

        if (first.Value >= 0 && !Columns.Matches(first.Header(first.Value), later.Header(later.Value)))
        {
            string taken = $"{later.Describe(later.Value)} is read as {first.Describe(first.Value)} of {first.Origin.Name}";
            context.Report(new Guess(later.Origin.Name, taken, Remedy));
        }
        else if (first.Weight >= 0 && later.Weight < 0)
        {
            string taken = $"it lacks {first.Describe(first.Weight)} of {first.Origin.Name}, so each row counts once";
            context.Report(new Guess(later.Origin.Name, taken, Remedy));
        }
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
            return first.Width == later.Width
                ? [.. Enumerable.Range(0, first.Width)]
                : throw later.Origin.Refusal(
                    ErrorKind.InvalidInput,
                    $"it has {Show.Many(later.Width, "column")} and {first.Origin.Name} has {first.Width}, with no header to match them by");
        }

        // Columns with the same header are matched in order.
        Dictionary<string, Queue<int>> unmatched = Enumerable.Range(0, later.Names.Count)
            .GroupBy(later.Header, StringComparer.OrdinalIgnoreCase)
            .ToDictionary(same => same.Key, same => new Queue<int>(same), StringComparer.OrdinalIgnoreCase);
        int[] sources = new int[first.Names.Count];
        for (int column = 0; column < sources.Length; column++)
        {
            bool isFound = unmatched.TryGetValue(first.Header(column), out Queue<int>? same) && same.TryDequeue(out sources[column]);
            RefuseLackOf(column, first, later, isLacking: !isFound);
        }

        string[] extra = [.. unmatched.Values.SelectMany(same => same).Select(later.HeaderOrPosition)];
        if (extra.Length > 0)
        {
            context.Report(new Guess(
                later.Origin.Name,
                $"left out {Show.Many(extra.Length, "column")} that {first.Origin.Name} lacks ({Show.QuotedList(extra)})",
                "give the files the same columns to keep all"));
        }

        return sources;
    }
}
