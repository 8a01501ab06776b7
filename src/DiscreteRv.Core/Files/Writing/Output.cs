using System.Text;

namespace DiscreteRv;

/// <summary>Where a command's data goes, and in what format.</summary>
internal sealed class Output(Stream stream, Arguments arguments, bool isTerminal)
{
    public static readonly string[] FormatNames = ["text", "csv", "tsv", "json", "jsonl"];

    /// <summary>The format that <see cref="Setting.Format"/> or the extension of <see cref="Setting.Output"/> names, or null.</summary>
    public OutputFormat? Format { get; } = Named(arguments);

    public bool IsTerminal { get; } = isTerminal;

    /// <summary>Whether a result should be prose.</summary>
    public bool WantsText => Format is null or OutputFormat.Text;

    public static OutputFormat? Named(Arguments arguments)
    {
        string path = arguments.Text(Setting.Output)?.ToLowerInvariant() ?? "";
        return arguments.Has(Setting.Format) ? (OutputFormat)Array.IndexOf(FormatNames, arguments.Choice(Setting.Format, FormatNames))
            : Path.GetExtension(path.EndsWith(".gz", StringComparison.Ordinal) ? path[..^3] : path) switch
            {
                ".txt" => OutputFormat.Text,
                ".csv" => OutputFormat.Csv,
                ".tsv" or ".tab" => OutputFormat.Tsv,
                ".json" => OutputFormat.Json,
                ".jsonl" or ".ndjson" => OutputFormat.Jsonl,
                ".xlsx" or ".xls" => throw Refusal.OfOption($"{Setting.Output} cannot write a workbook; use .csv, which Excel opens"),
                ".svg" => throw Refusal.OfOption($"{Setting.Output} writes data; use {Setting.Plot} for a picture"),
                _ => null,
            };
    }

    /// <summary>A table: aligned on a terminal and CSV elsewhere, unless a format was named.</summary>
    public TableWriter Table(IReadOnlyList<string> names, bool hasHeader = true) => (Format ?? (IsTerminal ? OutputFormat.Text : OutputFormat.Csv)) switch
    {
        OutputFormat.Text => new AlignedTable(stream, names, hasHeader),
        OutputFormat format => new StreamedTable(stream, format, names, hasHeader, !arguments.Has(Setting.NoEscape), IsTerminal),
    };

    /// <summary>Bare values: one a line with no header, unless a format was named.</summary>
    public StreamedTable Values(bool hasHeader) => new(stream, Format ?? OutputFormat.Text, null, hasHeader, !arguments.Has(Setting.NoEscape), IsTerminal);

    /// <summary>Writes a whole table from records.</summary>
    public void Table<T>(IEnumerable<T> records, string[] names, Func<T, object?[]> cells)
    {
        TableWriter table = Table(names);
        foreach (T record in records)
        {
            table.Row(cells(record));
        }

        table.Finish();
    }

    /// <summary>Writes one result: an object in JSON, one row in CSV, and a line for each field in text.</summary>
    /// <remarks>In JSON a field may also be a list, or a list of named fields.</remarks>
    public void Result(params (string Name, object? Value)[] fields)
    {
        if (Format is OutputFormat.Json or OutputFormat.Jsonl)
        {
            var json = new ByteBuffer();
            AddJson(json, fields);
            json.Add('\n');
            stream.Write(json.Span);
        }
        else if (WantsText)
        {
            int width = fields.Max(field => field.Name.Length) + 2;
            Text(string.Concat(fields.Where(field => field.Value is not null).Select(field =>
                $"{field.Name.PadRight(width)}{(field.Value is double number ? Show.Number(number) : Show.Printable(Convert.ToString(field.Value, System.Globalization.CultureInfo.InvariantCulture) ?? ""))}\n")));
        }
        else
        {
            (string Name, object? Value)[] plain = [.. fields.Where(field => field.Value is not Array)];
            Table([plain], [.. plain.Select(field => field.Name)], row => [.. row.Select(field => field.Value)]);
        }
    }

    /// <summary>A writer of UTF-8 text, which the caller flushes.</summary>
    public TextWriter Lines() => new StreamWriter(stream, leaveOpen: true);

    public void Text(string text) => stream.Write(Encoding.UTF8.GetBytes(text));

    private static void AddJson(ByteBuffer json, object? value)
    {
        if (value is not Array items)
        {
            var scalar = new RowEncoder(OutputFormat.Jsonl, null, escapesFormulas: false, isTerminal: false);
            scalar.Cell(value);
            json.Add(scalar.Buffer.Span);
            return;
        }

        var fields = value as (string Name, object? Value)[];
        json.Add(fields is null ? '[' : '{');
        for (int i = 0; i < items.Length; i++)
        {
            json.Add(i > 0 ? "," : "");
            json.Add(fields is null ? "" : $"\"{fields[i].Name}\":");
            AddJson(json, fields is null ? items.GetValue(i) : fields[i].Value);
        }

        json.Add(fields is null ? ']' : '}');
    }
}
