namespace DiscreteRv;

/// <summary>
/// The cells that a distribution's whole support is cut into. They never depend on where the data happens to end.
/// </summary>
internal sealed class LawCells
{
    // A support with at most so many values has a cell for each, unless a least expected count is asked for.
    private const int ShortSupport = 16;

    // Otherwise a tail becomes one cell where it expects less than this.
    private const double FaintChiSquareTail = 0.5;
    private const double FaintExactTail = 0.05;
    private const double FaintKsTail = 1e-6;

    // A chi-square term divides by the expected count, which must not be so small that the term overflows.
    private const double LeastDivisor = 1e-250;

    // An observation in a tail that expects less than this shows that the distribution is far from the data.
    private const double NextToNone = 1e-6;

    // How many values may each have a cell, and how many cells a wider distribution is grouped into.
    private static readonly (int Most, int Grouped) ChiSquareCells = (OrderedCells.Most, 10_000);
    private static readonly (int Most, int Grouped) KsCells = (10_000, 4000);
    private static readonly (int Most, int Grouped) RefittedKsCells = (2000, 200);

    private readonly IntegerSample _data;
    private readonly DiscreteDistribution _law;
    private readonly double _least;
    private readonly bool _notesMerging;

    public LawCells(IntegerSample data, DiscreteDistribution law, bool isFitted, GoodnessOptions options, RunContext context)
    {
        _data = data;
        _law = law;
        _least = options.LeastExpected;

        var cells = new OrderedCells(law.Low, law.High, (low, high) => data.Total * Band.Mass(law, low, high), data.Around);
        (long FirstEnd, long LastStart) tails = cells.Tails(law.Mode, _least > 0 ? _least : FaintestTail(options));
        (int most, int grouped) = Sizes(options.Method, isFitted);
        if (LawSums.Distance(tails.LastStart, tails.FirstEnd) > most && data.Total > _least * most)
        {
            _least = (double)data.Total / grouped;
        }

        Ends = cells.Ends(tails, _least, context);
        _notesMerging = _least > 0 || options.Method != GoodnessMethod.KS;
    }

    /// <summary>The last value of each cell.</summary>
    public long[] Ends { get; }

    public int Count => Ends.Length;

    /// <summary>The counts that a distribution expects in the cells. The end cells take all of its tails.</summary>
    public double[] Expect(DiscreteDistribution law)
    {
        double[] expected = new double[Count];
        for (int cell = 0; cell < Count; cell++)
        {
            long low = cell == 0 ? law.Low : Ends[cell - 1] + 1;
            long high = cell == Count - 1 ? law.High : Ends[cell];
            expected[cell] = _data.Total * Band.Mass(law, low, high);
        }

        return expected;
    }

    public CellTable Tabulate()
    {
        ILookup<bool, Band> byPossible = _data.Bands.ToLookup(band => band.IsPossible(_law));
        string[] labels = [.. Ends.Select((_, cell) => Label(cell))];
        long[] observed = new IntegerSample([.. byPossible[true]]).Tally(Ends);
        var table = new CellTable(labels, observed, Expect(_law), IsOrdered: true)
        {
            Impossible = [.. byPossible[false].Select(band => (band.ToString(), band.Count))],
            FindMisfit = FindMisfit,
        };
        if (_notesMerging)
        {
            table.NoteMerged([.. labels.Where((_, cell) => _data.Around(Start(cell)).High < Ends[cell])], _least);
        }

        return table;
    }

    private static (int Most, int Grouped) Sizes(GoodnessMethod method, bool isFitted)
    {
        if (method != GoodnessMethod.KS)
        {
            return ChiSquareCells;
        }

        return isFitted ? RefittedKsCells : KsCells;
    }

    private string? FindMisfit()
    {
        Band first = _data.Bands[0];
        Band last = _data.Bands[^1];
        if (_data.Total * Band.Mass(_law, _law.Low, first.High) < NextToNone)
        {
            return Misfit(first);
        }

        return _data.Total * Band.Mass(_law, last.Low, _law.High) < NextToNone ? Misfit(last) : null;
    }

    private static string Misfit(Band band) =>
        "the distribution is too far from the data to test: it expects next "
        + $"to nothing at {Show.Quoted(band.ToString())}, "
        + $"which has {Show.Many(band.Count, "observation")}";

    private long Start(int cell) => cell == 0 ? _law.Low : Ends[cell - 1] + 1;

    private string Label(int cell)
    {
        bool isUpperTail = cell > 0 && cell == Count - 1 && Start(cell) < Ends[cell];
        return isUpperTail ? $"{Show.Number(Start(cell))}+" : ValueRange.Of(Start(cell), Ends[cell]).ToString();
    }

    private double FaintestTail(GoodnessOptions options)
    {
        if (LawSums.Distance(_law.High, _law.Low) < ShortSupport)
        {
            return options.IsAsymptotic ? LeastDivisor : 0;
        }

        // A flat distribution has no tails, however few the observations.
        return options.Method switch
        {
            GoodnessMethod.KS => FaintKsTail,
            GoodnessMethod.Exact => FaintExactTail,
            _ => Math.Min(FaintChiSquareTail, _data.Total * _law.Pmf(_law.Mode)),
        };
    }
}
