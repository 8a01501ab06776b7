using System.Text;

namespace DiscreteRv;

/// <summary>Where a command's data goes, and in what format.</summary>
internal sealed class Output(Stream stream, OutputOptions options, bool isTerminal, OutputFiles files)
{
    /// <summary>
    /// The format that <see cref="Setting.Format"/> or the extension of <see cref="Setting.Output"/> names, or null.
    /// </summary>
    public OutputFormat? Format => options.Format;

    public bool EscapesFormulas => options.EscapesFormulas;

    public bool IsTerminal { get; } = isTerminal;

    /// <summary>Whether a result should be prose.</summary>
    public bool WantsText => Format is null or OutputFormat.Text;

    /// <summary>Whether a table is written with commas between its fields.</summary>
    public bool WritesCsv => Format == OutputFormat.Csv || (Format is null && !IsTerminal);

    private bool IsJson => Format is OutputFormat.Json or OutputFormat.Jsonl;

    /// <summary>A second output of the same run, to a file that is put in place together with the run's others.</summary>
    public Output Beside(OutputOptions other)
    {
        ArgumentNullException.ThrowIfNull(other.Path);
        Stream file = files.Open(other.Path);
        bool isReplaced = files.Pending.Contains(other.Path);
        if (options.Path is null && isReplaced && FileSystem.IsStandardOutput(other.Path))
        {
            throw Refusal.OfOption(
                $"standard output goes to {Show.Quoted(other.Path)} too; give each result a file of its own");
        }

        return new Output(file, other, isTerminal: false, files);
    }

    /// <summary>A table: aligned on a terminal and CSV elsewhere, unless a format was named.</summary>
    public TableWriter Table(IReadOnlyList<string> names, bool hasHeader = true)
    {
        OutputFormat format = Format ?? (IsTerminal ? OutputFormat.Text : OutputFormat.Csv);
        names = IsJson ? DistinctKeys(names) : names;
        return format == OutputFormat.Text
            ? new AlignedTable(stream, names, hasHeader) { Rounds = IsTerminal }
            : new StreamedTable(stream, format, names, hasHeader, EscapesFormulas, IsTerminal);
    }

    /// <summary>Bare values: one a line with no header, unless a format was named.</summary>
    public StreamedTable Values(bool hasHeader) =>
        new(stream, Format ?? OutputFormat.Text, null, hasHeader, EscapesFormulas, IsTerminal);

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
        if (IsJson)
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
                $"{field.Name.PadRight(width)}{TextOf(field.Value)}\n")));
        }
        else
        {
            (string Name, object? Value)[] plain = [.. fields.Where(field => field.Value is not Array)];
            Table([plain], [.. plain.Select(field => field.Name)], row => [.. row.Select(field => field.Value)]);
        }
    }

    /// <summary>
    /// Writes a result for each group: the objects of <see cref="Result"/> in JSON, and otherwise a table of their
    /// plain fields.
    /// </summary>
    public void Results(Schema schema, IEnumerable<(GroupKey Key, (string Name, object? Value)[] Fields)> groups)
    {
        TableWriter? table = null;
        foreach ((GroupKey key, (string Name, object? Value)[] fields) in groups)
        {
            (string Name, object? Value)[] shown = IsJson
                ? fields
                : Array.FindAll(fields, field => field.Value is not Array);
            table ??= Table(schema.WithGroupFields(Array.ConvertAll(shown, field => field.Name)));
            table.Group(key);
            foreach ((_, object? value) in shown)
            {
                WriteField(table, value);
            }

            table.EndRow();
        }

        table?.Finish();
    }

    /// <summary>A writer of UTF-8 text, which the caller flushes.</summary>
    public TextWriter Lines() => new StreamWriter(stream, leaveOpen: true);

    public void Text(string text) => stream.Write(Encoding.UTF8.GetBytes(text));

    // A reader of JSON keeps only one field of a name, so the second "x" becomes "x_2".
    private static string[] DistinctKeys(IReadOnlyList<string> names)
    {
        HashSet<string> taken = [.. names];
        var latestNumbers = new Dictionary<string, int>();
        string[] keys = [.. names];
        for (int column = 0; column < keys.Length; column++)
        {
            string name = names[column];
            bool isSettled = latestNumbers.TryAdd(name, 1);
            while (!isSettled)
            {
                keys[column] = $"{name}_{Show.Number(++latestNumbers[name])}";
                isSettled = taken.Add(keys[column]);
            }
        }

        return keys;
    }

    private static void WriteField(TableWriter table, object? value)
    {
        if (value is not Array)
        {
            table.Cell(value);
            return;
        }

        var json = new ByteBuffer();
        AddJson(json, value);
        table.Literal(json.Span);
    }

    private string TextOf(object? value) => value switch
    {
        Figure figure => IsTerminal ? figure.ToString() : Show.Number(figure.Value),
        double number => Show.Number(number),
        _ => Show.Printable(Convert.ToString(value, System.Globalization.CultureInfo.InvariantCulture) ?? ""),
    };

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
