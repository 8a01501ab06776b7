namespace DiscreteRv;

/// <summary>Whether the weights of a table are running totals, and whether its values are the upper edges of bins.</summary>
/// <param name="Options">The options to choose the columns by, in which the upper edge is the value.</param>
/// <param name="HasEdges">Whether each value is the upper edge of a bin that starts at the edge before.</param>
/// <param name="HasTotals">Whether the weights are running totals.</param>
internal sealed record RunningPlan(ReadOptions Options, bool HasEdges, bool HasTotals)
{
    private const string EdgeName = "le";

    private static readonly string[] RunningWords =
        ["cum", "cumul", "cumulative", "cumulated", "cumsum", "accumulated", "running", "cdf", "ecdf"];

    private static readonly string[] RunningEndings = ["count", "freq", "frequency", "pct", "percent", "prob", "n"];

    /// <summary>Whether the edges are in a column le, whose totals can only rise.</summary>
    public bool IsImplied { get; private init; }

    public static bool IsEdgeName(string header) => Columns.Matches(header, EdgeName);

    public static RunningPlan Of(TableStart start, Purpose purpose, ReadOptions options)
    {
        var columns = new Columns(start.Origin, start.Names, start.Width);
        bool isImplied = ImpliesEdges(columns, start.Sample, options);
        bool hasTotals = options.IsCumulative || isImplied;
        string? upper = isImplied ? EdgeName : options.Upper;
        bool hasEdges = upper is not null && options.Lower is null && purpose != Purpose.Rows;
        if (hasEdges)
        {
            columns.Find(upper, Setting.Upper);
            options = options with { Value = upper, Upper = null };
        }

        if (hasTotals)
        {
            string[] running = [.. (start.Names ?? []).Where(IsRunningName)];
            string? weight = running.Length == 1 && !options.IsWide ? running[0] : null;
            options = options with { Weight = options.Weight ?? weight, KeepsTotals = true };
        }

        return new RunningPlan(options, hasEdges, hasTotals) { IsImplied = isImplied };
    }

    /// <summary>
    /// A sink in front of each outlet of a table, to be finished after its last row. None if the rows need no change.
    /// </summary>
    public RunningSink[] Connect(Columns columns, RowSink[] outlets, IReadOnlyList<Row> sample, RunContext context)
    {
        if (!HasTotals)
        {
            DoubtPlainWeights(columns, sample, context);
        }
        else if (columns.Weight < 0 && (HasEdges || !IsImplied))
        {
            string cause = IsImplied ? $"a column {Show.Quoted(EdgeName)}" : $"{Setting.Cumulative}";
            throw columns.Origin.Refusal(
                ErrorKind.InvalidInput, $"{cause} needs a column of running totals; name it with {Setting.Weight}");
        }

        bool changesRows = HasEdges || (HasTotals && columns.Weight >= 0);
        return changesRows ? Array.ConvertAll(outlets, outlet => new RunningSink(outlet, columns, this, context)) : [];
    }

    // A column le could also be life expectancy, with a row for each country. Edges come first, end in +Inf, or form series.
    private static bool ImpliesEdges(Columns columns, IReadOnlyList<Row> sample, ReadOptions options)
    {
        bool isRuledOut = (options.Value ?? options.Lower) is not null || options.IsUnweighted || options.AreLogWeights;
        if (isRuledOut || columns.Width < 2 || columns.Named(EdgeName) is not [int edge])
        {
            return false;
        }

        bool IsEdge(string? name) => name is not null && (IsEdgeName(name) || Columns.Position(name, columns.Width) == edge);
        if (options.Upper is not null || options.NamedColumns(columns.Names ?? []).Any(IsEdge))
        {
            return false;
        }

        string[] cells = [.. sample.Select(row => row.Text(edge))];
        if (2 * cells.Count(NumberText.IsNumber) <= cells.Length)
        {
            return false;
        }

        bool isFirst = Enumerable.Range(0, edge).All(column => Vocabulary.IsRowNumberName(columns.Header(column)));
        bool endsOpen = cells.Any(cell => NumberText.Read(cell).Point == Bucket.Top);
        return isFirst || endsOpen || AreSeries(sample, edge);
    }

    // The columns on the left hold one series, or a few that share most of their edges.
    private static bool AreSeries(IReadOnlyList<Row> sample, int edge)
    {
        int series = TableSeries.Split(sample, [.. Enumerable.Range(0, edge)]).Length;
        int edges = TableSeries.Split(sample, [edge]).Length;
        return 2 * series <= sample.Count && (series == 1 || 3 * edges <= 2 * sample.Count);
    }

    private static bool IsRunningName(string header) => Vocabulary.Words(header).Any(IsRunningWord);

    private static bool IsRunningWord(string word) =>
        RunningWords.Contains(word) || RunningEndings.Any(ending => word == "cum" + ending);

    private static void DoubtPlainWeights(Columns columns, IReadOnlyList<Row> sample, RunContext context)
    {
        if (!IsRunningName(columns.Header(columns.Weight)))
        {
            return;
        }

        double[][] groups =
        [
            .. sample.GroupBy(row => TableSeries.KeyOf(row, columns.By))
                .Select(rows => rows.Select(row => NumberText.Read(row[columns.Weight])).Where(readings => readings.IsNumber))
                .Select(numbers => numbers.Select(readings => readings.Either.GetValueOrDefault().Value).ToArray()),
        ];
        bool neverFall = groups.All(weights => weights.SequenceEqual(weights.Order()));
        bool neverRise = groups.All(weights => weights.SequenceEqual(weights.OrderDescending()));
        if (neverFall != neverRise)
        {
            string never = neverFall ? "never fall" : "never rise";
            string taken = $"the weights in {columns.Describe(columns.Weight)} are read as they stand, though they {never}";
            context.Report(new Guess(columns.Origin.Name, taken, $"if they are running totals, add {Setting.Cumulative}"));
        }
    }
}
