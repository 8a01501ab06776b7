using System.Diagnostics.CodeAnalysis;

namespace DiscreteRv;

/// <summary>The intake of <c>sample</c>.</summary>
[SuppressMessage("Design", "CA1001", Justification = "The rows pass to the result, which disposes of them.")]
internal sealed class SampleIntake(JobOptions shared, SampleOptions options, RunContext context) : Intake(shared, context)
{
    private RowSink? _sink;
    private InputRows? _rows;
    private Func<Columns, Row, bool>? _filter;
    private Pool? _table;
    private RandomStream? _random;

    public override ObjectUse ObjectUse => ObjectUse.Drawn;

    public override bool MayBeEmpty => options.AllowsNoRows;

    public override bool KeepsLiterals => options.ImpliesRows;

    /// <summary>Takes an object as soon as it is known to be in the sample. If it is null, all wait for the end.</summary>
    public Action<object>? PassOn { get; init; }

    private RandomStream Random => _random ??= Options.Random.Open(Context);

    public override RowSink OpenSink(bool areObjects = false) => _sink ??= NewSink(areObjects);

    public override void Read(IReadOnlyList<InputFile> files)
    {
        if (options.RestFile is OutputOptions rest)
        {
            RefuseReplacing(files, Setting.Rest, rest.Path);
            RefuseReplacing(files, Setting.Output, Options.Output.Path);
        }

        if (files.Count == 0 || HasOwnSource)
        {
            base.Read(files);
        }
        else if (OpenSink() is FilterSink)
        {
            Title = TitleOf(files);
            _rows?.Defer(sink => ReadFiles(files, sink, Context));
        }
        else if (OpenSink() is PoolSink { NeedsInputAgain: true, Input: InputRows rows } && rows.LeastHeld < long.MaxValue)
        {
            ReadFirstOfTwo(files, rows);
        }
        else
        {
            base.Read(files);
        }
    }

    public override void Use(LawSource? source)
    {
        base.Use(source);
        if (source is not null && options.WeightsSetting is Setting setting)
        {
            throw source.Conflict(setting, "is for drawing from weights");
        }

        if (source is not null && options.InputSetting is Setting forInput)
        {
            throw source.Conflict(forInput, "is for the rows of an input");
        }
    }

    public SampleSource Finish()
    {
        if (Law is not null)
        {
            return new SampleSource(new Schema(Law.Title, []), [], Random) { Law = Law.Law };
        }

        Pool[] pools = _table is null ? (_sink as PoolSink)?.Build(Context) ?? [] : [_table];
        if (pools.Length == 0 && !MayBeEmpty)
        {
            throw new DiscreteRvException(ErrorKind.NothingToDraw, "there are no rows of data; give at least one");
        }

        if (options.RangeSetting is Setting range && pools is not [{ Values.AreBins: true }, ..])
        {
            throw RangeWithoutLaw(range);
        }

        if (options.Mode != SampleMode.Independent && pools is [{ Values.AreBins: true }, ..])
        {
            throw ValueGatherer.HasBins(options.Mode == SampleMode.Proportional ? Setting.Proportional : Setting.NoReplace);
        }

        if (options.Size is SampleSize.ByQuota size)
        {
            size.Quotas.Compare(Array.ConvertAll(pools, pool => pool.Group), options.IsAtMost, Context);
        }

        string[] groupColumns = _sink is { HasColumns: true } ? _sink.Columns.GroupHeaders : [];
        return new SampleSource(new Schema(Title, groupColumns), pools, Random) { Rows = _rows, Filter = _filter };
    }

    public override DiscreteRvException NoInput(string remedy) =>
        options.RangeSetting is Setting range ? RangeWithoutLaw(range) : base.NoInput(remedy);

    protected override void Take(Tally table, WeightedSampler? sampler)
    {
        if (options.DrawsRows || options.Mode == SampleMode.NoReplace)
        {
            Read(new HistogramRecords(table.Histogram, table.Originals), "the table");
            return;
        }

        DataGroup values = new Dataset(Schema.Plain, [table], Options.Reading.Values, Context).Groups[0];
        _table = new Pool { Values = values, Sampler = options.MethodSetting is null ? sampler : null };
    }

    private static DiscreteRvException RangeWithoutLaw(Setting range) => Refusal.OfOption(
        $"{range} needs {Setting.Distribution}, {Setting.Mass} or {Setting.Bins}; "
        + $"for whole numbers from {Setting.Min} to {Setting.Max}, both included, add {Setting.Distribution} uniform");

    // Rows that the reader leaves out are in neither part of a split, so only the input has them.
    private static void RefuseReplacing(IReadOnlyList<InputFile> files, Setting setting, string? path)
    {
        if (path is null || !File.Exists(path) || FileSystem.IsSpecial(FileSystem.Resolve(path)))
        {
            return;
        }

        foreach (InputFile file in files)
        {
            if ((file.Path ?? file.Alias) is string input && FileSystem.AreSame(input, path))
            {
                throw Refusal.OfOption(
                    $"{setting} would replace the input {Show.Quoted(file.Name)}, "
                    + "and rows that are left out of both parts would be lost; name another file");
            }
        }
    }

    private void ReadFirstOfTwo(IReadOnlyList<InputFile> files, InputRows rows)
    {
        RunContext quiet = Context with { Note = _ => { }, Detail = _ => { } };
        try
        {
            base.Read(rows.AllowRereading(files, (again, sink) => ReadFiles(again, sink, quiet)));
        }
        catch
        {
            rows.Dispose();
            throw;
        }
    }

    private RowSink NewSink(bool areObjects)
    {
        RowKeys? keys = options.Mode == SampleMode.ByKey ? new RowKeys(KeySeed(), Options.Reading.IgnoresCase) : null;
        if (keys is not null && options.Size is SampleSize.OfRows size && size.Setting != Setting.Shuffle)
        {
            _filter = keys.Keeping(size.Share);
            var filter = new FilterSink(_filter, PassOnOrHold, options.GivesRest ? Hold : null);
            _rows = new InputRows(filter);
            return filter;
        }

        // Objects come back as themselves, unless the user asks for a value of theirs.
        bool asksForValues = Options.Reading is not { Value: null, IsWide: false, Values.AreBins: false };
        bool drawsRows = options.DrawsRows || (areObjects && !asksForValues);
        KeyStream? words = options.DrawsInOnePass && keys is null ? new KeyStream(Random) : null;
        var pools = new PoolSink(drawsRows ? Purpose.Rows : Purpose.Values, options, Options, words, keys);
        _rows = pools.Input;
        return pools;
    }

    // A stream of the caller's moves on, so that its next sample has other keys.
    private ulong KeySeed()
    {
        if (Options.Random is { Seed: null, Stream: null })
        {
            Context.Note($"{Setting.Key} takes other keys on each run, unless {Setting.Seed} is given");
        }

        return Options.Random.Stream is null && Random.Seed is ulong seed ? seed : Random.NextUInt64();
    }

    private void PassOnOrHold(Row row)
    {
        if (PassOn is not null && !options.GivesRest && row.Original is object original)
        {
            PassOn(original);
        }
        else
        {
            Hold(row);
        }
    }

    private void Hold(Row row) => _rows?.Hold(row);
}
