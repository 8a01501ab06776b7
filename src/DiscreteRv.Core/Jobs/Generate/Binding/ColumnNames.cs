namespace DiscreteRv;

/// <summary>The names of a table's columns: those of the input, and then those to draw.</summary>
internal sealed class ColumnNames
{
    private readonly string[] _names;
    private readonly InputTable? _input;

    /// <summary>Joins the names.</summary>
    /// <exception cref="DiscreteRvException">A new column has the name of one in the input.</exception>
    public ColumnNames(InputTable? input, IReadOnlyList<ColumnSpec> columns)
    {
        _input = input;
        _names = [.. input?.Names ?? [], .. columns.Select(column => column.Name)];
        foreach (ColumnSpec column in columns.Where(column => Matching(column.Name, InputCount).Length > 0))
        {
            throw TakenByInput(column.Name);
        }
    }

    public IReadOnlyList<string> All => _names;

    public int InputCount => _input?.Names.Count ?? 0;

    public static DiscreteRvException TakenByInput(string name) =>
        Refusal.OfOption($"the input already has a column {Show.Quoted(name)}; give the new one another name");

    /// <summary>
    /// The index of the column with a name among the first so many, or null. Letter case counts only if it must.
    /// </summary>
    /// <exception cref="DiscreteRvException">Several columns have the name.</exception>
    public int? Find(string name, int count)
    {
        int[] matching = Matching(name, count);
        if (matching.Length <= 1)
        {
            return matching.Length == 0 ? null : matching[0];
        }

        return Array.FindAll(matching, column => _names[column].Trim() == name) is [int exact]
            ? exact
            : throw new DiscreteRvException(
                ErrorKind.AmbiguousInput,
                $"{Show.Quoted(name)} matches columns {matching[0] + 1} and {matching[1] + 1}; rename one");
    }

    /// <summary>Why a name is none of the first so many columns, and what to use.</summary>
    public string Lacks(string name, int count)
    {
        if (Matching(name, _names.Length) is [int later, ..])
        {
            return later == count
                ? $"the column {Show.Quoted(name)} cannot use itself"
                : $"the column {Show.Quoted(name)} comes later, "
                    + "and a draw can use only the columns before it; move it up";
        }

        string[] known = [.. _names.Take(count).Select(own => own.Trim())];
        if (Array.Find(known, own => StartsWithWord(own, name)) is string longer)
        {
            return $"{Show.Quoted(name)} is no column; to use {Show.Quoted(longer)} in a formula, write [{Show.Printable(longer)}]";
        }

        string choices = count == 0 ? "add it before this one" : $"use one of {Show.QuotedList(known)}";
        string header = _input is { HasHeader: false } ? $" (the input has no header, unless {Setting.Header} says so)" : "";
        return $"{Show.Quoted(name)} is no column; {Suggestion.For(name, known)}{choices}{header}";
    }

    private static bool StartsWithWord(string name, string word) =>
        name.Length > word.Length
        && name.StartsWith(word, StringComparison.OrdinalIgnoreCase)
        && !FormulaScanner.IsNameLetter(name[word.Length]);

    private int[] Matching(string name, int count) =>
        [.. Enumerable.Range(0, count).Where(column => Columns.Matches(_names[column], name))];
}
