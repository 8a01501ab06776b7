using System.Text;
using System.Text.Json;

namespace DiscreteRv;

/// <summary>Finds the records in a JSON text that is one object, and gives each as JSON.</summary>
internal static class JsonTable
{
    public const int DeepestWrapping = 8;

    private const int MostUsualColumns = 12;

    /// <summary>The records of an object.</summary>
    /// <param name="json">The object.</param>
    /// <param name="choice">Chooses among several arrays of records.</param>
    /// <param name="nestedKey">
    /// If its members are taken as values and weights, a key that holds an object or an array.
    /// </param>
    public static byte[][] Records(byte[] json, JsonArrays choice, out string? nestedKey)
    {
        var options = new JsonDocumentOptions { AllowTrailingCommas = true, MaxDepth = JsonValues.MostLevels };
        using JsonDocument document = JsonDocument.Parse(json, options);
        return [.. Records(document.RootElement, choice, 0, out nestedKey).Select(Encoding.UTF8.GetBytes)];
    }

    private static IEnumerable<string> Records(JsonElement table, JsonArrays choice, int depth, out string? nestedKey)
    {
        nestedKey = null;
        JsonMember[] members = JsonMember.AllOf(table);
        if (choice.Choose(members) is IEnumerable<string> records)
        {
            return records;
        }

        if (members is [{ Value.ValueKind: JsonValueKind.Object } wrapper] && depth < DeepestWrapping)
        {
            return Records(wrapper.Value, choice, depth + 1, out nestedKey);
        }

        JsonMember[] arrays = Array.FindAll(members, member => member.Value.ValueKind == JsonValueKind.Array);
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
            choice.DoubtOneRecord(members);
            return [table.GetRawText()];
        }

        if (depth < DeepestWrapping && choice.ChooseDescribed(members) is JsonMember data)
        {
            return data.Length > 0 ? data.Items : Records(data.Value, choice, depth + 1, out nestedKey);
        }

        nestedKey = Array.Find(members, member => member.IsNested)?.Name;
        return members.Select(member => Record([("\"value\"", member.Key), ("\"weight\"", member.Value.GetRawText())]));
    }

    private static bool IsValueOfRecord(JsonMember member) =>
        member.Name == "value" || (member.Value.ValueKind == JsonValueKind.String && Vocabulary.IsValueName(member.Name));

    // {"item": ["a", "b"], "count": [3, 5]}
    private static IEnumerable<string> FromColumns(JsonMember[] members)
    {
        string[][] columns = [.. members.Select(member => member.Items.ToArray())];
        return Enumerable.Range(0, columns.Select(column => column.Length).DefaultIfEmpty().Max())
            .Select(row => Record(members.Zip(columns, (member, column) => (member.Key, column.ElementAtOrDefault(row) ?? "null"))));
    }

    // Either {"a": {"count": 3}, "b": {"count": 5}}, or pandas' default, {"item": {"0": "a", "1": "b"}, "count": {"0": 3, "1": 5}}.
    // The key of each row goes in a column with no name, as it does in pandas' CSV.
    private static IEnumerable<string> FromNested(JsonMember[] members)
    {
        (string Row, string Column, string Text)[] cells =
            [.. members.SelectMany(outer => JsonMember.AllOf(outer.Value)
                .Select(inner => (outer.Key, inner.Key, inner.Value.GetRawText())))];
        JsonMember[] first = JsonMember.AllOf(members[0].Value);

        // Among many more keys than each has fields, "n" is a letter of the alphabet.
        bool areMany = members.Length > 2 * first.Length && members.Length > MostUsualColumns;
        bool namesWeights = !areMany && members.Any(outer => Vocabulary.IsWeightName(outer.Name));
        bool areColumns = !first.Any(inner => Vocabulary.IsWeightName(inner.Name))
            && (namesWeights || first.All(inner => NumberText.IsNumber(inner.Name)));
        return cells.Select(cell => areColumns ? (Row: cell.Column, Column: cell.Row, cell.Text) : cell)
            .GroupBy(cell => cell.Row, cell => (cell.Column, cell.Text))
            .Select(row => Record(row.Prepend(("\"\"", row.Key))));
    }

    private static string Record(IEnumerable<(string Key, string Text)> fields) =>
        $"{{{string.Join(',', fields.Select(field => $"{field.Key}:{field.Text}"))}}}";
}
