namespace DiscreteRv;

/// <summary>
/// Gives each column its role: as the options say, and otherwise as the header and the first rows suggest.
/// </summary>
internal sealed class ColumnChooser
{
    private readonly TableStart _start;
    private readonly Purpose _purpose;
    private readonly ReadOptions _options;
    private readonly RunContext _context;

    // The columns with only the roles that the options name.
    private readonly Columns _named;
    private readonly ColumnProfile[] _filled;
    private readonly int _rowNumbers;

    // The columns that have no role yet.
    private readonly ColumnProfile[] _free;

    private ColumnChooser(TableStart start, Purpose purpose, ReadOptions options, RunContext context)
    {
        (_start, _purpose, _options, _context) = (start, purpose, options, context);
        _named = WithNamedRoles(start, options);
        ColumnProfile[] all = ColumnProfile.Of(_named, Enumerable.Range(0, start.Width), start.Sample);
        _filled = Array.FindAll(all, column => !column.IsEmpty);
        _rowNumbers = all.SkipLast(1).Skip(_named.Margin).TakeWhile(IsRowNumber).Count();
        int[] taken = [_named.Value, _named.Weight, _named.Lower, _named.Upper, .. _named.By];
        _free = Array.FindAll(_filled, column => !IsAmongRowNumbers(column) && !taken.Contains(column.Index));
    }

    private bool HasNamedValue => _named.Value >= 0 || _named.Lower >= 0;

    private string Place => _start.Origin.Name;

    /// <exception cref="DiscreteRvException">A named column is not there, or the roles cannot be told.</exception>
    public static Columns Choose(TableStart start, Purpose purpose, ReadOptions options, RunContext context)
    {
        var chooser = new ColumnChooser(start, purpose, options, context);
        Columns columns = options.IsWide ? chooser.ChooseWide() : chooser.ChooseLong();
        int[] sources = columns.Observed.Length > 0 ? columns.Observed : [columns.Value];
        string values = columns.Value < 0 ? "by position" : "in " + string.Join(", ", sources.Select(columns.Describe));
        string described = string.Join(", ", columns.Weights.Select(columns.Describe));
        string weights = columns.Weight < 0 ? "each row once" : "weights in " + described;
        context.Detail($"{start.Origin.Name}: values {values}, {weights}");
        return columns;
    }

    private static Columns WithNamedRoles(TableStart start, ReadOptions options)
    {
        var columns = new Columns(start.Origin, start.Names, start.Width) { Unwritten = start.Unwritten };
        int value = columns.Find(options.Value, Setting.Value);
        int weight = columns.Find(options.Weight, Setting.Weight);
        List<int> groups = [.. options.GroupColumns(start.Names ?? []).Select(name => columns.Find(name, Setting.By))];
        if (options.Between is not null && !options.IsWideGroup(options.Between))
        {
            groups.Add(columns.Find(options.Between, Setting.Between));
        }

        return columns with
        {
            Margin = start.Origin.MayHaveFooter ? Math.Min(Grid.MarginOf(start.Sample), start.Width - 1) : 0,
            Value = value,
            Weights = weight < 0 ? [] : [weight],
            Lower = columns.Find(options.Lower, Setting.Lower),
            Upper = columns.Find(options.Upper, Setting.Upper),
            Key = columns.Find(options.Key, Setting.Key),
            By = [.. groups],
            Unescapes = start.Origin.IsDelimited && (start.Width > 1 || start.Names is not null) && !options.KeepsEscapes,
            Spellings = options.Spellings,
        };
    }

    // An unnamed column of text is no row number: statistics offices leave the corner of a table empty.
    private bool IsRowNumber(ColumnProfile column) => _start.Names?[column.Index] switch
    {
        null => false,
        "replicate" or "Replicate" => _start.Names[column.Index + 1] is "value" or "Value",
        "index" => column.Index + 2 < _start.Width && column.NumbersRows,
        string name => Vocabulary.IsRowNumberName(name) && column.IsNumeric,
    };

    private bool IsAmongRowNumbers(ColumnProfile column) =>
        column.Index >= _named.Margin && column.Index < _named.Margin + _rowNumbers;

    private Columns ChooseLong()
    {
        Columns columns = _named;
        if (columns.Weight < 0 && !_options.IsUnweighted)
        {
            int weight = new WeightChooser(_named, _free, _start.Sample, _purpose, _options, _context).Choose(HasNamedValue);
            columns = columns with { Weights = weight < 0 ? [] : [weight] };
            DoubtRowNumbers(columns);
        }

        if (HasNamedValue)
        {
            DoubtEmptyValues();
            return columns;
        }

        // When the row number is all that is left, it is the label, as in the files that pandas writes.
        ColumnProfile? value = _free.Concat(_filled)
            .FirstOrDefault(column => column.Index != columns.Weight && !columns.By.Contains(column.Index));
        if (value is not null)
        {
            DoubtValue(value, columns);
            columns = columns with { Value = value.Index };
            bool isWeightGuessed = columns.Weight >= 0 && _named.Weight < 0 && !_options.AreLogWeights;
            return isWeightGuessed && _purpose == Purpose.Values && IsAmongRowNumbers(value)
                ? RowNumberValues.Judge(columns, value, _start.Sample, _options, _context)
                : columns;
        }

        if (_purpose == Purpose.Values && columns.Weight >= 0 && _options.Weight is null && columns.Width > 1)
        {
            throw _start.Origin.Refusal(
                ErrorKind.InvalidInput,
                $"the weights are in {columns.Describe(columns.Weight)}, but no other column has values; "
                + $"name them with {Setting.Value}, or use {Setting.Unweighted}");
        }

        return columns;
    }

    private void DoubtEmptyValues()
    {
        int value = _named.Value;
        if (value >= 0 && _start.Sample.Count > 1 && _start.Sample.All(row => row.IsBlank(value)))
        {
            _context.Note($"{Place}: {_named.Describe(value)} is empty in the first rows; check {Setting.Value}");
        }
    }

    private void DoubtRowNumbers(Columns columns)
    {
        bool areObservations = columns.Weight < 0 && !HasNamedValue && _purpose == Purpose.Values;
        if (areObservations && _rowNumbers > 0 && _free is [{ IsNumeric: true } only])
        {
            _context.Report(new Guess(
                Place,
                $"{columns.Describe(columns.Margin)} is read as row numbers, "
                + $"and {columns.Describe(only.Index)} as observations",
                $"{Setting.Weight} {only.Index + 1} reads it as weights"));
        }
    }

    private void DoubtValue(ColumnProfile value, Columns columns)
    {
        if (_purpose == Purpose.Rows || Columns.Matches(value.Header, "value") || _start.HasOwnValue)
        {
            return;
        }

        ColumnProfile[] rivals = Array.FindAll(
            _free, column => column != value
            && !columns.Weights.Contains(column.Index)
            && MayBeValue(column, value, columns));
        if (rivals.Length > 0)
        {
            ColumnProfile rival = Array.Find(rivals, column => !column.IsNumeric) ?? rivals[0];
            _context.Report(new Guess(
                Place,
                $"the values are in {columns.Describe(value.Index)}",
                $"{Setting.Value} names another, such as {columns.Name(rival.Index)}"));
        }
    }

    // Beside weighted labels, a column of fractions or of other counts is a measure of them.
    private static bool MayBeValue(ColumnProfile column, ColumnProfile value, Columns columns)
    {
        if (column.Cells.Length == 0 || (column.IsNumeric && column.IsNamedAsTally))
        {
            return false;
        }

        if (!column.IsNumeric || columns.Weight < 0 || value.IsKey || Vocabulary.IsValueName(column.Header))
        {
            return true;
        }

        bool isLikeWeights = Vocabulary.IsYear(column.Header) || !Vocabulary.IsWeightName(columns.Header(columns.Weight));
        return value.HasRepeats || (column.HasOnlyWholeNumbers && !isLikeWeights);
    }

    private Columns ChooseWide()
    {
        if (_purpose == Purpose.Rows)
        {
            throw Refusal.OfOption(
                $"{Setting.Wide} makes groups of values, and whole rows have none; leave it out, or draw values");
        }

        if (_options.IsUnweighted)
        {
            return WideObservations.Choose(_named, _free, _options, _context);
        }

        ColumnProfile? value = HasNamedValue ? null : WideValue();
        Columns columns = _named with
        {
            Value = value?.Index ?? _named.Value,
            Weights = WideGroups.Choose(_named, Array.FindAll(_free, column => column != value), _options, _context),
            IsWide = true,
        };
        bool mayBeObservations = !_options.Values.AreBins && !_options.IsCumulative && !_options.AreLogWeights;
        if (value is not null && !(mayBeObservations && WideObservations.Doubt(columns, value, _start.Sample, _context)))
        {
            DoubtValue(value, columns);
        }

        return columns;
    }

    // Numbers under an empty corner, such as ages, are the values unless text follows them.
    private ColumnProfile? WideValue()
    {
        ColumnProfile? text = Array.Find(_free, column => !column.IsNumeric && column.Cells.Length > 0);
        ColumnProfile? first = Array.Find(_filled, column => !_named.By.Contains(column.Index));
        bool isOnlyIndex = first is not null && (IsAmongRowNumbers(first) || first.IsNamedAsIdentifier);
        return isOnlyIndex ? text ?? first : first;
    }
}
