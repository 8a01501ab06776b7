namespace DiscreteRv;

/// <summary>The values of <c>--format</c>, in the order of <see cref="Output.FormatNames"/>.</summary>
internal enum OutputFormat
{
    Text,
    Csv,
    Tsv,
    Json,
    Jsonl,
}
