namespace DiscreteRv;

/// <summary>
/// Turns the options about output into <see cref="OutputOptions"/>, and refuses a file that cannot be written.
/// </summary>
internal static class OutputParser
{
    /// <summary>In the order of <see cref="OutputFormat"/>.</summary>
    public static readonly string[] FormatNames = ["text", "csv", "tsv", "json", "jsonl"];

    public static OutputOptions Parse(Arguments arguments)
    {
        string? path = arguments.Text(Setting.Output);
        var options = new OutputOptions
        {
            Path = path == "-" ? null : path,
            Format = arguments.Has(Setting.Format) ? NamedFormat(arguments) : FormatOfFile(path ?? "", Setting.Output),
            IsNamed = path is not null || arguments.Has(Setting.Format),
            EscapesFormulas = !arguments.Has(Setting.NoEscape),
            PicturePath = arguments.Text(Setting.Plot),
            PlotsInTerminal = arguments[Setting.Plot] is true,
        };
        if (options.PlotsInTerminal && path is null && options.Format is not (null or OutputFormat.Text))
        {
            throw Refusal.OfOption(
                $"{Setting.Plot} in the terminal cannot be used with {Setting.Format}; "
                + $"give it a file, as in {Setting.Plot} picture.svg");
        }

        if (options.PicturePath is string picture)
        {
            CheckPicture(picture);
        }

        if (options.Path is not null)
        {
            SafeFile.Check(Setting.Output, options.Path);
        }

        return options;
    }

    /// <summary>The format that a file's extension stands for, or null.</summary>
    public static OutputFormat? FormatOfFile(string path, Setting setting)
    {
        string name = path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? path[..^3] : path;
        return Path.GetExtension(name).ToLowerInvariant() switch
        {
            ".txt" => OutputFormat.Text,
            ".csv" => OutputFormat.Csv,
            ".tsv" or ".tab" => OutputFormat.Tsv,
            ".json" => OutputFormat.Json,
            ".jsonl" or ".ndjson" => OutputFormat.Jsonl,
            ".xlsx" or ".xls" => throw Refusal.OfOption($"{setting} cannot write a workbook; use .csv, which Excel opens"),
            ".parquet" => throw Refusal.OfOption($"{setting} cannot write Parquet; use .csv or .jsonl, with .gz to pack it"),
            ".svg" => throw Refusal.OfOption($"{setting} writes data; use {Setting.Plot} for a picture"),
            _ => null,
        };
    }

    private static OutputFormat NamedFormat(Arguments arguments) =>
        (OutputFormat)Array.IndexOf(FormatNames, arguments.Choice(Setting.Format, FormatNames));

    private static void CheckPicture(string path)
    {
        if (!path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase))
        {
            throw Refusal.OfOption($"{Setting.Plot} writes SVG, so {Show.Quoted(Path.GetFileName(path))} must end in .svg");
        }

        SafeFile.Check(Setting.Plot, path);
    }
}
