using System.Text.Json;

namespace DiscreteRv;

/// <summary>A member of an object, with its key as JSON.</summary>
internal sealed record JsonMember(string Key, JsonElement Value)
{
    public string Name => Key.Trim('"');

    /// <summary>How many items it has, if it is an array.</summary>
    public int Length => Value.ValueKind == JsonValueKind.Array ? Value.GetArrayLength() : 0;

    public bool IsNested => Value.ValueKind is JsonValueKind.Object or JsonValueKind.Array;

    /// <summary>The items of an array, as JSON.</summary>
    public IEnumerable<string> Items => Value.EnumerateArray().Select(item => item.GetRawText());

    /// <summary>The members of an object. Any other value has none.</summary>
    public static JsonMember[] AllOf(JsonElement value) => value.ValueKind == JsonValueKind.Object
        ? [.. value.EnumerateObject().Select(member => new JsonMember(KeyOf(member), member.Value))]
        : [];

    /// <summary>Whether it is an array whose first item is of some kind.</summary>
    public bool StartsWith(JsonValueKind kind) => Length > 0 && Value[0].ValueKind == kind;

    // The key is cut from the member's own text, since decoding it would throw at a broken escape that the records
    // report better.
    private static string KeyOf(JsonProperty member) =>
        member.ToString()[..^member.Value.GetRawText().Length].TrimEnd().TrimEnd(':').TrimEnd();
}
