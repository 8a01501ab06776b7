namespace DiscreteRv;

/// <summary>Gives the columns of a later table the roles that their headers have in the first.</summary>
internal sealed class LaterTable(Columns first, TableStart start, ReadOptions options, RunContext context)
{
    private readonly Columns _later = new(start.Origin, start.Names, start.Width);

    private bool HasEdges => options.Lower is not null || options.Upper is not null;

    private bool BothHaveHeaders => first.Names is not null && _later.Names is not null;

    private bool HasUsualWeight => _later.Names?.Any(Vocabulary.IsWeightName) == true;

    public static DiscreteRvException Lack(int column, Columns first, Columns later) => later.Origin.Refusal(
        ErrorKind.NotFound,
        $"it lacks {first.Describe(column)} of {first.Origin.Name}, and files are matched by header; "
        + $"its columns are {later.Listed}");

    /// <exception cref="DiscreteRvException">The table lacks a column that is needed.</exception>
    public Columns ChooseColumns(Purpose purpose)
    {
        ReadOptions following = options with
        {
            Weight = first.IsWide ? null : SameHeader(first.Weight) ?? options.Weight,
            By = [.. options.GroupColumns(first.Names ?? []).Select((named, at) => SameHeader(first.By[at]) ?? named)],
            Key = SameHeader(first.Key) ?? options.Key,
            Lower = options.Lower is null ? null : SameHeader(first.Lower) ?? options.Lower,
            Upper = options.Upper is null ? null : SameHeader(first.Upper) ?? options.Upper,
        };
        return purpose == Purpose.Rows ? ForRows(following) : ForValues(following, purpose);
    }

    // The header of a column of the first table, if this one has it just once.
    private string? SameHeader(int column)
    {
        string header = first.Header(column);
        return header.Length > 0 && _later.Named(header).Length == 1 ? header : null;
    }

    private Columns ForRows(ReadOptions following)
    {
        if (first.Weight < 0)
        {
            following = following with { IsUnweighted = true };
        }
        else if (following.Weight is null)
        {
            following = following with { Weight = _later.Names is null ? Show.Number(first.Weight + 1) : throw Lack(first.Weight) };
        }

        return ColumnChooser.Choose(start, Purpose.Rows, following, context);
    }

    private Columns ForValues(ReadOptions following, Purpose purpose)
    {
        // A list of observations may be followed by a table of counts.
        bool staysUnweighted = first.Weight < 0 && first.Width > 1 && _later.Names is not null && !HasUsualWeight;
        following = following with
        {
            Value = HasEdges || first.Observed.Length > 0 ? null : SameHeader(first.Value) ?? options.Value,
            IsUnweighted = options.IsUnweighted || staysUnweighted,
        };
        if (BothHaveHeaders && !first.IsWide)
        {
            RefuseOtherHeaders(lacksValue: following.Value is null && !HasEdges, lacksWeight: following.Weight is null);
        }

        Columns columns = ColumnChooser.Choose(start, purpose, following, context);
        if (first.Value >= 0 && columns.Value < 0)
        {
            throw Lack(first.Value);
        }

        if (first.Value < 0 && columns.Value >= 0)
        {
            throw _later.Origin.Refusal(
                ErrorKind.InvalidInput, $"it has values, and {first.Origin.Name} has only weights; give both the same columns");
        }

        if (BothHaveHeaders && first.Observed.Length == 0)
        {
            ReportOtherHeaders(columns);
        }

        return columns;
    }

    // Without the first table's headers, this one must leave no doubt: a list, or just values and their weights.
    private void RefuseOtherHeaders(bool lacksValue, bool lacksWeight)
    {
        int named = Enumerable.Range(0, _later.Width).Count(column => !Vocabulary.IsRowNumberName(_later.Header(column)));
        int free = named - first.By.Length;
        if (lacksValue && free > 2 && first.Header(first.Value).Length > 0)
        {
            throw Lack(first.Value);
        }

        bool isAllRenamed = lacksValue && !Vocabulary.IsWeightName(first.Header(first.Weight));
        if (lacksWeight && first.Weight >= 0 && free > 1 && !HasUsualWeight && !isAllRenamed)
        {
            throw Lack(first.Weight);
        }
    }

    private void ReportOtherHeaders(Columns columns)
    {
        const string Remedy = "give the files the same headers if they are one table";
        if (first.Value >= 0 && !Columns.Matches(first.Header(first.Value), columns.Header(columns.Value)))
        {
            string taken =
                $"{columns.Describe(columns.Value)} is read as {first.Describe(first.Value)} of {first.Origin.Name}";
            context.Report(new Guess(start.Origin.Name, taken, Remedy));
        }
        else if (first.Weight >= 0 && columns.Weight < 0)
        {
            string taken = $"it lacks {first.Describe(first.Weight)} of {first.Origin.Name}, so each row counts once";
            context.Report(new Guess(start.Origin.Name, taken, Remedy));
        }
    }

    private DiscreteRvException Lack(int column) => Lack(column, first, _later);
}
