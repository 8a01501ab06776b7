namespace DiscreteRv;

/// <summary>Fits and tests each candidate. One that does not suit the data is left out with its reason.</summary>
internal sealed class Ranker(Candidates candidates, GoodnessOptions options, RandomStream random, RunContext context)
{
    // A ranking makes many tests, so each p-value that must be simulated gets fewer replicates than a test by itself.
    private const long Replicates = 199;

    // A fit whose AIC is this far above the best has no support (Burnham and Anderson, 2002), and is not worth simulating.
    private const double HopelessAic = 10;

    // With very many observations, such a fit is rejected as surely in this many cells as in all that it could have.
    private const long ManyObservations = 1_000_000;
    private const double HopelessCells = 1000;

    private const int MostValuesForTrials = 300;

    // No test can tell anything from fewer.
    private const long LeastTested = 5;

    /// <exception cref="DiscreteRvException">The data is not counts of whole numbers, or no candidate suits it.</exception>
    public FitRanking Rank(DataGroup group)
    {
        IntegerSample data = Read(group);
        LawModel[] models = [.. candidates.For(data)];
        var fits = new List<LawFit>();
        var leftOut = new List<UnsuitedDistribution>();
        foreach (LawModel model in models)
        {
            context.Step("Fitting", fits.Count + leftOut.Count, models.Length);
            try
            {
                fits.Add(Fit(model, data));
            }
            catch (DiscreteRvException refusal)
            {
                if (models.Length == 1)
                {
                    throw new DiscreteRvException(refusal.Kind, $"{model.Name} cannot be fitted: {refusal.MarkedMessage}");
                }

                leftOut.Add(new UnsuitedDistribution(model.Name, context.Spelling.Apply(refusal.MarkedMessage)));
            }
        }

        if (fits.Count == 0)
        {
            IEnumerable<string> reasons = leftOut.Select(law => $"{law.Law}: {law.Reason}");
            throw Refusal.OfInput($"no distribution suits the data ({string.Join("; ", reasons)})");
        }

        double hopeless = candidates.AreNamed ? double.PositiveInfinity : fits.Min(fit => fit.Aic) + HopelessAic;
        return new FitRanking(fits.ConvertAll(fit => Assess(data, fit, isHopeless: fit.Aic > hopeless)), leftOut);
    }

    private static IEnumerable<string> WhyNoStandardError(LawFit fit)
    {
        if (fit.Unbounded.Count > 0)
        {
            string names = string.Join(" and ", fit.Unbounded.Select(LawText.NameOf));
            yield return $"the likelihood has no peak in {names}, so the fit is a limit "
                + "at the edge of its range, with no standard errors";
            yield break;
        }

        IEnumerable<LawParameter> unmeasured = fit.Model.Free.Where(free => !fit.Precision.Measured.Contains(free.Name));
        foreach (IGrouping<string, Setting> alike in unmeasured.GroupBy(free => Reason(fit, free), free => free.Name))
        {
            yield return $"no standard error for {string.Join(" or ", alike.Select(LawText.NameOf))}, since {alike.Key}";
        }
    }

    private static string Reason(LawFit fit, LawParameter parameter)
    {
        if (fit.Precision.AtEdge.Contains(parameter.Name))
        {
            return "the estimate is at the edge of its range";
        }

        if (parameter.Kind != ParameterKind.Whole)
        {
            return "the likelihood is too flat at its top";
        }

        return fit.Precision.Measured.Length > 0
            ? "a whole number has none; the others take it as known"
            : "a whole number has none";
    }

    private IntegerSample Read(DataGroup group)
    {
        options.Check();
        Framing.RequireCounts(group.Histogram, "the data");
        if (options.LeadingDigits is int digits)
        {
            group = LeadingDigits.Of(group, digits, context);
        }

        // A value beyond the limits would rule out every law, so it is refused unless it is to be skipped.
        OutsideValues outside = options.Outside == OutsideValues.Skip ? OutsideValues.Skip : OutsideValues.Error;
        return IntegerSample.Read(candidates.Limits.Apply(group, outside, context));
    }

    private LawFit Fit(LawModel model, IntegerSample data)
    {
        RefuseImpossible(data, LawFit.Widest(model, data));
        bool isSlow = model.Entry.Name == BetaBinomial.Entry.Name && !model.Given.Has(Setting.Trials);
        if (isSlow && !candidates.AreNamed && data.Bands.Length > MostValuesForTrials)
        {
            throw Refusal.OfInput(
                $"its trials are slow to fit to over {MostValuesForTrials} values; "
                + $"give {Setting.Trials}, or name it with {Setting.Distribution}");
        }

        var fit = new LawFit(model, data, context.Cancellation);
        RefuseImpossible(data, fit.Law);
        return fit;
    }

    private static void RefuseImpossible(IntegerSample data, DiscreteDistribution law)
    {
        int index = Array.FindIndex(data.Bands, band => !band.IsPossible(law));
        if (index >= 0)
        {
            throw Refusal.OfInput($"it never gives {data.Bands[index]}");
        }
    }

    private FittedDistribution Assess(IntegerSample data, LawFit fit, bool isHopeless)
    {
        List<string> remarks = [.. WhyNoStandardError(fit)];
        GoodnessResult? test = null;
        try
        {
            test = Test(data, fit, isHopeless, remarks);
        }
        catch (DiscreteRvException refusal)
        {
            remarks.Add($"no p-value, since {context.Spelling.Apply(refusal.MarkedMessage)}");
        }

        return new FittedDistribution(data, fit, test, remarks);
    }

    private GoodnessResult Test(IntegerSample data, LawFit fit, bool isHopeless, List<string> remarks)
    {
        // There must be enough replicates to reach the level.
        long replicates = Math.Max(Replicates, long.CreateSaturating(2 / options.Alpha));
        GoodnessOptions quick = options with { MostUnaskedReplicates = replicates, PrefersBound = isHopeless };
        if (isHopeless && data.Total > ManyObservations)
        {
            quick = quick with { MinExpected = options.MinExpected ?? data.Total / HopelessCells };
        }

        LawHypothesis hypothesis = LawHypothesis.Named(data, fit, quick, context);
        if (hypothesis.Df < 1 || data.Total < LeastTested)
        {
            throw Refusal.OfInput(hypothesis.Table.FindMisfit() ?? "the data has too few values to test the fit");
        }

        // The warnings about the fit itself are among the remarks already.
        int aboutFit = hypothesis.Table.Warnings.Count;
        GoodnessResult test = new Verdict(hypothesis, quick, random, context).Reach();
        remarks.AddRange(test.Warnings.Skip(aboutFit));
        if (test.PValueKind == PValueKind.Bound)
        {
            remarks.Add("the p-value is an upper bound");
        }

        return test;
    }
}
