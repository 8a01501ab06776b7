using System.Collections;
using System.Management.Automation.Runspaces;

namespace DiscreteRv.Cmdlets;

/// <summary>Turns bound parameters into Core's options.</summary>
internal static class BoundOptions
{
    public static Arguments From(IDictionary<string, object> bound)
    {
        var arguments = new Arguments();
        foreach ((string parameter, object value) in bound)
        {
            string option = Names.ToOption(parameter);
            if (Convert(option, Values.Bare(value)) is object converted)
            {
                arguments.Set(new Setting(parameter), converted);
            }
        }

        return arguments;
    }

    private static object? Convert(string option, object? value) => (option, value) switch
    {
        (_, SwitchParameter flag) => flag.IsPresent ? true : null,
        ("mass", ScriptBlock script) => MassFunction(script),
        ("value" or "weight" or "by", _) => ComputedColumn.Of(option, value)?.Name ?? Values.Text(value),
        ("statistic", object[] items) => items.SelectMany(Statistics).ToArray(),
        ("at" or "quantile", object[] items) => items.Select(Values.Text).ToArray(),
        ("items", _) => ItemList.From(value),
        ("dist", DiscreteDistribution) => value,
        ("encoding", System.Text.Encoding encoding) => encoding.WebName,
        ("encoding", _) => EncodingName(Values.Text(value)),
        ("dist" or "mass", _) => Values.Text(value),
        _ => value,
    };

    // The names that Get-Content and Import-Csv take.
    private static string EncodingName(string name) => name.ToLowerInvariant() switch
    {
        "utf8bom" or "utf8nobom" => "utf-8",
        "bigendianunicode" => "utf-16be",
        "bigendianutf32" => "utf-32be",
        _ => name,
    };

    // A script block belongs to the thread that runs its runspace.
    private static Func<long, double> MassFunction(ScriptBlock script)
    {
        Runspace owner = Runspace.DefaultRunspace;
        return k => Runspace.DefaultRunspace == owner
            ? Values.InvokeForNumber(script, k, Setting.Mass, alias: "k")
            : throw Refusal.OfOption("a law from a script block runs only on the thread that made it; leave out --threads, or give --mass a formula");
    }

    private static IEnumerable<object> Statistics(object? item) => Values.Bare(item) switch
    {
        ScriptBlock script => [Custom(script.ToString().Trim(), script)],
        IDictionary named => Values.Entries(named).Select(entry => Values.Bare(entry.Value) is ScriptBlock script
            ? Custom(Values.Text(entry.Key), script)
            : throw Refusal.OfOption("a dictionary in --statistic must map names to script blocks")),
        _ => [Values.Text(item)],
    };

    private static SampleStatistic Custom(string name, ScriptBlock script) =>
        SampleStatistic.Custom(name, histogram => Values.InvokeForNumber(script, ValueCount.Of(histogram, [], Enumerable.Range(0, histogram.Count)).ToArray(), Setting.Statistic));
}
