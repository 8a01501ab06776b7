namespace DiscreteRv;

/// <summary>The values of <see cref="Setting.Format"/>.</summary>
internal enum OutputFormat
{
    Text,
    Csv,
    Tsv,
    Json,
    Jsonl,
}
