namespace DiscreteRv;

/// <summary>Chooses the column of weights when no option names one.</summary>
/// <param name="columns">The columns, with the roles that the options name.</param>
/// <param name="free">Those that have no role.</param>
/// <param name="sample">The first rows.</param>
/// <param name="purpose">What the command wants.</param>
/// <param name="options">The options.</param>
/// <param name="context">The run.</param>
internal sealed class WeightChooser(
    Columns columns, ColumnProfile[] free, IReadOnlyList<Row> sample, Purpose purpose, ReadOptions options, RunContext context)
{
    private readonly ColumnProfile[] _numeric = Array.FindAll(free, column => column.IsNumeric);

    private static string CountsOnce => $"{Setting.Unweighted} counts each row once";

    private static string NamesWeights =>
        $"{Setting.Weight} names a column of weights, and {Setting.Unweighted} hides this note";

    /// <summary>The index of the column, or -1 if each row counts once.</summary>
    public int Choose(bool hasValue)
    {
        ColumnProfile[] usual =
            [.. free.Where(column => column.WeightRank >= 0).OrderBy(column => !column.IsNumeric).ThenBy(column => column.WeightRank)];
        if (usual.Length > 0 && columns.Width > 1)
        {
            DoubtUsual(usual);
            return usual[0].Index;
        }

        if (free.Length + (hasValue ? 1 : 0) <= 1)
        {
            return _numeric.Length == 1 && (purpose == Purpose.Table || options.AreLogWeights) ? _numeric[0].Index : -1;
        }

        if (purpose == Purpose.Rows)
        {
            DoubtEqualRows();
            return -1;
        }

        if (options.GuessesNoWeight)
        {
            return WithoutGuessing(hasValue);
        }

        return hasValue ? BesideValue() : AmongNumbers();
    }

    private void DoubtUsual(ColumnProfile[] usual)
    {
        ColumnProfile chosen = usual[0];
        bool hasRival = usual.Count(column => column.IsNumeric) > 1;
        if (purpose == Purpose.Rows && !Vocabulary.IsChanceName(chosen.Header))
        {
            Report(
                $"the rows are weighted by {columns.Describe(chosen.Index)}",
                $"{Setting.Unweighted} makes them equally likely, and {Setting.Weight} names the column");
        }
        else if (hasRival || new BodyWeights(columns, free, sample, options).MayBeIn(chosen))
        {
            Report(WeightsIn(chosen), $"{Setting.Weight} names another, and {CountsOnce}");
        }
    }

    private void DoubtEqualRows()
    {
        if (!options.AskedForRows && _numeric.Any(column => !column.IsIdentifier))
        {
            Report("every row is equally likely", NamesWeights);
        }
    }

    // Only in a table of two columns is a name such as "observed" enough.
    private int WithoutGuessing(bool hasValue)
    {
        ColumnProfile? tally = Array.Find(_numeric, column => column.IsNamedAsTally);
        if (tally is not null && !hasValue && free.Length == 2)
        {
            return tally.Index;
        }

        if (tally is not null || (!hasValue && _numeric.Length > 1))
        {
            Report("no column has a usual name for weights, so each row counts once", NamesWeights);
        }

        return -1;
    }

    private int BesideValue()
    {
        ColumnProfile[] rest = Array.FindAll(free, column => !column.IsIdentifier && !column.MayBeSerial);
        if (rest.Any(column => column.HasNumbers))
        {
            return Guessed(Array.FindAll(rest, column => column.IsNumeric));
        }

        if (Array.Find(_numeric, column => !column.IsNamedAsIdentifier) is ColumnProfile counter)
        {
            string sign = counter.CountsUp ? "counts up by 1" : "looks like serial numbers";
            Report($"{columns.Describe(counter.Index)} {sign}, so it is taken for an identifier and each row counts once", NamesWeights);
        }
        else if (Flagged() is string flagged)
        {
            Report($"no other column holds plain numbers ({flagged}), so each row counts once", NamesWeights);
        }

        return -1;
    }

    private int AmongNumbers()
    {
        if (free is [ColumnProfile first, ColumnProfile second] && _numeric.Length == 2)
        {
            // Labels may mix words and numbers, and weights may not. Rising numbers are labels, whatever follows them.
            bool areLabelsSecond = second.HasWords && !second.HasRepeats && !first.HasWords && !first.Rises;
            return Guessed([areLabelsSecond ? first : second]);
        }

        if (Array.FindAll(_numeric, column => !column.IsKey) is [{ IsNamedAsTally: true } tally])
        {
            return tally.Index;
        }

        bool startsWithLabels =
            _numeric.Length > 1 && _numeric[0] == free[0] && (free[0].HasWords || free[0].IsNamedAsIdentifier);
        return Guessed(startsWithLabels ? _numeric[1..] : _numeric);
    }

    private int Guessed(ColumnProfile[] candidates)
    {
        if (candidates is not [ColumnProfile chosen])
        {
            throw NoWeight(candidates.Length);
        }

        if (chosen.IsNamedAsTally && !chosen.IsNamedAsIdentifier)
        {
            return chosen.Index;
        }

        bool mayBeWholeLines = columns.Names is null && columns.Origin.Separator == ' ';
        string otherwise = mayBeWholeLines ? $"{Setting.Delimiter} none reads whole lines" : CountsOnce;
        Report(WeightsIn(chosen) + OtherLikeness(chosen), $"{Setting.Weight} names another, and {otherwise}");
        return chosen.Index;
    }

    private static string OtherLikeness(ColumnProfile column)
    {
        if (column.IsNamedAsIdentifier)
        {
            return ", which looks like an identifier";
        }

        return column.Cells.All(Vocabulary.IsYear) ? ", which looks like years" : "";
    }

    private string WeightsIn(ColumnProfile column) => $"the weights are in {columns.Describe(column.Index)}";

    private void Report(string taken, string otherwise) => context.Report(new Guess(columns.Origin.Name, taken, otherwise));

    // A column after the first whose cells are numbers but for a flag or a unit.
    private string? Flagged()
    {
        ColumnProfile? flagged = Array.Find(
            free, column => column.Index > columns.Margin && 2 * column.Cells.Count(HasFlag) > column.Cells.Length);
        return flagged is null ? null : $"{columns.Describe(flagged.Index)} has {Show.Quoted(flagged.Cells.First(HasFlag))}";
    }

    private static bool HasFlag(string cell) => WeightFaults.FlagOf(cell) is not null;

    private DiscreteRvException NoWeight(int candidates)
    {
        string cause = "several columns could hold the weights";
        if (candidates == 0 && Flagged() is string flagged)
        {
            cause = $"no column holds plain numbers ({flagged})";
        }
        else if (candidates == 0)
        {
            cause = free.Any(column => column.HasNumbers)
                ? "no column that could hold the weights is mostly numbers"
                : "no column holds numbers";
        }

        string reshaping =
            sample.Count == 1 ? $"{Setting.Transpose} reads them as one column" : $"{Setting.Wide} makes each a group";
        string wide = candidates > 1 ? $" ({reshaping})" : "";
        string lines =
            candidates == 0 && columns.Origin.Unit == "line" ? $" ({Setting.Delimiter} none reads whole lines)" : "";
        return columns.Origin.Refusal(
            ErrorKind.AmbiguousInput,
            $"{cause}{wide}; name one with {Setting.Weight}, or count each row once with {Setting.Unweighted}; "
            + $"the columns are {columns.Listed}{lines}");
    }
}
