using System.Text.Json;

namespace DiscreteRv;

/// <summary>
/// Chooses among the arrays of records in one object: the one that has the named columns, or else the first.
/// </summary>
internal sealed class JsonArrays(InputFile file, ReadOptions options, bool wholeRows, RunContext context)
{
    /// <summary>The records as JSON, or null if no member of the object is an array of objects or of arrays.</summary>
    public IEnumerable<string>? Choose(JsonMember[] members)
    {
        if (!members.Any(HoldsRecords))
        {
            return null;
        }

        Table[] tables = [.. TablesIn(members, prefix: "", depth: 0)];
        Table[] named = tables.Length > 1 && options.NamesColumns ? Array.FindAll(tables, HasNamedColumns) : [];
        Table[] rivals = named.Length > 0 ? named : tables;
        if (rivals.Length > 1)
        {
            string others = Show.QuotedList([.. rivals.Skip(1).Select(table => table.Path)]);
            string naming = wholeRows ? "" : $"name a column that only they have with {Setting.Value}, or ";
            context.Report(new Guess(
                Show.Printable(file.Name),
                $"reading the records in {Show.Quoted(rivals[0].Path)}, and not those in {others}",
                $"to read others, {naming}take them out as jq can"));
        }

        return rivals[0].Records;
    }

    private static bool HoldsRecords(JsonMember member) =>
        member.StartsWith(JsonValueKind.Object) || member.StartsWith(JsonValueKind.Array);

    // In order of preference. The schema that pandas writes describes the records, and holds none.
    private static IEnumerable<Table> TablesIn(JsonMember[] members, string prefix, int depth)
    {
        IEnumerable<Table> ofObjects = members.Where(member => member.StartsWith(JsonValueKind.Object))
            .Select(objects => new Table(prefix + objects.Name, objects.Items, KeysOf(objects)));
        IEnumerable<Table> ofRows = members.Where(member => member.StartsWith(JsonValueKind.Array))
            .Select(rows => FromRows(prefix + rows.Name, rows, members));
        IEnumerable<Table> deeper =
            members.Where(member => member.Name != "schema" && depth < JsonTable.DeepestWrapping)
            .SelectMany(outer => TablesIn(JsonMember.AllOf(outer.Value), $"{prefix}{outer.Name}.", depth + 1));
        return ofObjects.Concat(ofRows).Concat(deeper);
    }

    private static IEnumerable<string> KeysOf(JsonMember objects) =>
        objects.Value.EnumerateArray().SelectMany(JsonMember.AllOf).Select(field => field.Key).Distinct();

    // {"columns": ["item", "count"], "data": [["a", 3], ["b", 5]]}, to which pandas adds an index.
    private static Table FromRows(string path, JsonMember rows, JsonMember[] members)
    {
        if (members.Select(member => HeaderIn(member, rows)).FirstOrDefault(names => names is not null)
            is not string[] header)
        {
            return new Table(path, rows.Items, rows.Value[0].EnumerateArray().Select(cell => cell.GetRawText()));
        }

        IEnumerable<string> records = rows.Items.Prepend($"[{string.Join(',', header)}]");
        if (Array.Find(members, member => member.Name == "index" && member.Length == rows.Length) is JsonMember index)
        {
            records = records.Zip(
                index.Items.Prepend("\"\""), (row, label) => row[0] == '[' ? $"[{label},{row[1..]}" : row);
        }

        return new Table(path, records, header);
    }

    // The names as JSON. Databases describe each column with an object, such as {"name": "item", "type": "text"}.
    private static string[]? HeaderIn(JsonMember member, JsonMember rows)
    {
        if (member.StartsWith(JsonValueKind.String))
        {
            return member.Name is "columns" or "fields" or "header" or "headers" ? [.. member.Items] : null;
        }

        if (member.Length == 0 || member.Length != rows.Value[0].GetArrayLength())
        {
            return null;
        }

        string[] names = [.. member.Value.EnumerateArray().SelectMany(JsonMember.AllOf)
            .Where(field => field.Name == "name").Select(field => field.Value.GetRawText())];
        return names.Length == member.Length ? names : null;
    }

    private static string Decoded(string key)
    {
        try
        {
            using JsonDocument document = JsonDocument.Parse(key);
            return document.RootElement.ToString();
        }
        catch (Exception error) when (error is InvalidOperationException or JsonException)
        {
            return key;
        }
    }

    private bool HasNamedColumns(Table table)
    {
        string[] names = [.. table.Keys.Select(Decoded)];
        return options.AreNamedIn(names, names.Length);
    }

    /// <param name="Path">The keys that lead to it, with points between them.</param>
    /// <param name="Records">Each record as JSON.</param>
    /// <param name="Keys">The name of each column as JSON.</param>
    private sealed record Table(string Path, IEnumerable<string> Records, IEnumerable<string> Keys);
}
