using System.Collections;

namespace DiscreteRv.Cmdlets;

/// <summary>Gives pipeline objects to a job: as rows, by the same rules as a file's, or whole when the one object is a table, a law or a dictionary.</summary>
internal sealed class ObjectFeed(Job job, IReadOnlyList<ComputedColumn> computed)
{
    private static readonly Origin Pipeline = new("input", "object");

    private readonly List<object?> _first = [];
    private readonly HashSet<string> _seen = [];
    private (ObjectColumns Columns, TableBody Body)? _started;
    private long _count;
    private long _nulls;

    /// <summary>The one object of the input, if there was just one.</summary>
    public object? Only => _started is null && _first is [object only] ? Values.Bare(only) : null;

    public bool IsEmpty => _started is null && _first.Count == 0;

    public bool HasComputedColumns => computed.Count > 0;

    /// <summary>Reads a value, such as that of -Expected, into a histogram.</summary>
    public static Histogram ToHistogram(object source, Arguments arguments, IReadOnlyList<ComputedColumn> computed, RunContext context)
    {
        var job = new CountJob(arguments, context);
        var feed = new ObjectFeed(job, computed);
        Values.Each(source).ToList().ForEach(feed.Add);
        feed.Finish();
        return job.Histogram;
    }

    public void Add(object? item)
    {
        if (item is null)
        {
            _nulls++;
        }
        else if (_started is var (columns, body))
        {
            body.Add(NewRow(item, columns));
        }
        else
        {
            _first.Add(item);
            if (_first.Count == Header.SampleRows)
            {
                Start();
            }
        }
    }

    public void Finish()
    {
        if (IsEmpty)
        {
            if (!job.MayBeEmpty)
            {
                throw new DiscreteRvException(ErrorKind.NothingToDraw, "there is no input; give --path, --items or pipeline objects");
            }

            return;
        }

        if (_nulls > 0)
        {
            job.Context.Note($"{Pipeline.Name}: left out {Show.Many(_nulls, "null value")}");
        }

        if (ObjectShape.IsSource(Only))
        {
            UseSource();
        }
        else if (OnlyWeights() is IEnumerable<DictionaryEntry> weights)
        {
            TableReader.Read(new DictionaryRecords(weights), "the dictionary", job.Sink, job.Reading, job.Context, job.MayBeEmpty);
        }
        else
        {
            TableBody body = (_started ?? Start()).Body;
            computed.ToList().ForEach(column => column.CheckLength(_count));
            body.Finish(job.MayBeEmpty);
        }
    }

    private void UseSource()
    {
        if (job.Arguments.FirstGiven([Setting.Value, Setting.Weight, Setting.By, Setting.Lower, Setting.Unweighted, Setting.LogWeights]) is Setting option)
        {
            throw Refusal.OfOption($"{option} is for reading weights, which a table, a law or a sampler already has; give it to the cmdlet that makes one");
        }

        switch (Only)
        {
            case DiscreteDistribution law:
                job.Use(law);
                break;
            case WeightTable table:
                job.Use(table.Histogram, table.Originals, table.Table);
                break;
            case Histogram histogram:
                job.Use(histogram, []);
                break;
            case LiveSampler sampler:
                job.Use(sampler.ToHistogram(), []);
                break;
        }
    }

    // A draw from one custom object is that object, as it would be from several.
    private IEnumerable<DictionaryEntry>? OnlyWeights() =>
        job.Reading.NamesColumns || (job is SampleJob && Only is PSObject) ? null : ObjectShape.AsWeights(Only);

    private (ObjectColumns Columns, TableBody Body) Start()
    {
        CheckFirst();
        if (Values.Bare(_first[0]) is ValueProbability && !job.Arguments.Has(Setting.Weight) && !job.Arguments.Has(Setting.Unweighted))
        {
            job.Reading = job.Reading with { Weight = nameof(ValueProbability.Pmf) };
        }

        var columns = new ObjectColumns(_first, job.Reading, computed, keepsObjects: job is SampleJob or TableJob);

        // Objects come back as themselves, unless the user asks for a value of theirs.
        if (job is SampleJob sample && !Values.IsScalar(_first[0]) && !ObjectShape.IsOurRow(_first[0]) && !job.Arguments.Has(Setting.Value) && !job.Reading.Values.AreBins)
        {
            sample.DrawsRows = true;
        }

        List<Row> rows = [.. _first.Select(item => NewRow(item, columns))];
        job.Sink.Columns = new Columns(Pipeline, columns.Names, columns.Names.Count, rows, job.Sink.Purpose, job.Reading, job.Context);
        NoteWeighedDraws(job.Sink.Columns);
        var body = new TableBody(Pipeline, job.Sink, job.Reading, job.Context);
        rows.ForEach(body.Add);
        _first.Clear();
        return (_started = (columns, body)).Value;
    }

    private void CheckFirst()
    {
        if (_first.Any(ObjectShape.IsSource))
        {
            throw new DiscreteRvException(ErrorKind.InvalidInput, "a table, a law or a sampler must be the only input; pipe in one at a time");
        }

        if (ObjectShape.IsCopyOfSource(_first[0]))
        {
            throw new DiscreteRvException(
                ErrorKind.InvalidInput, "this table, law or sampler was serialized, which keeps no weights; make it again here, or pass the rows of Measure-Histogram");
        }

        if (Values.Bare(_first[0]) is FileInfo && job is not SampleJob && !job.Reading.NamesColumns)
        {
            job.Context.Note($"{Pipeline.Name}: each piped file is one value; to read what is in the files, give them as --path");
        }
    }

    // Drawn objects still carry the weight that they were drawn by, which would then count twice.
    private void NoteWeighedDraws(Columns columns)
    {
        if (columns.Weight >= 0 && !job.Arguments.Has(Setting.Weight) && !Values.IsScalar(_first[0])
            && _first.Select(Values.Bare).Distinct(ReferenceEqualityComparer.Instance).Count() < _first.Count)
        {
            job.Context.Note(
                $"{Pipeline.Name}: the same objects recur, as draws do, and each is weighted by {columns.Describe(columns.Weight)}; --unweighted counts each once");
        }
    }

    private ObjectRow NewRow(object? item, ObjectColumns columns)
    {
        var row = new ObjectRow(item, ++_count, columns, job.Sink);
        if (job is TableJob && !columns.AreRecords && !Values.IsScalar(item) && !job.Arguments.Has(Setting.Value) && !_seen.Add(Values.Text(item)))
        {
            row.MakeDistinct();
        }

        return row;
    }
}
