using System.Collections;
using System.Text.RegularExpressions;

namespace DiscreteRv.Cmdlets;

/// <summary>Turns -Column into columns. It is a dictionary from names to draws, or texts such as <c>id=row</c>.</summary>
internal static class ColumnArgument
{
    private static readonly Setting[] TableSettings =
    [
        Setting.Value, Setting.Weight, Setting.Unweighted, Setting.LogWeights, Setting.Missing, Setting.Negative,
        Setting.Cumulative, Setting.IgnoreCase, Setting.KeepTotals,
    ];

    public static List<ColumnSpec> Parse(object? argument, NestedText nested, RunContext context)
    {
        var columns = new List<ColumnSpec>();
        foreach (object? part in argument is null ? [] : Values.Each(argument))
        {
            if (Values.Bare(part) is IDictionary dictionary)
            {
                DoubtOrder(dictionary, context);
                columns.AddRange(Values.Entries(dictionary).Select(entry => Column(entry, nested, context)));
            }
            else
            {
                columns.Add(Values.Bare(part) is string definition ? ColumnSpec.Parse(definition) : throw NoColumns());
            }
        }

        return columns;
    }

    private static DiscreteRvException NoColumns() => Refusal.OfOption(
        $"{Setting.Column} takes a dictionary, as in ([ordered]@{{ id = 'row' }}), or texts, as in 'id=row'");

    // The order changes no cell, unless a column uses one that is sorted after it.
    private static void DoubtOrder(IDictionary dictionary, RunContext context)
    {
        DictionaryEntry[] entries = dictionary is Hashtable ? [.. Values.Entries(dictionary)] : [];
        for (int index = 0; index < entries.Length; index++)
        {
            string draw = Values.Bare(entries[index].Value) is string or ScriptBlock
                ? Values.Text(entries[index].Value)
                : "";
            if (entries.Skip(index + 1).Any(later => Mentions(draw, Values.Text(later.Key))))
            {
                string taken = "a hashtable has no order, so the columns are sorted by name, and each sees only those before it";
                context.Report(new Guess($"{Setting.Column}", taken, "write ([ordered]@{...}) to keep your order"));
                return;
            }
        }
    }

    // A word before = or ( is the name of an argument or of a draw.
    private static bool Mentions(string draw, string name) =>
        Regex.IsMatch(draw, $@"(?<!\w){Regex.Escape(name)}(?!\w|\s*[=(])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    private static ColumnSpec Column(DictionaryEntry entry, NestedText nested, RunContext context)
    {
        string name = Values.Text(entry.Key);
        object? value = Values.Bare(Copies.Revive(entry.Value));
        return value switch
        {
            string draw => ColumnSpec.Of(name, draw),
            ScriptBlock script => ColumnSpec.Of(name, ScriptDraw(script, nested)) with { CallsBack = true },
            DiscreteDistribution law => ColumnSpec.Of(name, new LawDraw(law)),
            _ when IsTable(value) => ColumnSpec.Of(name, TableDrawOf(name, value, context)),
            _ => ColumnSpec.Of(name, ValueDraw.Constant(CellObjects.ValueOf(entry.Value, nested))),
        };
    }

    private static bool IsTable(object? value) =>
        ObjectShape.IsSource(value) || value is IDictionary or FittedDistribution
        || Copies.IsCopyOf(value, typeof(FittedDistribution)) || LanguagePrimitives.GetEnumerable(value) is not null;

    private static ValueDraw ScriptDraw(ScriptBlock given, NestedText nested)
    {
        ScriptBlock script = ScriptBlocks.ForThisRunspace(given, Setting.Column);
        return new((column, row) =>
            CellObjects.ValueOf(Values.Invoke(script, RecordWriter.RecordBefore(column, row)), nested));
    }

    private static ColumnDraw TableDrawOf(string name, object? table, RunContext context)
    {
        var intake = new DatasetIntake(
            new JobOptions(), context with { Note = note => context.Note(InColumn(name, note)) })
        {
            ObjectUse = ObjectUse.Kept,
        };
        try
        {
            var feed = new ObjectFeed(intake, []);
            foreach (object? item in Values.Each(table))
            {
                feed.Add(item);
            }

            if (feed.IsEmpty)
            {
                throw new DiscreteRvException(ErrorKind.NothingToDraw, "the list is empty; give at least one value");
            }

            if (feed.Only is DiscreteDistribution law)
            {
                return new LawDraw(law);
            }

            feed.Finish();
            return new TableDraw(intake.Finish().Groups);
        }
        catch (DiscreteRvException error)
        {
            throw new DiscreteRvException(error.Kind, InColumn(name, error.MarkedMessage));
        }
    }

    // The options that say how a table is read are no parameters here.
    private static string InColumn(string name, string message)
    {
        bool namesOthers = TableSettings.Any(setting => message.Contains($"{setting}", StringComparison.Ordinal));
        string remedy = namesOthers ? " (in New-AliasTable, whose table can be the column)" : "";
        return $"column {Show.Quoted(name)}: {message}{remedy}";
    }
}
