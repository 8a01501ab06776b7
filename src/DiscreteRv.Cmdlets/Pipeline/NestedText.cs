using System.Collections;
using System.Text;

namespace DiscreteRv.Cmdlets;

/// <summary>
/// Writes a list, a dictionary or a record as JSON, since its own text leaves out much of what it holds.
/// </summary>
/// <param name="note">Told once if a value is cut.</param>
internal sealed class NestedText(Action<string> note)
{
    // What goes deeper is taken to hold itself. It could grow without bound, so only its top is written.
    private const int DeepestWhole = 32;
    private const int DepthOfCut = 2;

    private static readonly string TooDeep = $"holds itself, or is nested over {DeepestWhole} deep";

    private bool _hasNoted;

    /// <summary>Whether a value is made of others, and has no text of its own that stands for them.</summary>
    public static bool IsNested(object? value) => !Values.IsScalar(value)
        && (Values.Bare(value) is PSObject or IDictionary || IsList(value) || ObjectShape.HasNoText(value));

    /// <summary>The JSON of all of a value, or null if it has no end.</summary>
    public static string? Whole(object? value) => new Writer(DeepestWhole, mayCut: false).Json(value);

    /// <summary>A text that differs for values with different contents, and is the same in every run.</summary>
    /// <exception cref="DiscreteRvException">The value has no end.</exception>
    public static string Key(object? value) => !IsNested(value)
        ? PlainText(value)
        : Whole(value) ?? throw Refusal.OfInput(
            $"the value of a key or a group {TooDeep}, so it cannot be compared; use a property, such as its id");

    /// <summary>The JSON of a value, or of its top if it has no end.</summary>
    public string Of(object? value)
    {
        if (Whole(value) is string whole)
        {
            return whole;
        }

        if (!_hasNoted)
        {
            _hasNoted = true;
            note($"a value {TooDeep}, so all below its first {DepthOfCut} levels is written as text");
        }

        return new Writer(DepthOfCut, mayCut: true).Json(value) ?? "";
    }

    private static bool IsList(object? value) => LanguagePrimitives.GetEnumerable(value) is not null;

    private static string PlainText(object? value) =>
        Values.Bare(value) is System.Xml.XmlNode node ? node.OuterXml : Values.Text(value);

    private sealed class Writer(int deepest, bool mayCut)
    {
        private readonly ByteBuffer _json = new();

        public string? Json(object? value) => TryAdd(value, depth: 0) ? Encoding.UTF8.GetString(_json.Span) : null;

        private static IEnumerable<(string? Name, object? Value)> Fields(object record) =>
            Values.Bare(record) is IDictionary dictionary
                ? Values.Entries(dictionary).Select(entry => ((string?)Values.Text(entry.Key), entry.Value))
                : RecordFields.Names(record).Select(name => ((string?)name, RecordFields.Get(record, name)));

        private bool TryAdd(object? value, int depth)
        {
            if (value is null || !IsNested(value) || (mayCut && depth == deepest))
            {
                AddPlain(value);
                return true;
            }

            if (depth == deepest)
            {
                return false;
            }

            return IsList(value)
                ? TryAddParts('[', Values.Each(value).Select(item => ((string?)null, item)), ']', depth)
                : TryAddParts('{', Fields(value), '}', depth);
        }

        private bool TryAddParts(
            char opening, IEnumerable<(string? Name, object? Value)> parts, char closing, int depth)
        {
            _json.Add(opening);
            string separator = "";
            foreach ((string? name, object? part) in parts)
            {
                _json.Add(separator);
                separator = ",";
                if (name is not null)
                {
                    AddString(name);
                    _json.Add(':');
                }

                if (!TryAdd(part, depth + 1))
                {
                    return false;
                }
            }

            _json.Add(closing);
            return true;
        }

        private void AddPlain(object? value)
        {
            string text = PlainText(value);
            switch (Values.Bare(value))
            {
                case null or DBNull:
                    _json.Add("null");
                    break;
                case bool:
                    _json.Add(BooleanText.Folded(text));
                    break;
                case object number when Values.IsNumeral(number, text):
                    _json.Add(text);
                    break;
                default:
                    AddString(text);
                    break;
            }
        }

        private void AddString(string text) => RowEncoder.AddJsonString(_json, Encoding.UTF8.GetBytes(text));
    }
}
