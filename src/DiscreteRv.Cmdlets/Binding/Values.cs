using System.Collections;
using System.Globalization;

namespace DiscreteRv.Cmdlets;

/// <summary>Looks at PowerShell values, without the current culture.</summary>
internal static class Values
{
    /// <summary>The object inside a wrapper. A custom object is its wrapper.</summary>
    public static object? Bare(object? value) => value is PSObject { BaseObject: not PSCustomObject } wrapper ? wrapper.BaseObject : value;

    public static bool IsNumber(object? value) =>
        Bare(value) is int or long or double or float or decimal or short or byte or sbyte or ushort or uint or ulong or System.Numerics.BigInteger;

    /// <summary>Whether a value stands for itself, and is no record of properties.</summary>
    public static bool IsScalar(object? value) => Bare(value) is null or ((IConvertible or IFormattable) and not PSObject);

    public static string Text(object? value) => Bare(value) switch
    {
        null => "",
        string text => text,
        double number => Show.Number(number),
        DateTime time => time.ToString(time.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-ddTHH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture),
        DateTimeOffset time when time.Ticks % TimeSpan.TicksPerSecond != 0 => time.ToString("O", CultureInfo.InvariantCulture),
        TimeOnly time when time.Ticks % TimeSpan.TicksPerMinute != 0 => time.ToString("HH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture),
        IFormattable formattable => formattable.ToString(null, CultureInfo.InvariantCulture),
        object other when ObjectShape.HasNoText(other) && ObjectShape.NameOf(other)?.Value is object name && IsScalar(name) => Text(name),
        object other => LanguagePrimitives.ConvertTo<string>(other),
    };

    /// <summary>The elements of a collection, or else the value itself. Strings and dictionaries are single values.</summary>
    public static IEnumerable<object?> Each(object? value) => LanguagePrimitives.GetEnumerable(value) is IEnumerable many ? many.Cast<object?>() : [value];

    /// <summary>The entries of a dictionary. A hashtable's order changes from process to process, so its keys are sorted.</summary>
    public static IEnumerable<DictionaryEntry> Entries(IDictionary dictionary)
    {
        IEnumerable<DictionaryEntry> entries = dictionary.Keys.Cast<object>().Select(key => new DictionaryEntry(key, dictionary[key]));
        bool isUnordered = dictionary.GetType() == typeof(Hashtable) || dictionary.IsSynchronized || dictionary.GetType().Namespace == "System.Collections.Concurrent";
        return isUnordered
            ? entries.OrderBy(entry => IsNumber(entry.Key) ? LanguagePrimitives.ConvertTo<double>(entry.Key) : 0).ThenBy(entry => Text(entry.Key), StringComparer.Ordinal)
            : entries;
    }

    /// <summary>Runs a script block with an object as $_ and as its argument.</summary>
    public static object? Invoke(ScriptBlock script, object? input, string? alias = null)
    {
        List<PSVariable> variables = alias is null ? [new("_", input)] : [new("_", input), new(alias, input)];
        return script.InvokeWithContext(null, variables, [input]) switch
        {
            [] => null,
            [var one] => one,
            var many => many.ToArray(),
        };
    }

    /// <summary>Runs a script block that must give one number.</summary>
    public static double InvokeForNumber(ScriptBlock script, object input, Setting option, string? alias = null) =>
        Invoke(script, input, alias) is var result && IsNumber(result)
            ? LanguagePrimitives.ConvertTo<double>(result)
            : throw Refusal.OfOption($"the script block of {option} must give one number, but gave {Show.Quoted(Text(result))}");
}
