using System.Text;

namespace DiscreteRv;

/// <summary>Finds the dialect from the first lines of a text.</summary>
/// <remarks>CsvHelper's own detection knows neither runs of spaces, nor a single column, nor that the comma in a;2,5 is no separator.</remarks>
internal static class DialectDetector
{
    // In order of preference. A comma is the likeliest to be part of a field.
    private const string Separators = "\t;|,";

    /// <summary>Chooses the dialect. With <paramref name="wantsColumns"/>, the options show that the user expects several.</summary>
    public static Dialect Detect(ReadOnlyMemory<byte> sample, bool isWhole, char? given, bool wantsColumns)
    {
        string[] lines = [.. CsvRecords.Try(sample, new Dialect(Dialect.None, Quoted: false, Trimmed: false), isWhole).Records.Select(record => string.Join(Dialect.None, record))];
        if (given is null && IsUniqOutput(lines))
        {
            return Spaced(Spacing.CountFirst);
        }

        Candidate? best = given is char separator and not (' ' or Dialect.None)
            ? Score(sample, separator, isWhole)
            : Separators.Where(c => given is null && sample.Span.Contains((byte)c)).Select(c => Score(sample, c, isWhole))
                .Where(candidate => candidate.IsPlausible(wantsColumns)).MaxBy(candidate => (2 * candidate.Divided) + (candidate.HasNumbers ? 1 : 0));
        if (best is not null && (given is not null || best.HasNumbers))
        {
            return best.Dialect;
        }

        Spacing spacing = given is Dialect.None ? Spacing.None : FindSpacing(lines, forced: given is ' ', wantsColumns);
        return spacing != Spacing.None && !(best is not null && wantsColumns) ? Spaced(spacing)
            : best?.Dialect ?? new Dialect(Dialect.None, Quoted: !CsvRecords.Try(sample, new Dialect(Dialect.None), isWhole).IsMalformed);
    }

    private static Dialect Spaced(Spacing spacing) => new(Dialect.None, Quoted: false, Trimmed: false, spacing);

    private static Candidate Score(ReadOnlyMemory<byte> sample, char separator, bool isWhole)
    {
        var dialect = new Dialect(separator);
        (List<string[]> records, bool malformed) = CsvRecords.Try(sample, dialect, isWhole);

        // Many programs write tabs with no quoting at all, so that a quote is just a character. With other separators a
        // broken quote is a fault to report, and must not hide the table.
        if (malformed || records is [.., [.., { Length: > 1000 }]])
        {
            records = CsvRecords.Try(sample, dialect with { Quoted = false }, isWhole).Records;
            dialect = dialect with { Quoted = !(malformed && separator == '\t') };
        }

        string[][] divided = [.. records.Where(record => record.Length > 1)];
        int numeric = divided.Count(record => record.Any(IsNumber));
        bool hasHeader = divided.Take(Header.MostTitleRows).Any(record => record.Any(cell => Vocabulary.WeightRank(cell) >= 0));
        bool repeats = records.Where(record => record.Length == 1).GroupBy(record => record[0]).Any(same => same.Count() > 2);
        return new Candidate(dialect, records.Count, divided.Length, hasHeader || (numeric > 0 && 2 * numeric >= divided.Length - 1 && !repeats), hasHeader);
    }

    // uniq -c pads its counts to 7 characters, or to 4 on BSD, and follows them with one space.
    private static bool IsUniqOutput(string[] lines) => lines.Any(line => line[0] == ' ') && ((int[])[7, 4]).Any(width => lines.All(line =>
    {
        int start = line.AsSpan().IndexOfAnyExcept(' '), end = (line + " ").AsSpan(start).IndexOfAnyExceptInRange('0', '9') + start;
        return end > start && (end == width || (end > width && start == 0)) && (end == line.Length || line[end] == ' ');
    })) && !lines.All(line => IsNumber(line) && !line.Trim().Contains(' ', StringComparison.Ordinal));

    // A table has a number in the same place on each line after its header. It does not repeat lines, as draws of "Route 66" would.
    private static Spacing FindSpacing(string[] lines, bool forced, bool wantsColumns)
    {
        string[][] all = [.. lines.Where(line => !line.StartsWith("```", StringComparison.Ordinal)).Select(Split)];
        string[][] body = [.. all.Skip(all.Take(Math.Min(all.Length / 2, Header.MostTitleRows)).TakeWhile(fields => !fields.Any(IsNumber)).Count())];
        if (body.Length == 0 || (!forced && !wantsColumns && lines.Distinct().Count() < 0.9 * lines.Length))
        {
            return forced ? Spacing.Columns : Spacing.None;
        }

        int width = Header.Commonest(body.Select(fields => fields.Length));
        return width > 1 && body.All(fields => fields.Length == width) && Enumerable.Range(0, width).Any(i => Mostly(fields => IsNumber(fields[i]))) ? Spacing.Columns
            : Mostly(fields => fields is [_, .., string last] && IsNumber(last)) ? Spacing.NumberLast
            : body.Length == all.Length && Mostly(fields => fields is [string first, _, ..] && first.All(char.IsAsciiDigit)) ? Spacing.CountFirst
            : forced ? Spacing.Columns
            : Spacing.None;

        // One bad line among good ones is a fault to report, and must not turn the table into a list.
        bool Mostly(Func<string[], bool> holds) => body.Count(holds) is int count && count > body.Length / 2.0 && count >= Math.Min(body.Length - 1, 0.9 * body.Length);
    }

    private static string[] Split(string line)
    {
        var fields = new List<string>();
        for (ReadOnlySpan<byte> rest = Encoding.UTF8.GetBytes(line.Trim()); !rest.IsEmpty;)
        {
            int length = SpacedRecords.FieldLength(rest);
            fields.Add(Encoding.UTF8.GetString(rest[..length]));
            rest = rest[length..].TrimStart(" \t"u8);
        }

        return [.. fields];
    }

    private static bool IsNumber(string cell) => NumberText.Read(cell).IsNumber;

    private sealed record Candidate(Dialect Dialect, int Records, int Divided, bool HasNumbers, bool HasHeader)
    {
        // Titles and footers may lack the separator. Without numbers, a list of which only some values have a comma is a list.
        public bool IsPlausible(bool wantsColumns) =>
            Divided > 0 && (Divided == Records || ((HasNumbers || wantsColumns) && (2 * Divided > Records || (HasHeader && Divided > 1) || (HasNumbers && Divided > 1 && Records - Divided <= 8))));
    }
}
