using System.Collections;

namespace DiscreteRv.Cmdlets;

/// <summary>
/// Gives pipeline objects to a job: as rows, by the same rules as a file's, or whole when the one object is a source.
/// </summary>
internal sealed class ObjectFeed(Intake intake, IReadOnlyList<ComputedColumn> computed)
{
    private const string Place = "input";

    private readonly List<object?> _first = [];
    private ObjectTable? _table;
    private object? _fittedData;
    private long _nulls;

    /// <summary>The one object of the input, if there was just one.</summary>
    public object? Only => _table is null && _first is [object only] ? Values.Bare(only) : null;

    public bool IsEmpty => _table is null && _first.Count == 0;

    public bool HasComputedColumns => computed.Count > 0;

    /// <summary>Whether the objects came down a pipeline, and not as an argument that says what they are.</summary>
    public bool IsPiped { get; init; }

    /// <summary>Tells whether the objects come from a collection, which may hold just one by chance.</summary>
    public Func<bool> IsFromCollection { get; init; } = () => false;

    /// <summary>Whether results that come in groups stay in them, with no column named.</summary>
    public bool KeepsGroups { get; init; }

    /// <summary>Whether whole rows would be written as JSON.</summary>
    public bool WritesJson { get; init; }

    private ReadOptions Reading => intake.Options.Reading;

    public void Add(object? item)
    {
        if (Reading.Metric is not null)
        {
            throw Refusal.OfOption(
                $"{Setting.Metric} is for a file of printed histograms, not for objects or piped lines; "
                + "give the file as -Path");
        }

        if (item is null)
        {
            _nulls++;
        }
        else if (Values.Bare(item) is FittedDistribution fit)
        {
            AddFit(fit.Distribution, fit.Data);
        }
        else if (_table is null && item is PSObject copy && Copies.IsCopyOf(copy, typeof(FittedDistribution)))
        {
            AddFit(copy.Properties[nameof(FittedDistribution.Distribution)]?.Value, GroupedObject.KeyOf(copy));
        }
        else if (_table is not null)
        {
            _table.Add(item);
        }
        else
        {
            _first.Add(Copies.Revive(item));
            if (_first.Count == Header.SampleRows)
            {
                StartTable();
            }
        }
    }

    public void Finish()
    {
        if (IsEmpty)
        {
            if (!intake.MayBeEmpty)
            {
                throw intake.NoInput($"give -Path, {Setting.Items} or pipeline objects");
            }

            return;
        }

        if (_nulls > 0)
        {
            intake.Context.Note($"{Place}: left out {Show.Many(_nulls, "null value")}");
        }

        if (ObjectShape.IsSource(Only))
        {
            UseSource();
        }
        else if (OnlyWeights() is IReadOnlyList<DictionaryEntry> weights)
        {
            DoubtWeights(weights);
            bool needsOrder = Reading.IsCumulative && Only is IDictionary dictionary && Values.IsUnordered(dictionary);
            intake.Read(new DictionaryRecords(needsOrder ? ByRisingKey(weights) : weights), "the dictionary");
        }
        else
        {
            (_table ?? StartTable()).Finish();
        }
    }

    // Running totals mean nothing without an order, and only numbers can give a hashtable one.
    private static IEnumerable<DictionaryEntry> ByRisingKey(IReadOnlyList<DictionaryEntry> totals) =>
        totals.OrderBy(entry => NumberOfKey(Values.Text(entry.Key)));

    private static double NumberOfKey(string key) => NumberText.Read(key).Point?.Value ?? throw Refusal.OfInput(
        $"{Setting.Cumulative} needs an order, "
        + $"but a hashtable has none and the key {Show.Quoted(key)} is not a number; "
        + "put [ordered] before the hashtable");

    // The fits to one set of data come best first, and stand for that one.
    private void AddFit(object? law, object data)
    {
        if (_fittedData is null)
        {
            _fittedData = data;
            intake.Context.Detail($"{Place}: using the first fit, {law}");
            Add(law);
        }
        else if (!data.Equals(_fittedData))
        {
            throw Refusal.OfInput("the fits are of several groups or sets of data; pipe in those of one, with Where-Object");
        }
    }

    private void UseSource()
    {
        switch (Only)
        {
            case DiscreteDistribution law:
                intake.Use(law);
                break;
            case WeightTable table:
                intake.Use(new Tally(table.Histogram) { Originals = table.Originals }, table.Table);
                break;
            case Histogram histogram:
                intake.Use(new Tally(histogram));
                break;
            case LiveSampler sampler:
                intake.Use(new Tally(sampler.ToHistogram()));
                break;
        }
    }

    // A draw from one custom object is that object, as it would be from several.
    private IReadOnlyList<DictionaryEntry>? OnlyWeights()
    {
        bool isOneRecord = Reading.ExpectsColumns || (intake.ObjectUse == ObjectUse.Drawn && Only is PSObject);
        return isOneRecord ? null : ObjectShape.AsWeights(Only);
    }

    private void DoubtWeights(IReadOnlyList<DictionaryEntry> weights)
    {
        if (IsPiped && Only is IDictionary && (weights.Any(entry => ObjectShape.IsFieldName(Values.Text(entry.Key))) || IsFromCollection()))
        {
            string keys = Show.QuotedList([.. weights.Select(entry => Values.Text(entry.Key))], most: 3);
            intake.Context.Report(new Guess(
                Place,
                $"the one dictionary is read as weights of the values {keys}",
                $"if it is a record, make it a [pscustomobject] or name a key with {Setting.Value}; "
                + $"if it is weights, {Setting.Items} says so"));
        }
    }

    private ObjectTable StartTable()
    {
        if (_first.Any(ObjectShape.IsSource))
        {
            throw Refusal.OfInput("a table, a law or a sampler must be the only input; pipe in one at a time");
        }

        bool areFiles = Values.Bare(_first[0]) is FileInfo or PathInfo;
        if (areFiles && intake.ObjectUse != ObjectUse.Drawn && !Reading.NamesColumns)
        {
            intake.Context.Report(new Guess(Place, "each piped file is one value", "to read what is in the files, give them as -Path"));
        }

        _table = new ObjectTable(_first, WithOwnColumns(_first[0]), computed, intake, WritesJson);
        _first.Clear();
        return _table;
    }

    // The rows that this module makes have columns that need no guess.
    private ReadOptions WithOwnColumns(object? first)
    {
        ReadOptions reading = Reading;
        if (Values.Bare(first) is ValueProbability && reading.Weight is null && !reading.IsUnweighted)
        {
            reading = reading with { Weight = nameof(ValueProbability.Pmf) };
        }

        if (!ObjectShape.IsOurRow(first) || GroupedObject.PropertiesOf(PSObject.AsPSObject(first)) is not [_, ..] groups)
        {
            return reading;
        }

        string[] names = [.. groups.Select(group => group.Name)];
        reading = reading with { Value = reading.Value ?? nameof(ValueCount.Value) };
        if (reading.By.Count > 0 || reading.Between is not null || Reading.Value is not null)
        {
            return reading;
        }

        if (KeepsGroups)
        {
            return reading with { By = names };
        }

        intake.Context.Report(new Guess(Place, "the groups are added together", $"{Setting.By} {Show.QuotedList(names)} keeps them apart"));
        return reading;
    }
}
