namespace DiscreteRv;

/// <summary>That the data comes from a law, whose parameters may have been fitted to it.</summary>
internal sealed class LawHypothesis : Hypothesis
{
    // How many cells a law is grouped into when it is too wide for a cell to each value, and how wide that is.
    private static readonly (int Most, int Grouped) ChiSquareCells = (OrderedCells.Most, 10_000), KsCells = (10_000, 4000), RefittedKsCells = (2000, 200);

    private readonly IntegerSample _data;
    private readonly DiscreteDistribution _law;
    private readonly long[] _ends;
    private readonly Named? _named;
    private readonly RunContext _context;

    private LawHypothesis(IntegerSample data, DiscreteDistribution law, long[] ends, Named? named, RunContext context)
        : base(Wording.Fit(named is null ? "the given law" : $"the {named.Entry.Name} law"), Tabulate(data, law, ends))
    {
        (_data, _law, _ends, _named, _context) = (data, law, ends, named, RunContext.Silent with { Cancellation = context.Cancellation });
        Df = Count - 1 - (named?.Fit.CountDegreesTaken() ?? 0);
    }

    public override int Df { get; }

    public override bool IsFitted => _named?.Fit.Fitted.Any() ?? false;

    public override long UsualReplicates => !IsFitted ? base.UsualReplicates : _data.Bands.Length > 2000 ? 199 : 999;

    public override IReadOnlyDictionary<string, double> Parameters => _named is not (LawEntry entry, _, LawFit fit) ? base.Parameters
        : entry.Parameters.Where(parameter => parameter.Kind != ParameterKind.Switch).Select(parameter => parameter.Name)
            .Union([Setting.Min, Setting.Max]).Where(fit.Values.Has).ToDictionary(Spelling.Library.Of, fit.Values.GivenReal, StringComparer.OrdinalIgnoreCase);

    public static LawHypothesis Given(DataGroup observed, DiscreteDistribution law, GoodnessOptions options, RunContext context) =>
        Create(IntegerSample.Read(observed), law, null, options, context);

    public static LawHypothesis FromCatalog(DataGroup observed, LawEntry entry, LawParameters given, GoodnessOptions options, RunContext context)
    {
        var data = IntegerSample.Read(observed);
        var fit = new LawFit(entry, given, data, context.Cancellation);
        LawHypothesis hypothesis = Create(data, fit.Law, new Named(entry, given, fit), options, context);
        if (hypothesis.IsFitted)
        {
            hypothesis.Table.Notes.Insert(0, $"Fitted by maximum likelihood: {string.Join(", ", fit.Fitted.Select(Spelling.Library.Of))}.");
        }

        if (entry.Name == Geometric.Entry.Name && !given.Has(Setting.Failures) && hypothesis.Table.Impossible.Any(value => value.Label == "0"))
        {
            hypothesis.Table.Warnings.Add($"the geometric law counts trials, from 1; {Setting.Failures} counts from 0");
        }

        hypothesis.Table.Warnings.AddRange(fit.Unbounded.Select(name =>
            $"the likelihood has no peak in {name}, so the fit is a limit of the {entry.Name} law; another {Setting.Distribution} may suit the data better"));
        return hypothesis;
    }

    public override Func<RandomStream, bool> NewReplicator(GoodnessMethod method, double discrepancy)
    {
        if (!IsFitted || _named is null)
        {
            return base.NewReplicator(method, discrepancy);
        }

        // The data fits in 64 bits, and so must its replicates.
        DiscreteDistribution source = _law.Beyond > 0 ? _law.Between(null, long.MaxValue) : _law;
        return side =>
        {
            IntegerSample replicate = Replicate(source, side);
            DiscreteDistribution refitted = new LawFit(_named.Entry, _named.Given, replicate, _context.Cancellation).Law;
            return Discrepancy.Of(method, replicate.Tally(_ends), Expect(refitted, _ends, Total)) >= discrepancy;
        };
    }

    private static LawHypothesis Create(IntegerSample data, DiscreteDistribution law, Named? named, GoodnessOptions options, RunContext context)
    {
        var cells = new OrderedCells(law.Low, law.High, (low, high) => data.Total * Band.Mass(law, low, high), data.Around);
        double least = options.LeastExpected;
        (long FirstEnd, long LastStart) tails = cells.Tails(law.Mode, least > 0 ? least : FaintestTail(law, options));
        if (least == 0 && options.IsAsymptotic)
        {
            tails = (Math.Max(tails.FirstEnd, data.Bands[0].Low), Math.Min(tails.LastStart, data.Bands[^1].High));
        }

        (int most, int grouped) = options.Method != GoodnessMethod.KS ? ChiSquareCells : named?.Fit.Fitted.Any() == true ? RefittedKsCells : KsCells;
        if (LawSums.Distance(tails.LastStart, tails.FirstEnd) > most && data.Total > least * most)
        {
            least = (double)data.Total / grouped;
        }

        var hypothesis = new LawHypothesis(data, law, cells.Ends(tails, least, context), named, context);
        if (least > 0 || options.Method != GoodnessMethod.KS)
        {
            hypothesis.Table.NoteMerged([.. hypothesis.Table.Labels.Where((_, cell) => hypothesis.IsMerged(cell))], least);
        }

        return hypothesis;
    }

    // The KS and exact tests are valid only on cells that the data did not choose, so their tails start where the law fades.
    private static double FaintestTail(DiscreteDistribution law, GoodnessOptions options) =>
        options.IsAsymptotic ? 1e-250 : LawSums.Distance(law.High, law.Low) < 16 ? 0 : options.Method == GoodnessMethod.KS ? 1e-6 : 0.05;

    private static double[] Expect(DiscreteDistribution law, long[] ends, long total) =>
        [.. ends.Select((end, cell) => total * Band.Mass(law, cell == 0 ? law.Low : ends[cell - 1] + 1, cell == ends.Length - 1 ? law.High : end))];

    private static CellTable Tabulate(IntegerSample data, DiscreteDistribution law, long[] ends)
    {
        ILookup<bool, Band> possible = data.Bands.ToLookup(band => band.IsPossible(law));
        string[] labels = [.. ends.Select((end, cell) => ValueRange.Of(cell == 0 ? law.Low : ends[cell - 1] + 1, end).ToString())];
        if (ends is [.., long beforeLast, long last] && beforeLast + 1 < last)
        {
            labels[^1] = $"{Show.Number(beforeLast + 1)}+";
        }

        return new CellTable(labels, new IntegerSample([.. possible[true]]).Tally(ends), Expect(law, ends, data.Total), IsOrdered: true)
        {
            Impossible = [.. possible[false].Select(band => (band.ToString(), band.Count))],
        };
    }

    private bool IsMerged(int cell) => _data.Around(cell == 0 ? _law.Low : _ends[cell - 1] + 1).High < _ends[cell];

    /// <summary>As many draws as there were observations, grouped as those were.</summary>
    private IntegerSample Replicate(DiscreteDistribution source, RandomStream side)
    {
        var bands = new List<Band>();
        long most = 1_000_000 + (10L * _data.Bands.Length);
        foreach ((long value, long count) in LawCounts.Draw(source, Total, side, _context))
        {
            Band band = _data.Around(value);
            if (bands is [.., Band last] && last.Low == band.Low)
            {
                bands[^1] = last with { Count = last.Count + count };
            }
            else
            {
                bands.Add(band with { Count = count });
            }

            if (--most < 0)
            {
                throw new DiscreteRvException(
                    ErrorKind.LimitExceeded,
                        $"the law is too wide to refit to replicates of this size; give all its parameters, or use {Setting.Test} chi-square without {Setting.Simulate}");
            }
        }

        return new IntegerSample([.. bands]);
    }

    private sealed record Named(LawEntry Entry, LawParameters Given, LawFit Fit);
}
