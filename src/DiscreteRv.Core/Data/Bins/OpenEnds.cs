namespace DiscreteRv;

/// <summary>Reads the words that open an end bin, as in "35 onwards", "20以上" and "moins de 5".</summary>
/// <remarks>
/// Only labels that are known to be bins are read so, since "7 up" and "2 under" are values elsewhere. A word that
/// several bins have is their unit.
/// </remarks>
internal static class OpenEnds
{
    private static readonly string[] Conjunctions =
    [
        "and", "or", "&", "und", "oder", "et", "ou", "y", "o", "e", "en", "of", "och", "og", "eller", "i", "lub", "a",
        "и", "или", "ve",
    ];

    // Each list has the sign that its phrases stand for. A phrase comes before any that is a part of it.
    private static readonly (string Sign, string[] Phrases)[] Endings =
    [
        (">=",
        [
            "onwards", "onward", "on", "upwards", "upward", "up", "over", "above", "more", "older", "higher",
            "greater", "longer", "larger", "later", "beyond", "mehr", "älter", "darüber", "aufwärts", "plus",
            "en adelante", "más", "mas", "mais", "più", "piu", "oltre", "in su", "meer", "ouder", "mer", "mere",
            "äldre", "över", "derover", "więcej", "více", "более", "больше", "старше", "выше", "üzeri", "üstü",
            "ke atas", "trở lên", "فأكثر", "ขึ้นไป", "及以上", "或以上", "以上", "以降", "이상",
        ]),
        (">", ["超", "초과"]),
        ("<=",
        [
            "downwards", "down", "under", "below", "less", "fewer", "younger", "lower", "shorter", "smaller",
            "earlier", "weniger", "jünger", "darunter", "moins", "menos", "meno", "minder", "jonger", "mindre",
            "yngre", "mniej", "méně", "менее", "меньше", "младше", "моложе", "ниже", "altı", "ke bawah", "trở xuống",
            "فأقل", "及以下", "或以下", "以下", "以内", "이하",
        ]),
        ("<", ["未満", "未满", "미만"]),
    ];

    private static readonly (string Sign, string[] Phrases)[] Beginnings =
    [
        (">=", ["from ", "ab ", "mindestens ", "à partir de ", "a partir de ", "desde ", "vanaf ", "от "]),
        (">",
        [
            "mehr als ", "plus de ", "más de ", "mais de ", "più di ", "oltre ", "meer dan ", "более ", "старше ",
        ]),
        ("<=", ["bis zu ", "bis ", "höchstens ", "jusqu'à ", "hasta ", "até ", "fino a ", "до "]),
        ("<", ["weniger als ", "moins de ", "menos de ", "meno di ", "minder dan ", "менее "]),
    ];

    // Tables often give the unit only once, as in "0 days" above "1-2".
    private static readonly string[] UsualUnits =
    [
        "year", "yr", "month", "week", "day", "hour", "minute", "min", "second", "time", "an", "año", "jahre", "歳",
        "岁", "세",
    ];

    /// <summary>Each label as a range, or null if it is none.</summary>
    public static RangeLabel?[] Read(string[] labels)
    {
        RangeLabel?[] ranges = Array.ConvertAll(labels, RangeLabel.Read);
        var opened = new List<(int Index, RangeLabel Range)>();
        for (int i = 0; i < labels.Length; i++)
        {
            bool mayBeOpen = ranges[i] is not RangeLabel read || (read.IsPoint && !IsShared(read.Upper.Unit));
            if (mayBeOpen && Opened(labels[i]) is RangeLabel range)
            {
                opened.Add((i, range));
            }
        }

        foreach (var side in opened.GroupBy(bin => bin.Range.IsOpenAbove).Where(side => side.Count() == 1))
        {
            ranges[side.First().Index] = side.First().Range;
        }

        return ranges;

        bool IsShared(string unit) => unit.Length > 0 && ranges.Where(range => range?.Upper.Unit == unit).Skip(1).Any();
    }

    /// <summary>Tells of an end bin that is read as one value, though it has a word that no other has.</summary>
    public static void Doubt(IEnumerable<Tally> tallies, RunContext context)
    {
        foreach (Histogram histogram in tallies.Where(tally => tally.Edges is null).Select(tally => tally.Histogram))
        {
            string[] labels = [.. Enumerable.Range(0, histogram.Count).Select(histogram.Value)];
            if (labels.Any(label => label.Any(char.IsLetter)) && WithLoneWord(labels) is string label)
            {
                context.Report(new Guess(
                    "",
                    $"bin {Show.Quoted(label)} is read as one value, with a unit that no other bin has",
                    "if it is open, write it like 85+ or <5, and otherwise leave the word out"));
                return;
            }
        }
    }

    /// <summary>The label of such a bin, or null.</summary>
    public static string? WithLoneWord(string[] labels)
    {
        RangeLabel[] read = [.. Read(labels).OfType<RangeLabel>()];
        int[] worded = [.. Enumerable.Range(0, read.Length).Where(i => read[i].Lower.Unit + read[i].Upper.Unit != "")];
        if (read.Length < Math.Max(labels.Length, 2) || worded.Length is 0 or > 2)
        {
            return null;
        }

        double[] starts = Array.ConvertAll(read, range => range.Lower.Number.Either?.Value ?? 0);
        string unit = read[worded[0]].Lower.Unit;
        bool areAtEnds = worded.All(i => read[i].IsPoint && (starts[i] == starts.Min() || starts[i] == starts.Max()));
        bool isUnit = !unit.Any(char.IsLetter) || UsualUnits.Contains(unit) || worded.Length == read.Length;
        return areAtEnds && !isUnit ? labels[worded[^1]] : null;
    }

    private static RangeLabel? Opened(string label)
    {
        string text = label.Replace('\u00a0', ' ').Trim().TrimEnd('.');
        if (!text.Any(char.IsLetter))
        {
            return null;
        }

        return WithSigns(text).Select(RangeLabel.Read).FirstOrDefault(range => range?.IsOpenAbove != range?.IsOpenBelow);
    }

    // The text with a sign in the place of each phrase that it has.
    private static IEnumerable<string> WithSigns(string text)
    {
        foreach ((string sign, string[] phrases) in Endings)
        {
            foreach (string rest in phrases.Select(phrase => WithoutLast(text, phrase)).OfType<string>())
            {
                IEnumerable<string> shorter = Conjunctions.Select(word => WithoutLast(rest, " " + word)).OfType<string>();
                yield return sign + shorter.FirstOrDefault(rest);
            }
        }

        foreach ((string sign, string[] phrases) in Beginnings)
        {
            foreach (string phrase in phrases.Where(phrase => text.StartsWith(phrase, StringComparison.OrdinalIgnoreCase)))
            {
                yield return sign + text[phrase.Length..];
            }
        }
    }

    private static string? WithoutLast(string text, string phrase)
    {
        if (text.Length <= phrase.Length || !text.EndsWith(phrase, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        // Scripts with no letter case need no space before a word.
        string rest = text[..^phrase.Length];
        return char.IsLower(phrase[0]) && char.IsLetter(rest[^1]) ? null : rest.TrimEnd(' ', '-');
    }
}
