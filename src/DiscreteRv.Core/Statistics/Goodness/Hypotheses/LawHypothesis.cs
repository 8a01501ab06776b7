namespace DiscreteRv;

/// <summary>That the data comes from a distribution, whose parameters may have been fitted to it.</summary>
internal sealed class LawHypothesis : Hypothesis
{
    private readonly IntegerSample _data;
    private readonly LawFit _fit;
    private readonly LawCells _cells;
    private readonly CancellationToken _cancellation;
    private Refitter? _refitter;

    private LawHypothesis(IntegerSample data, LawFit fit, LawCells cells, bool needsSimulation, RunContext context)
        : base(Wording.Fit($"the {fit.Model.Name} law"), cells.Tabulate())
    {
        _data = data;
        _fit = fit;
        _cells = cells;
        _cancellation = context.Cancellation;
        NeedsSimulation = needsSimulation;
    }

    public override int Df => Count - 1 - _fit.DegreesTaken;

    public override bool IsFitted => _fit.Model.Free.Length > 0;

    public override bool NeedsSimulation { get; }

    public override long UsualReplicates
    {
        get
        {
            if (!IsFitted)
            {
                return base.UsualReplicates;
            }

            return _data.Bands.Length > ManyCells ? 199 : 999;
        }
    }

    public override IReadOnlyDictionary<string, double> Parameters =>
        _fit.Model.InOrder(_fit.Values.Without(Setting.Failures)).ToDictionary(LawText.NameOf, _fit.Values.GivenReal);

    /// <summary>The hypothesis of a distribution that has no name, and nothing to fit.</summary>
    public static Hypothesis Given(IntegerSample data, DiscreteDistribution law, GoodnessOptions options, RunContext context) =>
        new(Wording.Fit("the given law"), new LawCells(data, law, isFitted: false, options, context).Tabulate());

    public static LawHypothesis Named(IntegerSample data, LawFit fit, GoodnessOptions options, RunContext context)
    {
        bool isFitted = fit.Model.Free.Length > 0;
        var cells = new LawCells(data, fit.Law, isFitted, options, context);

        // A simulated p-value needs no least count in a cell, so it can do without the merging that left too few.
        bool needsSimulation = isFitted && options.LeastExpected > 0 && cells.Count - 1 - fit.DegreesTaken < 1;
        if (needsSimulation)
        {
            cells = new LawCells(data, fit.Law, isFitted, options with { MinExpected = 0 }, context);
        }

        var hypothesis = new LawHypothesis(data, fit, cells, needsSimulation, context);
        hypothesis.Explain();
        return hypothesis;
    }

    /// <remarks>
    /// A real parameter takes its degree of freedom to the extent that the cells keep what the data says about it. One at
    /// an edge takes none, and one whose share cannot be measured is put at a half.
    /// </remarks>
    public override double ExcessDegrees()
    {
        FitPrecision precision = _fit.Precision;
        int atEdge = precision.AtEdge.Union(_fit.Unbounded).Count();
        int unmeasured = Math.Max(_fit.DegreesTaken - atEdge - precision.Measured.Length, 0);
        return _fit.DegreesTaken - precision.InformationIn(_cells.Expect) - (unmeasured / 2.0);
    }

    public override Func<RandomStream, bool> NewReplicator(GoodnessMethod method, double discrepancy)
    {
        if (!IsFitted)
        {
            return base.NewReplicator(method, discrepancy);
        }

        _refitter ??= new Refitter(_data, _fit, _cells, _cancellation);
        return _refitter.NewReplicator(method, discrepancy);
    }

    private void Explain()
    {
        LawModel model = _fit.Model;
        if (IsFitted)
        {
            string names = string.Join(", ", model.Free.Select(parameter => LawText.NameOf(parameter.Name)));
            Table.Notes.Insert(0, $"Fitted by maximum likelihood: {names}.");
        }

        if (NeedsSimulation)
        {
            Table.Notes.Add("Cells that expect enough would leave no degrees of freedom, so smaller ones are used.");
        }

        bool countsTrials = model.Entry.Name == Geometric.Entry.Name && !model.Given.Has(Setting.Failures);
        if (countsTrials && Table.Impossible.Any(value => value.Label == "0"))
        {
            Table.Warnings.Add($"the geometric law counts trials, from 1; {Setting.Failures} counts from 0");
        }

        Table.Warnings.AddRange(_fit.Unbounded.Select(name =>
            $"the likelihood has no peak in {name}, so the fit is a limit of the {model.Name} law; "
            + $"another {Setting.Distribution} may suit the data better"));
    }
}
