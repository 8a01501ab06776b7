namespace DiscreteRv;

/// <summary>The values of <see cref="Setting.Format"/>, in the order of <see cref="Output.FormatNames"/>.</summary>
internal enum OutputFormat
{
    Text,
    Csv,
    Tsv,
    Json,
    Jsonl,
}
