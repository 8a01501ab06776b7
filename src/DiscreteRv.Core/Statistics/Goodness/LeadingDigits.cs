using System.Globalization;

namespace DiscreteRv;

/// <summary>Replaces numbers by their first significant digits, as a test of Benford's law needs.</summary>
internal static class LeadingDigits
{
    public const int Most = 6;

    /// <summary>The least and the greatest number with so many digits.</summary>
    public static (long Least, long Greatest) Range(int digits)
    {
        long least = long.Parse("1".PadRight(digits, '0'), CultureInfo.InvariantCulture);
        return (least, (least * 10) - 1);
    }

    /// <summary>Every number with so many digits, from the least.</summary>
    public static string[] Labels(int digits)
    {
        (long least, long greatest) = Range(digits);
        return [.. Enumerable.Range((int)least, (int)(greatest - least + 1)).Select(lead => Show.Number(lead))];
    }

    /// <summary>The group with its values replaced. Signs are dropped, and zeros are left out with a note.</summary>
    public static DataGroup Of(DataGroup data, int digits, RunContext context)
    {
        Histogram values = data.Histogram;
        long[] leads = [.. Enumerable.Range(0, values.Count).Select(row => Lead(data, row, digits))];
        var counts = new SortedDictionary<long, long>();
        for (int row = 0; row < values.Count; row++)
        {
            counts[leads[row]] = counts.GetValueOrDefault(leads[row]) + values.Counts[row];
        }

        counts.Remove(0, out long zeros);
        if (zeros == values.TotalCount)
        {
            throw Refusal.OfInput(
                $"every value is 0, which has no digits for {Setting.LeadingDigits}; check {Setting.Value}");
        }

        if (zeros > 0)
        {
            context.Note($"left out {Show.Many(zeros, "zero")}{data.Key.Where}, since 0 has no leading digit");
        }

        var histogram = Histogram.FromCounts([.. counts.Keys.Select(lead => Show.Number(lead))], [.. counts.Values]);
        int[] newRows = Array.ConvertAll(leads, lead => histogram.IndexOf(Show.Number(lead)));
        var tally = new Tally(histogram)
        {
            Key = data.Key,
            Sequence = data.Sequence?.Select(row => newRows[row]).Where(row => row >= 0).ToArray(),
        };
        return new Dataset(Schema.Plain, [tally], ValueOptions.Default, context).Groups[0];
    }

    // The digits come from the shortest text that gives the number, since 0.3 is held as 0.29999...
    private static long Lead(DataGroup data, int row, int digits)
    {
        Amount? value = data.AreBins ? null : data.Number(row);
        if (value is not Amount number)
        {
            throw Refusal.OfInput(
                $"value {Show.Quoted(data.Histogram.Value(row))} is no number, "
                + $"and {Setting.LeadingDigits} needs numbers; "
                + $"choose another column with {Setting.Value}");
        }

        string mantissa = number.ToString().Split('e')[0];
        string significant = string.Concat(mantissa.Where(char.IsAsciiDigit)).TrimStart('0');
        return long.Parse(significant.PadRight(digits, '0').AsSpan(0, digits), CultureInfo.InvariantCulture);
    }
}
