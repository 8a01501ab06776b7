using System.Globalization;

namespace DiscreteRv;

/// <summary>A law as one line of text, from which another process makes the same law with the same draws.</summary>
/// <remarks>
/// The text is a version and then steps with bars between them. The first step makes a law, and each later one
/// changes it, as in <c>discreterv-law-1:named poisson Mean=4|between 1 none</c>.
/// </remarks>
internal static class LawState
{
    private const string Prefix = "discreterv-law-1:";
    private const string NoBound = "none";

    /// <summary>The text, or null for a law that comes from a delegate.</summary>
    public static string? Save(DiscreteDistribution law) => law.Recipe is string recipe ? Prefix + recipe : null;

    public static DiscreteDistribution Restore(string state)
    {
        try
        {
            if (!state.StartsWith(Prefix, StringComparison.Ordinal))
            {
                throw new FormatException();
            }

            string[][] steps = [.. state[Prefix.Length..].Split('|').Select(step => step.Split(' '))];
            return steps.Skip(1).Aggregate(Start(steps[0]), Change);
        }
        catch (Exception error) when (error is FormatException or OverflowException)
        {
            throw Refusal.OfInput($"{Show.Quoted(state)} is not a saved distribution; make the distribution again");
        }
    }

    public static string Named(LawEntry entry, LawParameters given)
    {
        IEnumerable<string> values = given.Names.Select(name => $"{name.Name}={given.Number(name)}");
        return $"named {entry.Name} {string.Join(' ', values)}";
    }

    public static string Table(long first, double[] masses) =>
        $"table {Show.Number(first)} {string.Join(' ', masses.Select(Show.Number))}";

    public static string OfFormula(string formula, long min, long? max) =>
        $"mass {Show.Number(min)} {BoundText(max)} {Uri.EscapeDataString(formula)}";

    public static string? Between(string? recipe, long? min, long? max) =>
        recipe is null ? null : $"{recipe}|between {BoundText(min)} {BoundText(max)}";

    public static string? Inflated(string? recipe, double zeroInflation, double rest) =>
        recipe is null ? null : $"{recipe}|zeros {Show.Number(zeroInflation)} {Show.Number(rest)}";

    private static DiscreteDistribution Start(string[] words) => words switch
    {
        ["named", string name, .. string[] values] => RestoreNamed(name, values),
        ["table", string first, _, ..] => TableDistribution.Restore(Whole(first), [.. words[2..].Select(Share)]),
        ["mass", string min, string max, string formula] =>
            CustomDistribution.FromFormula(Uri.UnescapeDataString(formula), Whole(min), Bound(max)),
        _ => throw new FormatException(),
    };

    private static DiscreteDistribution Change(DiscreteDistribution law, string[] words) => words switch
    {
        ["between", string min, string max] => law.Between(Bound(min), Bound(max)),
        ["zeros", string zero, string rest] when IsOne(Share(zero) + Share(rest)) =>
            new ZeroInflated(law, Share(zero), Share(rest)),
        _ => throw new FormatException(),
    };

    private static DiscreteDistribution RestoreNamed(string name, string[] values)
    {
        LawParameters given = LawParameters.None;
        foreach (string value in values)
        {
            if (value.Split('=') is not [string setting, string number])
            {
                throw new FormatException();
            }

            bool isWhole = long.TryParse(number, CultureInfo.InvariantCulture, out long whole);
            given = given.With(new Setting(setting), isWhole ? Amount.Of(whole) : Amount.Of(Real(number)));
        }

        return LawCatalog.Create(LawCatalog.Find(name, given), given);
    }

    private static bool IsOne(double total) => Math.Abs(total - 1) < 1e-9;

    private static string BoundText(long? bound) => bound is long value ? Show.Number(value) : NoBound;

    private static long? Bound(string text) => text == NoBound ? null : Whole(text);

    private static long Whole(string text) => long.Parse(text, CultureInfo.InvariantCulture);

    private static double Real(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static double Share(string text)
    {
        double share = Real(text);
        return share is >= 0 and <= 1 ? share : throw new FormatException();
    }
}
