using System.Collections;
using System.Globalization;
using System.Management.Automation.Runspaces;

namespace DiscreteRv.Cmdlets;

/// <summary>Turns bound parameters into Core's options.</summary>
internal static class BoundOptions
{
    private const string MassAlias = "k";

    public static Arguments From(IDictionary<string, object> bound, Paths paths)
    {
        var arguments = new Arguments();
        foreach ((string parameter, object value) in bound)
        {
            if (Convert(parameter, Values.Bare(Copies.Revive(value)), paths) is object converted)
            {
                arguments.Set(new Setting(parameter), converted);
            }
        }

        return arguments;
    }

    private static object? Convert(string parameter, object? value, Paths paths) => (parameter, value) switch
    {
        (_, SwitchParameter flag) => flag.IsPresent ? true : null,
        (nameof(Setting.Items), _) => null,
        (nameof(Setting.Output) or nameof(Setting.Plot) or nameof(Setting.Rest), string path) => path == "-" ? path : paths.ToWrite(path),
        _ when ComputedColumn.Parameters.Contains(parameter) => ComputedColumn.ColumnNames(new Setting(parameter), value),
        (nameof(Setting.Statistic), object[] items) => items.SelectMany(Statistics).ToArray(),
        (nameof(Setting.At) or nameof(Setting.Quantile) or nameof(Setting.Sizes), object[] items) => items.Select(Values.Text).ToArray(),
        (nameof(Setting.Mass), ScriptBlock script) =>
            MassFunction(ScriptBlocks.ForThisRunspace(script, Setting.Mass, MassAlias)),
        (nameof(Setting.Distribution), DiscreteDistribution) => value,
        (nameof(Setting.Distribution), FittedDistribution fit) => fit.Distribution,
        (nameof(Setting.Distribution) or nameof(Setting.Mass), _) => Values.Text(value),
        (nameof(Setting.Encoding), _) => EncodingName(value),
        _ => value,
    };

    // What Get-Content and Import-Csv take. Outside Windows their oem is UTF-8.
    private static string EncodingName(object? given) => given is System.Text.Encoding encoding
        ? encoding.WebName
        : Values.Text(given).ToLowerInvariant() switch
        {
            "ansi" => Show.Number(CultureInfo.CurrentCulture.TextInfo.ANSICodePage),
            "oem" when OperatingSystem.IsWindows() => Show.Number(CultureInfo.InstalledUICulture.TextInfo.OEMCodePage),
            "oem" or "default" => "utf-8",
            "bigendianutf32" => "utf-32be",
            _ => Values.Text(given),
        };

    // A script block belongs to the thread that runs its runspace.
    private static Func<long, double> MassFunction(ScriptBlock script)
    {
        Runspace owner = Runspace.DefaultRunspace;
        return k => Runspace.DefaultRunspace == owner
            ? Values.InvokeForNumber(script, k, Setting.Mass, MassAlias)
            : throw Refusal.OfOption(
                "a law from a script block runs only on the thread that made it; "
                + $"leave out {Setting.Threads}, or give {Setting.Mass} a formula");
    }

    private static IEnumerable<object> Statistics(object? item) => Values.Bare(item) switch
    {
        ScriptBlock script => [Custom(script.ToString().Trim(), script)],
        IDictionary named => Values.Entries(named).Select(NamedStatistic),
        _ => [Values.Text(item)],
    };

    private static SampleStatistic NamedStatistic(DictionaryEntry entry) => Values.Bare(entry.Value) is ScriptBlock script
        ? Custom(Values.Text(entry.Key), script)
        : throw Refusal.OfOption($"a dictionary in {Setting.Statistic} must map names to script blocks");

    private static SampleStatistic Custom(string name, ScriptBlock given)
    {
        ScriptBlock script = ScriptBlocks.ForThisRunspace(given, Setting.Statistic);
        return SampleStatistic.Custom(name, histogram =>
        {
            ValueCount[] rows = [.. ValueCount.Of(histogram, [], Enumerable.Range(0, histogram.Count))];
            return Values.InvokeForNumber(script, rows, Setting.Statistic);
        });
    }
}
