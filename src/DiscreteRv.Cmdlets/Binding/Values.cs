using System.Collections;
using System.Globalization;

namespace DiscreteRv.Cmdlets;

/// <summary>Looks at PowerShell values, without the current culture.</summary>
internal static class Values
{
    /// <summary>The object inside a wrapper. A custom object is its wrapper.</summary>
    public static object? Bare(object? value) =>
        value is PSObject { BaseObject: not PSCustomObject } wrapper ? wrapper.BaseObject : value;

    public static bool IsNumber(object? value) =>
        Bare(value) is int or long or double or float or decimal or short or byte or sbyte or ushort or uint or ulong or System.Numerics.BigInteger;

    /// <summary>Whether a number's text is digits, and not the name of an infinity or of a member of an enum.</summary>
    public static bool IsNumeral(object? value, string text) =>
        IsNumber(value) && char.IsAsciiDigit(text.StartsWith('-') ? text[1] : text[0]);

    /// <summary>Whether a value stands for itself, and is no record of properties.</summary>
    public static bool IsScalar(object? value) => Bare(value) is null or ((IConvertible or IFormattable) and not PSObject);

    public static string Text(object? value) => Bare(value) switch
    {
        null => "",
        string text => text,
        double number => Show.Number(number),
        IFormattable when value is PSObject wrapper && IsCopyOfEnum(wrapper) => wrapper.ToString(),
        IFormattable formattable => formattable.ToString(FormatOf(formattable), CultureInfo.InvariantCulture),
        object other => NameInPlaceOfText(other) ?? LanguagePrimitives.ConvertTo<string>(other),
    };

    /// <summary>
    /// The elements of a collection, or else the value itself. Strings and dictionaries are single values.
    /// </summary>
    public static IEnumerable<object?> Each(object? value) =>
        LanguagePrimitives.GetEnumerable(value) is IEnumerable many ? many.Cast<object?>() : [value];

    /// <summary>Whether a dictionary forgets the order in which its entries were given.</summary>
    public static bool IsUnordered(IDictionary dictionary)
    {
        Type type = dictionary.GetType();
        return type == typeof(Hashtable) || dictionary.IsSynchronized || type.Namespace == "System.Collections.Concurrent";
    }

    /// <summary>
    /// The entries of a dictionary. A hashtable's order changes from process to process, so its keys are sorted.
    /// </summary>
    public static IEnumerable<DictionaryEntry> Entries(IDictionary dictionary)
    {
        IEnumerable<DictionaryEntry> entries = dictionary.Keys.Cast<object>().Select(key => new DictionaryEntry(key, dictionary[key]));
        if (!IsUnordered(dictionary))
        {
            return entries;
        }

        return entries
            .OrderBy(entry => IsNumber(entry.Key) ? LanguagePrimitives.ConvertTo<double>(entry.Key) : 0)
            .ThenBy(entry => Text(entry.Key), StringComparer.Ordinal);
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
    public static double InvokeForNumber(ScriptBlock script, object input, Setting option, string? alias = null)
    {
        object? result = Invoke(script, input, alias);
        return IsNumber(result)
            ? LanguagePrimitives.ConvertTo<double>(result)
            : throw Refusal.OfOption($"the script block of {option} must give one number, but gave {Show.Quoted(Text(result))}");
    }

    // A job or Import-Clixml leaves of an enum its number, and its name only as the text of the wrapper.
    private static bool IsCopyOfEnum(PSObject wrapper) =>
        EngineInternals.MayBeCopy(wrapper) && wrapper.TypeNames is [_, "Deserialized.System.Enum", ..];

    // A time keeps all of its digits. Null is the type's own format.
    private static string? FormatOf(IFormattable value) => value switch
    {
        DateTime { TimeOfDay.Ticks: 0 } => "yyyy-MM-dd",
        DateTime => "yyyy-MM-ddTHH:mm:ss.FFFFFFF",
        DateTimeOffset time when time.Ticks % TimeSpan.TicksPerSecond != 0 => "O",
        TimeOnly time when time.Ticks % TimeSpan.TicksPerMinute != 0 => "HH:mm:ss.FFFFFFF",
        _ => null,
    };

    private static string? NameInPlaceOfText(object value)
    {
        object? name = ObjectShape.HasNoText(value) ? ObjectShape.NameOf(value)?.Value : null;
        return name is not null && IsScalar(name) ? Text(name) : null;
    }
}
