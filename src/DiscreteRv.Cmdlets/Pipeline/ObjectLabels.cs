using System.Collections;
using System.Text;
using System.Text.RegularExpressions;

namespace DiscreteRv.Cmdlets;

/// <summary>
/// Gives each value the text that Core knows it by, so that unequal objects with the same text stay apart.
/// </summary>
internal sealed class ObjectLabels
{
    private const int DeepestContent = 32;

    private readonly Dictionary<object, string> _labels = [];
    private readonly Dictionary<string, int> _uses = [];
    private readonly Dictionary<object, int> _numbers = [];

    // Whether the value at hand goes too deep, as one that holds itself does. It is then equal only to itself.
    private bool _isEndless;

    /// <summary>The label of an object that is a value of its own, though an earlier one has the same text.</summary>
    public static string Numbered(string text, long number) => $"{text} (object {number})";

    /// <summary>A value's own text, with a number after it if an unequal value already has that text.</summary>
    public string Of(object? value)
    {
        object? bare = Values.Bare(value);
        if (bare is null or IConvertible and not PSObject)
        {
            return Values.Text(value);
        }

        _isEndless = false;
        object identity = IdentityOf(bare, depth: 0);
        identity = _isEndless ? bare : identity;
        if (!_labels.TryGetValue(identity, out string? label))
        {
            string text = (HasPoorText(bare) ? NestedText.Whole(bare) : null) ?? Values.Text(bare);
            int use = _uses[text] = _uses.GetValueOrDefault(text) + 1;
            _labels[identity] = label = use == 1 ? text : $"{text} ({use})";
        }

        return label;
    }

    // The text of a dictionary is the name of its type, and that of a record or a list leaves out what is nested in it.
    private static bool HasPoorText(object value) => value switch
    {
        IDictionary => true,
        PSObject record => record.Properties.OfType<PSNoteProperty>().Any(property => IsContainer(property.Value)),
        IList list => list.Cast<object?>().Any(IsContainer),
        _ => false,
    };

    private static bool IsContainer(object? value) => Values.Bare(value) is PSObject or IDictionary or IList;

    // Records and lists are equal when their contents are. Files and matches are made afresh each time that they are
    // asked for.
    private object IdentityOf(object value, int depth) => value switch
    {
        FileSystemInfo file => file.FullName,
        Capture or StringBuilder => Values.Text(value),
        _ when IsContainer(value) => Content(value, depth + 1),
        _ when value.GetType().Name == "MatchInfo" => Values.Text(value),
        _ => value,
    };

    private string Content(object value, int depth)
    {
        _isEndless |= depth > DeepestContent;
        if (_isEndless)
        {
            return "";
        }

        IEnumerable<object?> parts = value switch
        {
            PSObject record => record.Properties.Where(property => property.IsGettable).SelectMany(property => new[] { property.Name, property.Value }),
            IDictionary dictionary => Values.Entries(dictionary).SelectMany(entry => new[] { entry.Key, entry.Value }),
            _ => Values.Each(value),
        };
        return $"{value.GetType().Name}({string.Join(',', parts.Select(part => NumberOf(part, depth)))})";
    }

    // Equal parts get one number, so that a list of numbers stands for the contents exactly.
    private int NumberOf(object? part, int depth)
    {
        object identity = Values.Bare(part) is object bare ? IdentityOf(bare, depth) : DBNull.Value;
        _numbers.TryAdd(identity, _numbers.Count);
        return _numbers[identity];
    }
}
