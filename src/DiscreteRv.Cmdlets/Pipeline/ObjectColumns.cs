using System.Collections;

namespace DiscreteRv.Cmdlets;

/// <summary>The columns that pipeline objects are read through, decided from the first few of them.</summary>
/// <remarks>
/// A record, such as a row of Import-Csv, has all of its properties. Any other object is its own value, and has only the
/// properties that were named or have a usual name, since getting the rest can be slow.
/// </remarks>
internal sealed class ObjectColumns
{
    private readonly List<Func<object?, long, object?>> _getters = [];
    private readonly List<string> _names = [];

    /// <param name="sample">The first objects.</param>
    /// <param name="options">The options.</param>
    /// <param name="computed">The columns that come from parameters.</param>
    /// <param name="keepsObjects">
    /// Whether the job gives the objects back, and so need not tell them apart by their text.
    /// </param>
    public ObjectColumns(IReadOnlyList<object?> sample, ReadOptions options, IReadOnlyList<ComputedColumn> computed, bool keepsObjects)
    {
        object? first = sample[0];
        AreRecords = ObjectShape.IsRecord(first);
        if (!AreRecords && options.Value is null)
        {
            bool goesByName = !keepsObjects && ObjectShape.HasNoText(first);
            Add(Columns.ObjectItself, first is not null && goesByName ? NameGetter(first) : (item, _) => item);
        }

        // Files come mixed with folders, and records from JSON may leave properties out.
        IEnumerable<object?> kinds = AreRecords ? sample : sample.DistinctBy(item => Values.Bare(item)?.GetType());
        bool needsProperties = AreRecords || options.NamesColumns || !Values.IsScalar(first);
        string[] properties = needsProperties
            ? [.. kinds.SelectMany(PropertyNames).Distinct(StringComparer.OrdinalIgnoreCase)]
            : [];
        string[] named = [.. options.NamedColumns(properties).Except(computed.Select(column => column.Name))];
        bool allFound = named.All(name => properties.Any(property => Columns.Matches(property, name)));
        foreach (string property in properties)
        {
            // A name that is not found may be a position, or else the error lists every property.
            bool isWanted = allFound
                ? named.Any(name => Columns.Matches(property, name))
                : !ObjectShape.IsFromRemoting(property);
            if (isWanted || IsUsual(property))
            {
                Add(property, (item, _) => Property(item, property));
            }
        }

        foreach (ComputedColumn column in computed)
        {
            if (_names.Any(name => Columns.Matches(name, column.Name)))
            {
                throw Refusal.OfOption(
                    $"there is a column {Show.Quoted(column.Name)} already; give the calculated property another name");
            }

            Add(column.Name, column.Get);
        }

        // An entry's Name is its Key again, and the Count of a list is no weight.
        bool IsUsual(string property)
        {
            if (ObjectShape.IsFromRemoting(property) || (ObjectShape.IsEntry(first) && property == "Name"))
            {
                return false;
            }

            return AreRecords || (Vocabulary.WeightRank(property) >= 0 && !Values.IsScalar(first) && Values.Bare(first) is not IEnumerable);
        }
    }

    public bool AreRecords { get; }

    public IReadOnlyList<string> Names => _names;

    public object? Get(object? item, long number, int column) => _getters[column](item, number);

    /// <summary>The column that an option names, or -1.</summary>
    public int IndexOf(string name)
    {
        int index = _names.FindIndex(header => Columns.Matches(header, name));
        return index >= 0 ? index : Columns.Position(name, _names.Count) ?? -1;
    }

    public static IEnumerable<string> PropertyNames(object? item) => Values.Bare(item) switch
    {
        null => [],
        IDictionary dictionary => Values.Entries(dictionary).Select(entry => Values.Text(entry.Key)),
        _ => PSObject.AsPSObject(item).Properties.Where(property => property.IsGettable).Select(property => property.Name),
    };

    private static object? Property(object? item, string name) => Values.Bare(item) switch
    {
        null => null,
        IDictionary dictionary => dictionary[name],
        _ => PSObject.AsPSObject(item).Properties[name]?.Value,
    };

    private static Func<object?, long, object?> NameGetter(object first) => ObjectShape.NameOf(first)?.Name is string name
        ? (item, _) => Property(item, name)
        : throw new DiscreteRvException(
            ErrorKind.AmbiguousInput,
            $"objects of the type {Show.Quoted(Values.Text(first))} have no text or Name to tell them apart; "
            + $"name a property with {Setting.Value}");

    private void Add(string name, Func<object?, long, object?> getter)
    {
        _names.Add(name);
        _getters.Add(getter);
    }
}
