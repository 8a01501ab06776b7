using Parquet.Schema;

namespace DiscreteRv;

/// <summary>Decides which columns of a Parquet file are read at all. The others look empty.</summary>
internal static class NeededColumns
{
    /// <summary>The reader of each column that the job may use, and null for the others.</summary>
    /// <exception cref="DiscreteRvException">A column that is certainly needed cannot be read.</exception>
    public static ParquetColumn?[] Choose(
        IReadOnlyList<Field> fields, InputFile file, ReadOptions options, bool wholeRows, RunContext context)
    {
        string[] names = [.. fields.Select(column => column.Name)];
        string[] named = [.. options.NamedColumns(names)];
        bool seeksValue = (options.Value ?? options.Upper) is null || options.IsTransposed;
        bool seeksWeight = options.Weight is null && !options.IsUnweighted;
        bool seeksSeries = options.Upper is not null || options.IsCumulative || names.Any(RunningPlan.IsEdgeName);
        var columns = new ParquetColumn?[fields.Count];
        var unread = new List<string>();
        for (int i = 0; i < columns.Length; i++)
        {
            string? kind = ParquetTypes.Unreadable(fields[i]);
            ParquetColumn? column = kind is null ? ParquetTypes.ColumnFor((DataField)fields[i]) : null;
            bool isNamed = named.Any(name => Columns.Matches(names[i], name) || Columns.Position(name, names.Length) == i);
            if (column is null && (isNamed || wholeRows))
            {
                throw file.Refusal(
                    ErrorKind.InvalidInput,
                    $"column {Show.Quoted(names[i])} holds {kind ?? "a type"} that cannot be read; "
                    + "write the file again without it, or with it as text");
            }

            if (column is null && seeksValue)
            {
                unread.Add(names[i]);
            }

            bool mayBeWeight = seeksWeight && (column?.IsNumeric == true || Vocabulary.IsWeightName(names[i]));
            columns[i] = isNamed || wholeRows || seeksValue || seeksSeries || mayBeWeight ? column : null;
        }

        if (unread.Count > 0)
        {
            string taken = $"left out {Show.Many(unread.Count, "column")} whose type cannot be read ({Show.QuotedList(unread)})";
            context.Report(new Guess(Show.Printable(file.Name), taken, $"{Setting.Value} names the column of values"));
        }

        return columns;
    }
}
