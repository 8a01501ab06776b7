using System.Text;
using System.Text.Json;

namespace DiscreteRv;

/// <summary>Finds the records in a JSON text that is one object, and gives each as JSON.</summary>
internal static class JsonTable
{
    private const int DeepestWrapping = 8;

    /// <summary>The records of an object.</summary>
    /// <param name="json">The object.</param>
    /// <param name="nestedKey">
    /// If its members are taken as values and weights, a key that holds an object or an array.
    /// </param>
    public static byte[][] Records(byte[] json, out string? nestedKey)
    {
        var options = new JsonDocumentOptions { AllowTrailingCommas = true, MaxDepth = JsonValues.MostLevels };
        using JsonDocument document = JsonDocument.Parse(json, options);
        return [.. Records(document.RootElement, 0, out nestedKey).Select(Encoding.UTF8.GetBytes)];
    }

    private static IEnumerable<string> Records(JsonElement table, int depth, out string? nestedKey)
    {
        nestedKey = null;
        Member[] members = Members(table);
        if (Array.Find(members, member => member.StartsWith(JsonValueKind.Object)) is Member objects)
        {
            return Items(objects.Value);
        }

        if (Array.Find(members, member => member.StartsWith(JsonValueKind.Array)) is Member rows)
        {
            return FromRows(rows, members);
        }

        if (members is [{ Value.ValueKind: JsonValueKind.Object } wrapper] && depth < DeepestWrapping)
        {
            return Records(wrapper.Value, depth + 1, out nestedKey);
        }

        Member[] arrays = Array.FindAll(members, member => member.Value.ValueKind == JsonValueKind.Array);
        bool areEquallyLong = arrays.Length > 1 && arrays.All(array => array.Length > 0 && array.Length == arrays[0].Length);
        if (arrays.Length == members.Length || areEquallyLong)
        {
            return FromColumns(arrays);
        }

        if (members.All(member => member.Value.ValueKind == JsonValueKind.Object))
        {
            return FromNested(members);
        }

        if (members.Any(IsValueOfRecord))
        {
            return [table.GetRawText()];
        }

        nestedKey = Array.Find(members, member => member.Value.ValueKind is JsonValueKind.Object or JsonValueKind.Array)?.Name;
        return members.Select(member => Record([("\"value\"", member.Key), ("\"weight\"", member.Value.GetRawText())]));
    }

    private static bool IsValueOfRecord(Member member) =>
        member.Name == "value" || (member.Value.ValueKind == JsonValueKind.String && Vocabulary.IsValueName(member.Name));

    private static bool IsHeader(Member member) =>
        member.Name is "columns" or "fields" or "header" or "headers" && member.StartsWith(JsonValueKind.String);

    // {"columns": ["item", "count"], "data": [["a", 3], ["b", 5]]}, to which pandas adds an index.
    private static IEnumerable<string> FromRows(Member rows, Member[] members)
    {
        if (Array.Find(members, IsHeader) is not Member header)
        {
            return Items(rows.Value);
        }

        IEnumerable<string> table = Items(rows.Value).Prepend(header.Value.GetRawText());
        return Array.Find(members, member => member.Name == "index" && member.Length == rows.Length) is Member index
            ? table.Zip(Items(index.Value).Prepend("\"\""), (row, label) => row[0] == '[' ? $"[{label},{row[1..]}" : row)
            : table;
    }

    // {"item": ["a", "b"], "count": [3, 5]}
    private static IEnumerable<string> FromColumns(Member[] members)
    {
        string[][] columns = [.. members.Select(member => Items(member.Value).ToArray())];
        return Enumerable.Range(0, columns.Select(column => column.Length).DefaultIfEmpty().Max())
            .Select(row => Record(members.Zip(columns, (member, column) => (member.Key, column.ElementAtOrDefault(row) ?? "null"))));
    }

    // Either {"a": {"count": 3}, "b": {"count": 5}}, or pandas' default, {"item": {"0": "a", "1": "b"}, "count": {"0": 3, "1": 5}}.
    // The key of each row goes in a column with no name, as it does in pandas' CSV.
    private static IEnumerable<string> FromNested(Member[] members)
    {
        (string Row, string Column, string Text)[] cells =
            [.. members.SelectMany(outer => Members(outer.Value).Select(inner => (outer.Key, inner.Key, inner.Value.GetRawText())))];
        Member[] first = Members(members[0].Value);
        bool areColumns = !first.Any(inner => Vocabulary.IsWeightName(inner.Name))
            && (members.Any(outer => Vocabulary.IsWeightName(outer.Name)) || first.All(inner => NumberText.IsNumber(inner.Name)));
        return cells.Select(cell => areColumns ? (Row: cell.Column, Column: cell.Row, cell.Text) : cell)
            .GroupBy(cell => cell.Row, cell => (cell.Column, cell.Text))
            .Select(row => Record(row.Prepend(("\"\"", row.Key))));
    }

    private static string Record(IEnumerable<(string Key, string Text)> fields) =>
        $"{{{string.Join(',', fields.Select(field => $"{field.Key}:{field.Text}"))}}}";

    private static IEnumerable<string> Items(JsonElement array) => array.EnumerateArray().Select(item => item.GetRawText());

    // The key is cut from the member's own text, since decoding it would throw at a broken escape that the records
    // report better.
    private static Member[] Members(JsonElement table) => [.. table.EnumerateObject().Select(member =>
        new Member(member.ToString()[..^member.Value.GetRawText().Length].TrimEnd().TrimEnd(':').TrimEnd(), member.Value))];

    /// <summary>A member of an object, with its key as JSON.</summary>
    private sealed record Member(string Key, JsonElement Value)
    {
        public string Name => Key.Trim('"');

        /// <summary>How many items it has, if it is an array.</summary>
        public int Length => Value.ValueKind == JsonValueKind.Array ? Value.GetArrayLength() : 0;

        /// <summary>Whether it is an array whose first item is of some kind.</summary>
        public bool StartsWith(JsonValueKind kind) => Length > 0 && Value[0].ValueKind == kind;
    }
}
