using System.Globalization;

namespace DiscreteRv;

/// <summary>Turns the options that every command shares into <see cref="JobOptions"/>.</summary>
internal static class JobParser
{
    private static readonly Setting[] ColumnSettings =
    [
        Setting.Value, Setting.Weight, Setting.By, Setting.Between, Setting.Lower, Setting.Upper, Setting.Unweighted,
        Setting.LogWeights, Setting.Wide, Setting.Transpose, Setting.Cumulative, Setting.Metric,
    ];

    // How bytes are decoded is not among these: a default encoding for a whole script must not stop a draw from a law.
    private static readonly Setting[] LayoutSettings =
        [Setting.Items, Setting.Header, Setting.NoHeader, Setting.SkipRows, Setting.Sheet, Setting.Bins];

    /// <summary>The shared options, and the context with the threads and the strictness that they ask for.</summary>
    public static (JobOptions Options, RunContext Context) Parse(Arguments arguments, RunContext context)
    {
        var options = new JobOptions
        {
            Reading = ReadParser.Parse(arguments),
            Output = OutputParser.Parse(arguments),
            Random = ParseRandom(arguments),
            Items = arguments.Text(Setting.Items),
            ColumnSetting = arguments.FirstGiven(ColumnSettings),
            LayoutSetting = arguments.FirstGiven(LayoutSettings),
        };
        int threads = (int)(arguments.Whole(Setting.Threads, 1, Limits.Threads) ?? context.Threads);
        return (options, context with { Threads = threads, IsStrict = arguments.Has(Setting.Strict) });
    }

    /// <summary>The same for a job that sums the values up, and draws none of them.</summary>
    public static (JobOptions Options, RunContext Context) ParseForMeasuring(Arguments arguments, RunContext caller)
    {
        (JobOptions options, RunContext context) = Parse(arguments, caller);
        return (options with { Reading = options.Reading with { MeasuresValues = true } }, context);
    }

    /// <summary>The second input that the options name, or null.</summary>
    public static SecondInput? ParseSecond(Arguments arguments, JobOptions options, RunContext context) =>
        arguments.FirstGiven(Setting.Expected, Setting.Versus) is Setting setting
            ? new SecondInput(setting, arguments.Text(setting), options, context)
            : null;

    public static RandomOptions ParseRandom(Arguments arguments)
    {
        arguments.Exclude(Setting.Secure, "a secure stream cannot be repeated, so use one of them", Setting.Seed, Setting.Shard);
        arguments.Exclude(Setting.Random, "the stream has its own seed, so use one of them", Setting.Seed, Setting.Secure);
        if (!arguments.Has(Setting.Random))
        {
            arguments.Require([Setting.Shard], Setting.Seed);
        }

        return new RandomOptions
        {
            Shard = arguments.Text(Setting.Shard) is string shard ? ParseShard(shard) : Shard.Whole,
            Seed = arguments[Setting.Seed] is object seed ? SettingValue.Seed(seed) : null,
            IsSecure = arguments.Has(Setting.Secure),
            Stream = arguments[Setting.Random] as RandomStream,
        };
    }

    private static Shard ParseShard(string text)
    {
        if (text.Split('/') is [string part, string parts]
            && long.TryParse(part, CultureInfo.InvariantCulture, out long number)
            && long.TryParse(parts, CultureInfo.InvariantCulture, out long total)
            && number >= 1 && number <= total)
        {
            return new Shard(number, total);
        }

        throw Refusal.OfOption($"{Setting.Shard} must be I/N with I from 1 to N, such as 2/8, not {Show.Quoted(text)}");
    }
}
