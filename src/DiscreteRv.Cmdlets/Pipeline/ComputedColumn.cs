namespace DiscreteRv.Cmdlets;

/// <summary>A column that a parameter gives: a script block, or a list of weights with one for each object.</summary>
internal sealed class ComputedColumn
{
    private readonly ScriptBlock? _script;
    private readonly object?[] _list = [];

    private ComputedColumn(string option, ScriptBlock script) => (Name, _script) = ($"{{{option}}}", script);

    private ComputedColumn(string option, object?[] list) => (Name, _list) = ($"{{{option}}}", list);

    public string Name { get; }

    public bool IsScript => _script is not null;

    /// <summary>The column of an option's argument, or null if that only names a column.</summary>
    public static ComputedColumn? Of(string option, object? argument) => Values.Bare(argument) switch
    {
        ScriptBlock script => new(option, script),
        _ when Values.Each(argument).ToArray() is { Length: > 1 } list =>
            option == "weight" && list.All(item => Values.IsNumber(item) || NumberText.IsNumber(Values.Text(item)))
            ? new(option, list)
            : throw Refusal.OfOption($"{Flags.SettingOf(option)} takes one column, not a list; combine several with a script block, and pipe values in or give them as --items"),
        _ => null,
    };

    public static ComputedColumn[] AllOf(IDictionary<string, object> bound) =>
        [.. bound.Where(pair => pair.Key is "Value" or "Weight" or "By").Select(pair => Of(Names.ToOption(pair.Key), pair.Value)).OfType<ComputedColumn>()];

    /// <summary>The cell of an object, whose number counts from 1.</summary>
    public object? Get(object? item, long number) =>
        _script is not null ? Values.Invoke(_script, item) : number <= _list.Length ? _list[number - 1] : throw Mismatch("more");

    public void CheckLength(long objects)
    {
        if (!IsScript && objects != _list.Length)
        {
            throw Mismatch(Show.Grouped(objects));
        }
    }

    private DiscreteRvException Mismatch(string objects) =>
        Refusal.OfOption($"--weight lists {Show.Many(_list.Length, "weight")}, but the values are {objects}; give one weight for each value");
}
