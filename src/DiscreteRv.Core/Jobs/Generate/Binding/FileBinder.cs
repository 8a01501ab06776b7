namespace DiscreteRv;

/// <summary>Binds <c>file('loot.csv', weight=chance)</c>, whose arguments are the input options of every command.</summary>
internal sealed class FileBinder(DrawCall call, TablePlan plan)
{
    // Names the row's own columns that choose the group, where they are not called as the file's are.
    private static readonly OptionSpec Group = new(new Setting("Group"), OptionKind.Columns, "COL", "");

    private readonly OptionSpec[] _options =
    [
        .. OptionGroups.Input.Where(option => option.Setting != Setting.Items),
        .. OptionGroups.Groups,
        .. OptionGroups.Bins,
        .. OptionGroups.Range,
        Group,
    ];

    private readonly List<TextPiece> _paths = [];
    private readonly List<InputFile> _files = [];
    private readonly Arguments _given = new();
    private TextPiece? _groupPlace;

    public TableDraw Bind()
    {
        if (call.Arguments is not [{ Name: null } first, ..])
        {
            throw call.Name.Fault("file needs a file's name first, as in file('loot.csv')");
        }

        _paths.Add(first.Value);
        foreach (DrawArgument argument in call.Arguments.Skip(1))
        {
            Take(argument);
        }

        Dataset data = ReadOrPoint();
        if (!data.Groups[0].AreBins && _given.FirstGiven(Setting.Min, Setting.Max, Setting.Density) is Setting stray)
        {
            throw call.Name.Fault($"{ArgumentNames.Spelling.Of(stray)} is for a file of bins; add bins, or leave it out");
        }

        GroupLookup? lookup = BindGroups(data, Show.Printable(first.Value.Unquoted));
        return first.Value.Check(() => new TableDraw(data.Groups, lookup));
    }

    private void Take(DrawArgument argument)
    {
        if (argument is { Name: null, Value.IsQuoted: true })
        {
            _paths.Add(argument.Value);
            return;
        }

        Setting setting = call.SettingOf(argument, Array.ConvertAll(_options, option => option.Setting));
        OptionKind kind = _options.First(option => option.Setting == setting).Kind;
        if (kind == OptionKind.Columns)
        {
            _given.Set(setting, _given.Texts(setting).Append(argument.NamedValue().ColumnName).ToArray());
            _groupPlace = argument.Value;
        }
        else if (_given.Has(setting))
        {
            throw argument.Head.Fault($"{Show.Quoted(argument.Head.Text)} is given twice; give it once");
        }
        else if (kind != OptionKind.Switch)
        {
            _given.Set(setting, argument.NamedValue().ColumnName);
        }
        else if (argument.IsOn())
        {
            _given.Set(setting, true);
        }
    }

    // A name that is not found is pointed at, with the near spelling.
    private Dataset ReadOrPoint()
    {
        try
        {
            return Read();
        }
        catch (DiscreteRvException cause) when (cause.Kind == ErrorKind.NotFound)
        {
            (TextPiece place, string? meant) = FindMistyped(cause.MarkedMessage);
            string suggestion = meant is null ? "" : $" (did you mean {Show.Printable(meant)}?)";
            throw place.Fault(new DiscreteRvException(cause.Kind, cause.MarkedMessage + suggestion));
        }
        catch (DiscreteRvException cause)
        {
            throw _paths[0].Fault(cause);
        }
    }

    private (TextPiece Place, string? Meant) FindMistyped(string message)
    {
        foreach (DrawArgument argument in call.Arguments.Where(argument => argument.Name is not null))
        {
            string typed = argument.Value.ColumnName;
            if (message.Contains($"{Setting.ClosingMark} {Show.Quoted(typed)}", StringComparison.Ordinal))
            {
                return (argument.Value, Suggestion.Nearest(typed, NearbyNames.Columns(_files[0])));
            }
        }

        int missing = _files.FindIndex(file => !File.Exists(file.Path));
        return missing < 0
            ? (_paths[0], null)
            : (_paths[Math.Min(missing, _paths.Count - 1)], NearbyNames.FileLike(_files[missing]));
    }

    private Dataset Read()
    {
        if (_paths.Exists(path => path.Unquoted == "-"))
        {
            throw Refusal.OfOption("a draw cannot read standard input; name a file");
        }

        RunContext outer = plan.Context;
        RunContext context = outer with
        {
            IsStrict = outer.IsStrict || _given.Has(Setting.Strict),
            Spelling = ArgumentNames.Spelling,
            Note = note => outer.Note($"{call.Name.Owner.Label}: {ArgumentNames.Spelling.Apply(note)}"),
        };
        var intake = new DatasetIntake(new JobOptions { Reading = ReadParser.Parse(_given) }, context);
        _files.AddRange(_paths.SelectMany(path => plan.Options.FilesAt(path.Unquoted)));
        intake.Read(_files);
        return intake.Finish();
    }

    private GroupLookup? BindGroups(Dataset data, string source)
    {
        TextPiece place = _groupPlace ?? call.Name;
        IReadOnlyList<string> own = data.Schema.GroupColumns;
        bool isNamed = _given.Has(Group.Setting);
        var named = new ReadOptions { By = _given.Texts(Group.Setting) };
        IReadOnlyList<string> names = isNamed ? [.. named.GroupColumns(plan.Names.All)] : own;
        if (names.Count != own.Count)
        {
            throw place.Fault(
                $"group must name one column for each that by or wide divides the file by, which is {own.Count}");
        }

        int[] columns = [.. names.Select(name => FindGroupColumn(name, place, isNamed))];
        return data.IsGrouped ? new GroupLookup(data.Groups, columns, source, _given.Has(Setting.IgnoreCase)) : null;
    }

    private int FindGroupColumn(string name, TextPiece place, bool isNamed)
    {
        string hint = isNamed ? "" : "; group= names the row's column if it is called otherwise";
        return place.Check(() => plan.Names.Find(name, plan.Count)) ?? throw place.Fault(
            $"each row must name its group, but {plan.Names.Lacks(name, plan.Count)}{hint}", ErrorKind.NotFound);
    }
}
