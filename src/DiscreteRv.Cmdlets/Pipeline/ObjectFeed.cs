using System.Collections;

namespace DiscreteRv.Cmdlets;

/// <summary>Gives pipeline objects to a job: as rows, by the same rules as a file's, or whole when the one object is a table, a law or a dictionary.</summary>
internal sealed class ObjectFeed(Job job, IDictionary<string, object> bound)
{
    private static readonly Origin Pipeline = new("input", "object");

    private readonly List<object?> _first = [];
    private readonly HashSet<string> _seen = [];
    private (ObjectColumns Columns, TableBody Body)? _started;
    private long _count;

    /// <summary>The one object of the input, if there was just one.</summary>
    public object? Only => _started is null && _first is [object only] ? Values.Bare(only) : null;

    public bool IsEmpty => _started is null && _first.Count == 0;

    /// <summary>Reads a value, such as that of -Expected, into a histogram.</summary>
    public static Histogram ToHistogram(object source, Arguments arguments, Work work)
    {
        var job = new CountJob(arguments, work);
        var feed = new ObjectFeed(job, new Dictionary<string, object>());
        Values.Each(source).ToList().ForEach(feed.Add);
        feed.Finish();
        return job.Histogram;
    }

    public void Add(object? item)
    {
        if (_started is var (columns, body))
        {
            body.Add(NewRow(item, columns));
            return;
        }

        _first.Add(item);
        if (_first.Count == Header.SampleRows)
        {
            Start();
        }
    }

    public void Finish()
    {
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
            case IDictionary dictionary when !Columns.Options.Any(job.Arguments.Has):
                TableReader.Read(new DictionaryRecords(dictionary), "the dictionary", job.Sink, job.Arguments, job.Work, job.MayBeEmpty);
                break;
            case null when IsEmpty:
                _ = job.MayBeEmpty ? 0 : throw new DiscreteRvException(ErrorKind.NothingToDraw, "there is no input; give --path, --items or pipeline objects");
                break;
            default:
                (_started ?? Start()).Body.Finish(job.MayBeEmpty);
                break;
        }
    }

    private (ObjectColumns Columns, TableBody Body) Start()
    {
        if (_first.Find(item => Values.Bare(item) is DiscreteDistribution or WeightTable or Histogram or LiveSampler) is not null)
        {
            throw new DiscreteRvException(ErrorKind.InvalidInput, "a table, a law or a sampler must be the only input; pipe in one at a time");
        }

        var columns = new ObjectColumns(_first[0], job.Arguments, bound);

        // Objects come back as themselves, unless the user asks for a value of theirs.
        if (job is SampleJob sample && !Values.IsScalar(_first[0]) && !ObjectColumns.IsOurRow(_first[0]) && !job.Arguments.Has("value") && !BinSet.IsWanted(job.Arguments))
        {
            sample.DrawsRows = true;
        }

        List<Row> rows = [.. _first.Select(item => NewRow(item, columns))];
        job.Sink.Columns = new Columns(Pipeline, columns.Names, columns.Names.Count, rows, job.Sink.Purpose, job.Arguments, job.Work);
        var body = new TableBody(Pipeline, job.Sink, job.Arguments, job.Work);
        rows.ForEach(body.Add);
        _first.Clear();
        return (_started = (columns, body)).Value;
    }

    private ObjectRow NewRow(object? item, ObjectColumns columns)
    {
        var row = new ObjectRow(item, ++_count, columns, job.Sink);
        if (job is TableJob && !columns.AreRecords && !Values.IsScalar(item) && !job.Arguments.Has("value") && !_seen.Add(Values.Text(item)))
        {
            row.MakeDistinct();
        }

        return row;
    }
}
