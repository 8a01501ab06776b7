namespace DiscreteRv;

/// <summary>
/// Turns the options of <c>generate</c> into <see cref="GenerateOptions"/>, and checks the grammar of each column.
/// </summary>
internal static class GenerateParser
{
    public static GenerateOptions Parse(Arguments arguments, Func<string, IReadOnlyList<InputFile>> filesAt)
    {
        arguments.Exclude(Setting.Secure, "a key must give the same draws each time, so use one of them", Setting.Key);
        var columns = new List<ColumnSpec>();
        if (arguments.Text(Setting.Columns) is string path)
        {
            columns.AddRange(filesAt(path).SelectMany(ColumnsFile.Read));
        }

        columns.AddRange(arguments[Setting.Column] as IEnumerable<ColumnSpec> ?? arguments.Texts(Setting.Column).Select(Parse));
        Check(columns);
        return new GenerateOptions
        {
            Columns = columns,
            Count = arguments.Whole(Setting.Count, least: 0),
            Key = arguments.Text(Setting.Key),
            FilesAt = filesAt,
        };
    }

    private static ColumnSpec Parse(string definition) => ColumnSpec.Parse(definition);

    private static void Check(List<ColumnSpec> columns)
    {
        if (columns.Count == 0)
        {
            throw Refusal.OfOption($"there are no columns; give some, as in {Setting.Column} 'quantity=poisson(mean=2)'");
        }

        if (columns.Count > GenerateOptions.MostColumns)
        {
            throw new DiscreteRvException(
                ErrorKind.LimitExceeded,
                $"{Show.Many(columns.Count, "column")} are more than {Show.Grouped(GenerateOptions.MostColumns)}, "
                + "which is the limit");
        }

        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (ColumnSpec column in columns)
        {
            if (string.IsNullOrWhiteSpace(column.Name))
            {
                throw Refusal.OfOption($"{column.Label} has no name; give it one");
            }

            if (!names.Add(column.Name.Trim()))
            {
                throw Refusal.OfOption($"{column.Label} is given twice; give each column a name of its own");
            }
        }
    }
}
