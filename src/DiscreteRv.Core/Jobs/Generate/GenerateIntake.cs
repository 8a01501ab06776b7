namespace DiscreteRv;

/// <summary>The intake of <c>generate</c>. It only notes the files, whose rows are read as the result is written.</summary>
internal sealed class GenerateIntake(
    JobOptions shared, GenerateOptions options, RunContext context) : Intake(shared, context)
{
    public GenerateOptions Generating => options;

    /// <summary>The rows that get the columns, or null when the rows are new.</summary>
    public IRowSource? Source { get; private set; }

    public override void Read(IReadOnlyList<InputFile> files)
    {
        if (files.Count > 0)
        {
            Use(new FileRows(files, WholeRows()));
            return;
        }

        if (options.Count is null)
        {
            Context.Note($"made one row; {Setting.Count} makes more, and the file name - adds the columns to standard input");
        }
    }

    /// <summary>Takes the rows that get the columns.</summary>
    public void Use(IRowSource source)
    {
        if (options.Count is not null)
        {
            throw Refusal.OfOption(
                $"{Setting.Count} makes new rows, but with an input the columns are added to each of its rows; "
                + "use one of them");
        }

        Source = source;
    }

    public override RowSink OpenSink(bool areObjects = false) =>
        throw new InvalidOperationException("Rows come from a source.");

    protected override void Take(Tally table, WeightedSampler? sampler) =>
        throw new InvalidOperationException("Rows come from a source.");

    // Every row gets the columns, a total too. The reader must not look for a key that is drawn.
    private ReadOptions WholeRows()
    {
        bool isKeyDrawn = options.Columns.Any(column => Columns.Matches(column.Name, options.Key ?? ""));
        return Options.Reading with
        {
            IsUnweighted = true,
            AskedForRows = true,
            KeepsTotals = true,
            ExpectsHeader = true,
            Key = isKeyDrawn ? null : options.Key,
            AlsoUsed = InputNames.UsedBy(options.Columns),
        };
    }
}
