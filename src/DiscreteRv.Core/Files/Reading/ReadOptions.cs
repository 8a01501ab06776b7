using System.Text;

namespace DiscreteRv;

/// <summary>
/// How an input is read. A column is named by its header, or by its position from 1. Null leaves a choice to the
/// reader.
/// </summary>
internal sealed record ReadOptions
{
    public static ReadOptions Default { get; } = new();

    public string? Value { get; init; }

    public string? Weight { get; init; }

    /// <summary>The columns that divide the rows into groups. An entry may name several, with commas between them.</summary>
    public IReadOnlyList<string> By { get; init; } = [];

    /// <summary>One more column of groups, which are compared with each other.</summary>
    public string? Between { get; init; }

    public string? Key { get; init; }

    public string? Lower { get; init; }

    public string? Upper { get; init; }

    public bool IsUnweighted { get; init; }

    /// <summary>Whether the job is one for records such as invoices, whose other numbers are seldom weights.</summary>
    public bool GuessesNoWeight { get; init; }

    /// <summary>Whether the job sums the values up and draws none, and so has no use for row numbers.</summary>
    public bool MeasuresValues { get; init; }

    /// <summary>Whether a test expects these weights, so that a list of fractions is one of chances.</summary>
    public bool AreExpected { get; init; }

    public bool AreLogWeights { get; init; }

    public bool SkipsMissing { get; init; }

    public NegativeWeights Negative { get; init; }

    public bool KeepsTotals { get; init; }

    public bool IgnoresCase
    {
        get => Spellings is not null;
        init => Spellings = value ? new FirstSpellings() : null;
    }

    /// <summary>
    /// The spellings so far, when letter case is ignored. Inputs that are compared with each other share them.
    /// </summary>
    public FirstSpellings? Spellings { get; init; }

    public bool IsWide { get; init; }

    public bool IsTransposed { get; init; }

    public bool IsCumulative { get; init; }

    public string? Metric { get; init; }

    public char? Delimiter { get; init; }

    public Encoding? Encoding { get; init; }

    public bool? HasHeader { get; init; }

    public int SkipRows { get; init; }

    public string? Sheet { get; init; }

    /// <summary>Whether an apostrophe that keeps a spreadsheet from running text stays in the text.</summary>
    public bool KeepsEscapes { get; init; }

    /// <summary>Whether the user asked for whole rows, and so knows that no column is taken for the value.</summary>
    public bool AskedForRows { get; init; }

    /// <summary>Whether lines of words, as in a log, stay whole when no column is named.</summary>
    public bool KeepsLinesWhole { get; init; }

    /// <summary>How the values are understood. Its decimal mark holds for the weights too.</summary>
    public ValueOptions Values { get; init; } = ValueOptions.Default;

    /// <summary>Other columns that the job will look up by itself, whose names help to find the header.</summary>
    public IReadOnlyList<string> AlsoUsed { get; init; } = [];

    /// <summary>Whether the job is one for tables, so that a word at the top of a plain list may well be a header.</summary>
    public bool ExpectsHeader { get; init; }

    public bool NamesColumns => NamedColumns([]).Any();

    /// <summary>Whether the options show that the user expects several columns.</summary>
    public bool ExpectsColumns => NamesColumns || IsWide || IsTransposed;

    /// <summary>Every column that is named, in a table with some headers.</summary>
    public IEnumerable<string> NamedColumns(IReadOnlyList<string> headers) =>
        new[] { Value, Weight, Between, Key, Lower, Upper }.OfType<string>().Concat(GroupColumns(headers)).Concat(AlsoUsed);

    /// <summary>The columns of <see cref="By"/>, one by one. A header that itself has a comma is not split.</summary>
    public IEnumerable<string> GroupColumns(IReadOnlyList<string> headers)
    {
        foreach (string[] parts in By.Select(entry => entry.Split(',')))
        {
            for (int start = 0; start < parts.Length;)
            {
                int end = parts.Length;
                while (end > start + 1 && !headers.Any(header => Columns.Matches(header, string.Join(',', parts[start..end]))))
                {
                    end--;
                }

                yield return string.Join(',', parts[start..end]).Trim();
                start = end;
            }
        }
    }

    /// <summary>The named columns, apart from those that are given as positions in a row of some cells.</summary>
    public string[] WantedHeaders(IReadOnlyList<string> cells, int width) =>
        [.. NamedColumns(cells).Where(name => Columns.Position(name, width) is null && !IsWideGroup(name))];

    /// <summary>Whether some columns are named by header, and all of them are among some cells.</summary>
    public bool AreNamedIn(IReadOnlyList<string> cells, int width)
    {
        string[] wanted = WantedHeaders(cells, width);
        return wanted.Length > 0 && wanted.All(name => cells.Any(cell => Columns.Matches(cell, name)));
    }

    /// <summary>Whether a name stands for the groups that the columns of a wide table make.</summary>
    public bool IsWideGroup(string? name) =>
        IsWide && name is not null && name == Between && Columns.Matches(name, Columns.WideGroup);
}
