using System.Collections;

namespace DiscreteRv.Cmdlets;

/// <summary>A column that a parameter gives: a script block, or a list of weights with one for each object.</summary>
internal sealed class ComputedColumn
{
    /// <summary>The parameters that take a column's name or such a column.</summary>
    public static readonly string[] Parameters =
        [nameof(Setting.Value), nameof(Setting.Weight), nameof(Setting.By), nameof(Setting.Between), nameof(Setting.Key)];

    private readonly Setting _setting;
    private readonly ScriptBlock? _script;
    private readonly object?[] _list = [];
    private bool? _isAlwaysEmpty;

    private ComputedColumn(Setting setting, string name, ScriptBlock script) =>
        (_setting, Name, _script) = (setting, name, ScriptBlocks.ForThisRunspace(script, setting));

    private ComputedColumn(string name, object?[] list) => (_setting, Name, _list) = (Setting.Weight, name, list);

    public string Name { get; }

    /// <summary>
    /// What a parameter's argument becomes for Core: the name of its column, or for -By an array of names.
    /// </summary>
    public static object ColumnNames(Setting setting, object? argument)
    {
        string[] names = [.. Parts(setting, argument).Select(part => part.Name)];
        return setting == Setting.By ? names : names[0];
    }

    public static ComputedColumn[] AllOf(IDictionary<string, object> bound)
    {
        var columns = new List<ComputedColumn>();
        foreach (string parameter in Parameters)
        {
            if (bound.TryGetValue(parameter, out object? argument))
            {
                columns.AddRange(Parts(new Setting(parameter), argument).Select(part => part.Column).OfType<ComputedColumn>());
            }
        }

        return [.. columns];
    }

    /// <summary>The cell of an object, whose number counts from 1.</summary>
    public object? Get(object? item, long number)
    {
        if (_script is not null)
        {
            object? value = Values.Invoke(_script, item);
            _isAlwaysEmpty = _isAlwaysEmpty != false && Values.Bare(value) is (null or "");
            return value;
        }

        return number <= _list.Length ? _list[number - 1] : throw Mismatch("more");
    }

    /// <summary>Checks it against all of the objects.</summary>
    public void Finish(long objects, RunContext context)
    {
        if (_isAlwaysEmpty == true)
        {
            context.Report(new Guess(
                "",
                $"the script block of {_setting} gave nothing for any object",
                "check the names of the properties in it"));
        }

        if (_script is null && objects != _list.Length)
        {
            throw Mismatch(Show.Grouped(objects));
        }
    }

    private static IEnumerable<(string Name, ComputedColumn? Column)> Parts(Setting setting, object? argument)
    {
        object?[] elements = [.. Values.Each(argument)];
        string name = $"{{{Spelling.Library.Of(setting)}}}";
        if (setting == Setting.Weight && Values.Bare(argument) is IEnumerable and not string && AreWeights(elements))
        {
            return [(name, new ComputedColumn(name, elements))];
        }

        if (elements.Length != 1 && setting != Setting.By)
        {
            throw Refusal.OfOption(
                $"{setting} takes one column, not a list; "
                + $"combine several with a script block, and pipe values in or give them as {Setting.Items}");
        }

        return elements.Select((element, index) => elements.Length == 1
            ? Part(setting, name, element)
            : Part(setting, Entry(element, "name", "label") as string ?? $"Group{index + 1}", element));
    }

    private static (string Name, ComputedColumn? Column) Part(Setting setting, string name, object? element)
    {
        object? given = Values.Bare(element);
        if (given is IDictionary)
        {
            given = Entry(given, "expression") ?? throw Refusal.OfOption(
                $"a dictionary in {setting} must be a calculated property, as in @{{ Expression = {{ $_.Name }} }}");
        }

        return given is ScriptBlock script
            ? (name, new ComputedColumn(setting, name, script))
            : (Values.Text(given), null);
    }

    // A part of a calculated property, whose keys may be cut short, as in Select-Object.
    private static object? Entry(object? element, params string[] keys)
    {
        IEnumerable<DictionaryEntry> entries =
            Values.Bare(element) is IDictionary property ? Values.Entries(property) : [];
        return Values.Bare(entries.FirstOrDefault(entry => keys.Any(key => IsShortFor(entry.Key, key))).Value);
    }

    private static bool IsShortFor(object given, string key) =>
        key.StartsWith(Values.Text(given), StringComparison.OrdinalIgnoreCase);

    private static bool AreWeights(object?[] elements) =>
        elements.Length > 0 && elements.All(item => Values.IsNumber(item) || NumberText.IsNumber(Values.Text(item)));

    private DiscreteRvException Mismatch(string objects) => Refusal.OfOption(
        $"{Setting.Weight} lists {Show.Many(_list.Length, "weight")}, but the values are {objects}; "
        + "give one weight for each value");
}
