namespace DiscreteRv;

/// <summary>Steps through the records of one kind of input, and is itself the current record.</summary>
internal abstract class RecordReader : Row, IDisposable
{
    /// <summary>
    /// The column names, when the format gives them. Otherwise the header has to be found among the records.
    /// </summary>
    public virtual IReadOnlyList<string>? Names => null;

    /// <summary>What <see cref="Row.Line"/> counts.</summary>
    public virtual string Unit => "line";

    /// <summary>The character between fields, or NUL.</summary>
    public virtual char Separator => '\0';

    /// <inheritdoc cref="Origin.Metric"/>
    public virtual string? Metric => null;

    /// <inheritdoc cref="Tally.ListsSomeValues"/>
    public virtual bool ListsSomeValues => false;

    /// <summary>How the input is being read, for <see cref="Setting.Verbose"/>.</summary>
    public abstract string Description { get; }

    /// <summary>The options, with whatever the format itself settles about its columns.</summary>
    public virtual ReadOptions Adjust(ReadOptions options) => options;

    /// <summary>
    /// Adds to <see cref="Names"/> the fields of records that are still to come, in a format where they may have more.
    /// </summary>
    /// <returns>The last record that was looked at, if more follow. Null if all the names are known.</returns>
    public virtual long? LookAhead() => null;

    public abstract bool Read();

    public abstract void Dispose();
}
