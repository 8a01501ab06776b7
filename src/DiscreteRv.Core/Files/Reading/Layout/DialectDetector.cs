namespace DiscreteRv;

/// <summary>Finds the dialect from the first lines of a text.</summary>
/// <remarks>
/// CsvHelper's own detection knows neither runs of spaces, nor a single column, nor that the comma in a;2,5 is no
/// separator.
/// </remarks>
/// <param name="sample">The start of the text, up to the end of a line.</param>
/// <param name="isWhole">Whether that is all of the text.</param>
/// <param name="wantsColumns">Whether the options show that the user expects several columns.</param>
internal sealed class DialectDetector(ReadOnlyMemory<byte> sample, bool isWhole, bool wantsColumns)
{
    /// <summary>
    /// The separators that are looked for, in order of preference. A comma is the likeliest to be part of a field.
    /// </summary>
    public const string Separators = "\t;|,";

    private const int LongestPlainField = 1000;

    private readonly string[] _lines =
        [.. CsvRecords.Try(sample, Dialect.Lines, isWhole).Records.Select(record => string.Join(Dialect.None, record))];

    /// <summary>Chooses the dialect, or the rest of it when the separator is given.</summary>
    public Dialect Detect(char? given) => given switch
    {
        null => Guess(),
        Dialect.None => OneValueALine(),
        ' ' => Spaced(SpacingDetector.Aligned(_lines) ?? SpacingDetector.Loose(_lines, expectsTable: true) ?? Spacing.Words),
        char separator => Try(separator).Dialect,
    };

    /// <summary>What the lines are, given the dialect that was found for them.</summary>
    public TextKind Judge(Dialect dialect)
    {
        if (dialect.Spacing is Spacing spacing)
        {
            bool isGuessed = spacing is AlignedSpacing || !(spacing.IsLaidOut || spacing == Spacing.CountFirst);
            return isGuessed ? FreeText.OfSpaced(_lines) : TextKind.Table;
        }

        // In a single column of CSV, a comma would be in quotes.
        var spaced = new Dialect(dialect.Separator == Dialect.None ? ',' : dialect.Separator, Trimmed: false);
        (List<string[]> records, bool malformed) = CsvRecords.Try(sample, spaced, isWhole);
        records = malformed ? CsvRecords.Try(sample, spaced with { Quoted = false }, isWhole).Records : records;
        return FreeText.OfDivided(_lines, records, spaced.Separator);
    }

    /// <summary>The line by which a program shows that it printed only part of a table, or null.</summary>
    public string? CutMark(Dialect dialect) =>
        dialect.Spacing?.IsLaidOut == true || dialect.Separator == '|'
            ? Array.Find(_lines, Decorations.IsCutMark)
            : null;

    private static Dialect Spaced(Spacing spacing) => Dialect.Lines with { Spacing = spacing };

    private Dialect Guess()
    {
        if ((SpacingDetector.Counted(_lines) ?? SpacingDetector.Boxed(_lines) ?? SpacingDetector.Aligned(_lines)) is Spacing certain)
        {
            return Spaced(certain);
        }

        Candidate? best = Separators.Where(MaySeparate).Select(Try).Where(IsPlausible)
            .MaxBy(candidate => (candidate.Divided.Length, candidate.HasNumbers));
        if (best is not null && IsConvincing(best))
        {
            return best.Dialect;
        }

        return SpacingDetector.Loose(_lines, wantsColumns) is Spacing spacing
            ? Spaced(spacing)
            : best?.Dialect ?? OneValueALine();
    }

    private bool IsConvincing(Candidate candidate) =>
        candidate.HasHeader || ((candidate.HasNumbers || wantsColumns) && !HasSpacedHeader());

    // Under "word count", the comma of "the 1,234" is part of a number.
    private bool HasSpacedHeader() =>
        !_lines[0].AsSpan().ContainsAny(Separators) && Spacing.Words.Split(_lines[0]) is [_, string last] && Vocabulary.IsWeightName(last);

    private Dialect OneValueALine() =>
        new(Dialect.None, Quoted: !CsvRecords.Try(sample, new Dialect(Dialect.None), isWhole).IsMalformed);

    private bool MaySeparate(char separator) =>
        sample.Span.Contains((byte)separator) && !(separator == ',' && CommaLabels.Fill(_lines));

    private Candidate Try(char separator)
    {
        var dialect = new Dialect(separator);
        (List<string[]> records, bool malformed) = CsvRecords.Try(sample, dialect, isWhole);

        // Many programs write tabs with no quoting at all, so that a quote is just a character. With other separators a
        // broken quote is a fault to report, and must not hide the table.
        if (malformed || records is [.., [.., { Length: > LongestPlainField }]])
        {
            records = CsvRecords.Try(sample, dialect with { Quoted = false }, isWhole).Records;
            dialect = dialect with { Quoted = !(malformed && separator == '\t') };
        }

        return new Candidate(
            dialect, [.. records.Where(record => !(record is [string line] && Decorations.IsDecoration(line)))]);
    }

    private bool IsPlausible(Candidate candidate)
    {
        int divided = candidate.Divided.Length, whole = candidate.Records.Length - divided;
        if (divided == 0)
        {
            return false;
        }

        // Without numbers, a list of which only some values have a comma is a list, and so are draws such as "Smith, John".
        if (!candidate.HasNumbers && !wantsColumns)
        {
            return whole == 0 && !candidate.LooksDrawn;
        }

        // Titles and footers may lack the separator.
        bool isTable = candidate.HasHeader || (candidate.HasNumbers && whole <= Candidate.MostUndivided);
        return divided > whole || (divided > 1 && isTable);
    }

    /// <summary>The records that one separator gives.</summary>
    private sealed record Candidate(Dialect Dialect, string[][] Records)
    {
        public const int MostUndivided = 8;

        public string[][] Divided { get; } = [.. Records.Where(record => record.Length > 1)];

        public bool HasHeader => Divided.Take(Header.MostTitleRows).Any(record => record.Any(Vocabulary.IsWeightName));

        public bool HasNumbers => HasHeader || (MostHaveNumbers && !RepeatsUndivided);

        // A header names its columns once.
        public bool LooksDrawn =>
            !Records[0].Any(cell => cell.Length == 0 || Vocabulary.IsValueName(cell)) && Records.Skip(1).Any(Records[0].SequenceEqual);

        private bool MostHaveNumbers
        {
            get
            {
                int count = Divided.Count(record => record.Any(NumberText.IsNumber));
                return count > 0 && 2 * count >= Divided.Length - 1;
            }
        }

        private bool RepeatsUndivided =>
            Records.Where(record => record.Length == 1).GroupBy(record => record[0]).Any(same => same.Count() > 2);
    }
}
