namespace DiscreteRv.Tests;

/// <summary>Options and histograms from short texts.</summary>
internal static class Typed
{
    /// <summary>Reads options such as <c>size=5 no-replace</c>.</summary>
    public static Arguments Options(string text) => text.Split(' ', StringSplitOptions.RemoveEmptyEntries)
        .Select(option => option.Split('=', 2))
        .Aggregate(new Arguments(), (arguments, parts) => arguments.Set(Flags.SettingOf(parts[0]), parts.Length > 1 ? parts[1] : true));

    /// <summary>Reads values with bars between them. A weight follows a colon, and is 1 without one.</summary>
    public static Histogram Histogram(string text)
    {
        string[][] items = [.. text.Split('|').Select(item => item.Split(':'))];
        return DiscreteRv.Histogram.FromWeights(
            [.. items.Select(item => item[0])], [.. items.Select(item => item.Length > 1 ? double.Parse(item[1], System.Globalization.CultureInfo.InvariantCulture) : 1)]);
    }
}
