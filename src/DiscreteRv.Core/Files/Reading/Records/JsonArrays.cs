using System.Text.Json;

namespace DiscreteRv;

/// <summary>
/// Chooses where the data of one object is. Of arrays of records it takes the one that has the named columns, or else
/// the first.
/// </summary>
internal sealed class JsonArrays(InputFile file, ReadOptions options, bool wholeRows, RunContext context)
{
    private const string OneRecordRemedy = "if the object is one record, put it in brackets";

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
            Report(
                $"reading the records in {Show.Quoted(rivals[0].Path)}, and not those in {others}",
                $"to read others, {naming}take them out as jq can");
        }

        return rivals[0].Records;
    }

    /// <summary>Whether the options ask for the keys of an object as values, whatever they hold.</summary>
    public static bool AsksForKeys(ReadOptions options) => options.NamesColumns
        ? options.AreNamedIn(["value", "weight"], width: 2) || options.WantedHeaders([], width: 2).Length == 0
        : options.IsUnweighted && !options.KeepsLinesWhole && !options.ExpectsHeader;

    /// <summary>The only list or object among members that describe it, or null.</summary>
    public JsonMember? ChooseDescribed(JsonMember[] members)
    {
        bool hasDescription = members.Any(member => member.Value.ValueKind == JsonValueKind.String);
        if (!hasDescription || AsksForKeys(options) || Array.FindAll(members, member => member.IsNested) is not [var data])
        {
            return null;
        }

        // Lists further inside are a layout of some program's own, which a guess would misread.
        JsonMember[] inner = JsonMember.AllOf(data.Value);
        if (data.Length + inner.Length == 0 || inner.Any(HoldsRecords))
        {
            return null;
        }

        Report($"reading what is in {Show.Quoted(data.Name)}, and not the fields beside it", OneRecordRemedy);
        return data;
    }

    /// <summary>Tells of a list in an object that is read as one record, since that may be the data.</summary>
    public void DoubtOneRecord(JsonMember[] members)
    {
        if (!options.NamesColumns && Array.Find(members, member => member.Length > 1) is JsonMember list)
        {
            string remedy = $"to read the list in {Show.Quoted(list.Name)}, take it out as jq can";
            Report("the object is read as one record", remedy);
        }
    }

    private void Report(string taken, string otherwise) =>
        context.Report(new Guess(Show.Printable(file.Name), taken, otherwise));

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
            .SelectMany(outer => TablesIn(Inside(outer), $"{prefix}{outer.Name}.", depth + 1));
        return ofObjects.Concat(ofRows).Concat(deeper);
    }

    // An array of one object may be only a wrapper too, if that holds several records.
    private static JsonMember[] Inside(JsonMember outer) => outer.Length == 1
        ? Array.FindAll(JsonMember.AllOf(outer.Value[0]), inner => inner.Length > 1)
        : JsonMember.AllOf(outer.Value);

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
