using System.Text;

namespace DiscreteRv;

/// <summary>The size of the sample of each group, from a list such as F=10,M=20 or from a file.</summary>
/// <remarks>
/// A group of several columns is named by its parts with slashes between them, or in a file by a column for each.
/// </remarks>
internal sealed class Quotas
{
    private const char PartSeparator = '/';

    private readonly Dictionary<string, (string Name, long Size)> _sizes;

    // The name that each has with its Booleans in one spelling, for a group that is not listed just as it is.
    private readonly Dictionary<string, string> _byFolded = [];

    private Quotas(bool ignoresCase) =>
        _sizes = new(ignoresCase ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);

    /// <summary>Reads a list, the file of that name, or records.</summary>
    /// <param name="given">A text or a <see cref="RecordReader"/>.</param>
    /// <param name="input">How the input itself is read.</param>
    /// <param name="context">The run.</param>
    public static Quotas Read(object given, ReadOptions input, RunContext context)
    {
        var quotas = new Quotas(input.IgnoresCase);
        var options = new ReadOptions { IsUnweighted = true, AskedForRows = true, Encoding = input.Encoding };
        var sink = new QuotaSink(quotas, input);
        if ((given as RecordReader ?? ListIn((string)given)) is RecordReader records)
        {
            TableReader.Read(records, context.Spelling.Of(Setting.Quota), sink, options, context);
        }
        else
        {
            TableReader.Read(InputFile.At((string)given), sink, options, context);
        }

        return quotas;
    }

    /// <summary>What a group is called in a list.</summary>
    public static string NameOf(IEnumerable<string> parts) => string.Join(PartSeparator, parts);

    /// <summary>The size for a group, which is 0 if it is not listed.</summary>
    public long Of(GroupKey group) => _sizes.GetValueOrDefault(ListedName(group)).Size;

    /// <summary>
    /// Tells of the groups that are not listed, and refuses quotas that no rows can fill unless fewer will do.
    /// </summary>
    public void Compare(IReadOnlyList<GroupKey> groups, bool isAtMost, RunContext context)
    {
        string[] names = [.. groups.Select(ListedName)];
        RefuseShared(names);
        var present = new HashSet<string>(names, _sizes.Comparer);
        IEnumerable<string> wanted = _sizes.Values.Where(quota => quota.Size > 0).Select(quota => quota.Name);
        string[] absent = [.. wanted.Where(name => !present.Contains(name))];
        string[] unlisted = Array.FindAll(names, name => !_sizes.ContainsKey(name));
        string lack = $"{Setting.Quota} lists {Show.QuotedList(absent)}, which no row has";
        if (absent.Length > 0 && !isAtMost)
        {
            string known = names.Length > 0 ? $"the groups are {Show.QuotedList(names)}, and " : "";
            throw new DiscreteRvException(ErrorKind.NothingToDraw, $"{lack}; {known}{Setting.AtMost} takes all there is");
        }

        if (absent.Length > 0)
        {
            context.Note(lack);
        }

        if (unlisted.Length > 0)
        {
            string groupsWord = unlisted.Length == 1 ? "that group" : "those groups";
            context.Note($"{Setting.Quota} does not list {Show.QuotedList(unlisted)}, so nothing is drawn from {groupsWord}");
        }
    }

    // Null for the name of a file.
    private static ItemRecords? ListIn(string text)
    {
        if (File.Exists(text))
        {
            return null;
        }

        if (text.Contains('=', StringComparison.Ordinal))
        {
            return new ItemRecords(text);
        }

        return NumberText.IsNumber(text.Split(',')[^1])
            ? throw Refusal.OfOption(
                $"{Setting.Quota} needs each group with its size, as in F=10,M=20, or a file; not {Show.Quoted(text)}")
            : null;
    }

    private static string Folded(string name) => NameOf(name.Split(PartSeparator).Select(BooleanText.Folded));

    private string ListedName(GroupKey group)
    {
        string name = NameOf(group.Parts);
        return _sizes.ContainsKey(name) ? name : _byFolded.GetValueOrDefault(Folded(name), name);
    }

    private void RefuseShared(string[] names)
    {
        var seen = new HashSet<string>();
        if (Array.Find(names, name => _sizes.ContainsKey(name) && !seen.Add(name)) is string shared)
        {
            throw Refusal.OfInput(
                $"the quota of {Show.Quoted(shared)} fits several groups; "
                + $"if they differ in letter case, list each, or join them with {Setting.IgnoreCase}");
        }
    }

    private void Add(string name, string size, string place)
    {
        bool isPercent = size.Contains('%', StringComparison.Ordinal);
        if (isPercent || NumberText.Read(size).Point is not { IsWhole: true, Whole: >= 0 } amount)
        {
            throw Refusal.OfOption(
                $"{place}: the quota of {Show.Quoted(name)} must be a whole number, 0 or more, "
                + $"not {Show.Quoted(size)}");
        }

        if (!_sizes.TryAdd(name, (name, amount.Whole)))
        {
            throw Refusal.OfOption($"{place}: {Show.Quoted(name)} has a quota already; list each group once");
        }

        _byFolded.TryAdd(Folded(name), name);
    }

    private sealed class QuotaSink(Quotas quotas, ReadOptions input) : RowSink(Purpose.Rows)
    {
        private (int[] Group, int Size)? _roles;

        public override void Add(Row row, in Amount weight)
        {
            (int[] group, int size) = _roles ??= ChooseRoles();
            string[] parts = Array.ConvertAll(group, column => Encoding.UTF8.GetString(Columns.GroupPart(row, column)));
            quotas.Add(NameOf(parts), row.Text(size), Columns.Origin.Place(row.Line));
        }

        // The columns of the groups are found by the input's headers, or else are all but that of the sizes.
        private (int[] Group, int Size) ChooseRoles()
        {
            int[] all = [.. Enumerable.Range(0, Columns.Width)];
            int[][] named = [.. input.GroupColumns(Columns.Names ?? []).Select(Columns.Named)];
            bool areNamed = !Columns.Origin.IsList && named.All(matches => matches.Length == 1);
            int[] group = areNamed ? [.. named.Select(matches => matches[0])] : AllButSizes(all);
            int[] others = [.. all.Except(group)];
            if (others.Length > 1)
            {
                others = Array.FindAll(others, HasSizeName);
            }

            if (group.Length == 0 || others.Length != 1)
            {
                throw Columns.Origin.Refusal(
                    ErrorKind.InvalidOption,
                    $"{Setting.Quota} needs the groups and one column of sizes, such as \"quota\"; the columns are {Columns.Listed}");
            }

            return (group, others[0]);
        }

        private int[] AllButSizes(int[] all) =>
            Array.FindAll(all, HasSizeName) is [int sizes] && !HasGroupName(sizes)
                ? [.. all.Except([sizes])]
                : all[..^1];

        private bool HasGroupName(int column) => input.By.Any(name => Columns.Matches(Columns.Header(column), name));

        private bool HasSizeName(int column) =>
            Vocabulary.IsWeightName(Columns.Header(column))
            || Columns.Header(column).ToLowerInvariant() is "quota" or "size";
    }
}
