namespace DiscreteRv;

/// <summary>Where rows come from, as far as messages and the rules for numbers need to know.</summary>
/// <param name="Name">The file's name, safe to print.</param>
/// <param name="Unit">What a row's number counts, such as lines.</param>
/// <param name="Separator">The character between fields, or NUL.</param>
internal sealed record Origin(string Name, string Unit, char Separator = '\0')
{
    /// <summary>The unit of rows that were columns in the input.</summary>
    public const string Transposed = "column";

    /// <summary>Whether the user typed the values one by one, and so means each of them.</summary>
    public bool IsList => Unit == "item";

    /// <summary>Whether a row is data even when all its fields are empty, as a record of JSON or Parquet is.</summary>
    public bool HasRecords => Unit == "record";

    /// <summary>What the values measure, if the input says so.</summary>
    public string? Metric { get; init; }

    /// <inheritdoc cref="Tally.ListsSomeValues"/>
    public bool ListsSomeValues { get; init; }

    /// <summary>Whether the rows are lines of text, which a spreadsheet may have been kept from running.</summary>
    public bool IsDelimited => Unit == "line" && Separator != ' ';

    /// <summary>Whether people lay out such input, with notes below the table.</summary>
    public bool MayHaveFooter => Unit is "line" or "row";

    public string Place(long line) => $"{Name} {Unit} {Show.Number(line)}";

    public DiscreteRvException Refusal(ErrorKind kind, string message) => new(kind, $"{Name}: {message}");
}
