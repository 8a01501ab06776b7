using System.Globalization;
using System.Text.Json;

namespace DiscreteRv.Tests;

/// <summary>A random table of labels and counts, written in a random layout, with the facts of how it was written.</summary>
internal sealed class RandomTable
{
    private static readonly string[] Words =
        ["apple", "New York", "Zoë", "x-ray", "東京", "studio", "Doe, Jo", "other", "Côte d'Ivoire", "R&D", "north", "k9", "A", "very good"];

    private static readonly string[] Lookalikes = ["all", "total", "Total Recall", "sum", "name", "value", "count", "n", "weight", "Source", "NA"];
    private static readonly string[][] UsualHeaders = [["item", "count"], ["Name", "Weight"], ["value", "freq"], ["rooms", "n"], ["country", "population"]];
    private static readonly string[][] OtherHeaders = [["rooms", "homes"], ["Kategorie", "Wert"], ["x", "y"], ["age group", "2020"]];
    private static readonly string[] Kinds = ["words", "numbers", "mixed", "years", "ranges", "lookalikes"];
    private static readonly string[] Layouts = [",", ",", ";", "\t", "|", "aligned", "markdown", "json", "jsonl", "across"];

    private readonly Random _random;

    public RandomTable(Random random)
    {
        _random = random;
        Kind = Pick(Kinds);
        Layout = Pick(Layouts);
        do
        {
            Rows = [.. Labels(random.Next(2, 12)).Distinct().Select(label => (label, (long)Math.Pow(10, 3.5 * random.NextDouble())))];
        }
        while (Rows.Count < 2);

        bool isDelimited = Layout.Length == 1;
        int header = random.Next(isDelimited ? 5 : 4);
        HasUsualHeader = header < 3;
        Header = header < 4 ? Pick(HasUsualHeader ? UsualHeaders : OtherHeaders) : null;
        IsSwapped = HasUsualHeader && Vocabulary.IsWeightName(Header![1]) && OneIn(4);
        HasTitle = isDelimited && OneIn(5);
        HasUnits = isDelimited && Header is not null && OneIn(8);
        HasTotal = isDelimited && OneIn(5);
        HasFooter = isDelimited && OneIn(5);
        HasLaterTable = isDelimited && Header is not null && OneIn(8);
        Text = Write();
    }

    public string Kind { get; }

    public string Layout { get; }

    public List<(string Label, long Count)> Rows { get; }

    public string[]? Header { get; }

    public bool HasUsualHeader { get; }

    public bool IsSwapped { get; }

    public bool HasTitle { get; }

    public bool HasUnits { get; }

    public bool HasTotal { get; }

    public bool HasFooter { get; }

    public bool HasLaterTable { get; }

    public string Text { get; }

    /// <summary>Whether it is a header that says which column counts, and rows, and nothing else.</summary>
    public bool IsClean => HasUsualHeader && !(HasTitle || HasUnits || HasTotal || HasFooter || HasLaterTable);

    /// <summary>Whether some row is, by chance, within 1% of the sum of the others or of those before it.</summary>
    public bool HasChanceSum => Rows.Where((row, at) => IsNear(row.Count, Rows.Sum(other => other.Count) - row.Count)
        || IsNear(row.Count, Rows.Take(at).Sum(other => other.Count))).Any();

    private static bool IsNear(long count, long sum) => Math.Abs(count - sum) <= 0.01 * sum;

    private static string Show(long number) => number.ToString(CultureInfo.InvariantCulture);

    private T Pick<T>(T[] choices) => choices[_random.Next(choices.Length)];

    private bool OneIn(int chances) => _random.Next(chances) == 0;

    private IEnumerable<string> Labels(int count)
    {
        int first = _random.Next(3), odd = _random.Next(count);
        return Enumerable.Range(0, count).Select(at => Kind switch
        {
            "numbers" => Show(first + (at * (first + 1))),
            "mixed" => at == odd || OneIn(4) ? Pick(Words) : Show(first + at),
            "years" => Show(1995 + first + at),
            "ranges" => string.Format(CultureInfo.InvariantCulture, new[] { "{0}-{1}", "{0} to {1}", "[{0},{1})" }[first], 10 * at, (10 * at) + 9),
            "lookalikes" when at == odd => Pick(Lookalikes),
            _ => Pick(Words),
        });
    }

    private string Write()
    {
        List<string[]> rows = [.. Rows.Select(row => new[] { row.Label, Show(row.Count) })];
        if (Layout is "json" or "jsonl")
        {
            IEnumerable<string> records = rows.Select(row => $"{{\"{Header![0]}\":{JsonSerializer.Serialize(row[0])},\"{Header[1]}\":{row[1]}}}");
            return Layout == "json" ? $"[{string.Join(",\n", records)}]" : string.Join('\n', records) + "\n";
        }

        if (HasTotal)
        {
            string label = Pick(["Total", "Grand total", "..Total", "Insgesamt", "合計"]);
            rows.Insert(OneIn(2) ? 0 : rows.Count, [label, Show(Rows.Sum(row => row.Count))]);
        }

        rows.InsertRange(0, HasUnits ? [["", "(persons)"]] : []);
        rows.InsertRange(0, Header is null ? [] : [Header]);
        rows = IsSwapped ? [.. rows.Select(row => new[] { row[1], row[0] })] : rows;
        return string.Join(OneIn(3) ? "\r\n" : "\n", Lines(rows)) + "\n";
    }

    private IEnumerable<string> Lines(List<string[]> rows)
    {
        switch (Layout)
        {
            case "aligned":
                return rows.Select(row => $"{row[0],-16}  {row[1],14}");
            case "markdown":
                return rows.Select(row => $"| {row[0]} | {row[1]} |").Take(1).Append("|---|--:|").Concat(rows.Skip(1).Select(row => $"| {row[0]} | {row[1]} |"));
            case "across":
                return [Joined(rows.Select(row => row[0]), ","), Joined(rows.Select(row => row[1]), ",")];
        }

        string padding = OneIn(2) ? Layout : "";
        string[] title = HasTitle ? ["Results of the survey" + padding, padding] : [];
        string[] footer = HasFooter ? [padding, "Source: our own books" + padding] : [];
        string[] later = HasLaterTable ? ["", Joined(["shop", "staff", "sales"], Layout), Joined(["east", "3", "40"], Layout)] : [];
        return [.. title, .. rows.Select(row => Joined(row, Layout)), .. footer, .. later];
    }

    private static string Joined(IEnumerable<string> cells, string separator) =>
        string.Join(separator, cells.Select(cell => cell.Contains(separator, StringComparison.Ordinal) ? $"\"{cell}\"" : cell));
}
