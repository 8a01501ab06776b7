using System.Collections;

namespace DiscreteRv.Cmdlets;

/// <summary>A column that a parameter gives: a script block, or a list of weights with one for each object.</summary>
internal sealed class ComputedColumn
{
    /// <summary>The parameters that take a column's name or such a column.</summary>
    public static readonly string[] Parameters =
        [nameof(Setting.Value), nameof(Setting.Weight), nameof(Setting.By), nameof(Setting.Between), nameof(Setting.Key)];

    private readonly ScriptBlock? _script;
    private readonly object?[] _list = [];

    private ComputedColumn(string name, ScriptBlock script) => (Name, _script) = (name, script);

    private ComputedColumn(string name, object?[] list) => (Name, _list) = (name, list);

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
            return Values.Invoke(_script, item);
        }

        return number <= _list.Length ? _list[number - 1] : throw Mismatch("more");
    }

    public void CheckLength(long objects)
    {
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
                $"{setting} takes one column, not a list; combine several with a script block, and pipe values in or give them as {Setting.Items}");
        }

        return elements.Select((element, index) => Part(elements.Length == 1 ? name : $"Group{index + 1}", element));
    }

    private static (string Name, ComputedColumn? Column) Part(string name, object? element) =>
        Values.Bare(element) is ScriptBlock script ? (name, new ComputedColumn(name, script)) : (Values.Text(element), null);

    private static bool AreWeights(object?[] elements) =>
        elements.Length > 0 && elements.All(item => Values.IsNumber(item) || NumberText.IsNumber(Values.Text(item)));

    private DiscreteRvException Mismatch(string objects) => Refusal.OfOption(
        $"{Setting.Weight} lists {Show.Many(_list.Length, "weight")}, but the values are {objects}; give one weight for each value");
}
