namespace DiscreteRv;

/// <summary>Turns the options of <c>sample</c> into <see cref="SampleOptions"/>, before the input is touched.</summary>
internal static class SampleParser
{
    private static readonly Setting[] MethodSettings = [Setting.Method, Setting.SizeFactor, Setting.Base];
    private static readonly Setting[] BinSettings = [Setting.Bins, Setting.Lower, Setting.Upper];
    private static readonly Setting[] RestSettings = [Setting.Rest, Setting.RestVariable];

    // Each of these takes whole rows without replacement.
    private static readonly Setting[] RowModes = [Setting.Fraction, Setting.Shuffle, Setting.Quota, Setting.Key];
    private static readonly Setting[] WithoutReplacement = [Setting.NoReplace, Setting.Proportional, .. RowModes];

    /// <summary>The same options, checked against each other, in which a count such as 7% has become the fraction.</summary>
    public static Arguments Check(Arguments arguments)
    {
        if (arguments.Text(Setting.Count) is string count && count.TrimEnd().EndsWith('%') && !arguments.Has(Setting.Fraction))
        {
            _ = ExactShare.Parse(Setting.Count, count);
            arguments = arguments.Without(Setting.Count).Set(Setting.Fraction, count);
        }

        RefuseConflicts(arguments);
        return arguments;
    }

    /// <summary>How the input is read, given that some ways of drawing take whole rows and guess no weights.</summary>
    public static ReadOptions Reading(Arguments arguments, ReadOptions reading) => arguments.FirstGiven(RowModes) is null
        ? reading
        : reading with { AskedForRows = true, KeepsLinesWhole = true, IsUnweighted = reading.Weight is null };

    /// <summary>Parses what <see cref="Check"/> gave.</summary>
    public static SampleOptions Parse(Arguments arguments, JobOptions shared, RunContext context) => new()
    {
        Size = ParseSize(arguments, shared.Reading, context),
        Mode = ParseMode(arguments),
        DrawsRows = arguments.FirstGiven([Setting.Rows, .. RowModes]) is not null,
        ImpliesRows = arguments.FirstGiven(RowModes) is not null,
        GivesCounts = arguments.Has(Setting.Counts),
        GivesInclusion = arguments.Has(Setting.Inclusion),
        IsAtMost = arguments.Has(Setting.AtMost),
        KeepsOrder = arguments.Has(Setting.KeepOrder),
        GivesRest = arguments.FirstGiven(RestSettings) is not null,
        RestFile = arguments.Text(Setting.Rest) is string rest ? ParseRestFile(rest, shared.Output) : null,
        Method = MethodParser.ParseStatic(arguments),
        MethodSetting = arguments.FirstGiven(MethodSettings),
        WeightsSetting = arguments.FirstGiven([Setting.Rows, Setting.Proportional, .. MethodSettings]),
        RangeSetting = arguments.FirstGiven(Setting.Min, Setting.Max),
        InputSetting = arguments.FirstGiven([.. RowModes, Setting.KeepOrder, .. RestSettings]),
    };

    private static SampleSize ParseSize(Arguments arguments, ReadOptions reading, RunContext context)
    {
        if (arguments[Setting.Fraction] is object fraction)
        {
            return new SampleSize.OfRows(ExactShare.Near(Setting.Fraction, fraction), Setting.Fraction);
        }

        if (arguments.Has(Setting.Shuffle))
        {
            return new SampleSize.OfRows(ExactShare.All, Setting.Shuffle);
        }

        if (arguments[Setting.Quota] is object quotas)
        {
            return new SampleSize.ByQuota(Quotas.Read(quotas, reading, context));
        }

        long count = arguments.Whole(Setting.Count, least: 0) ?? 1;
        return arguments.Has(Setting.Allocate) ? new SampleSize.Allocated(count) : new SampleSize.Each(count);
    }

    private static SampleMode ParseMode(Arguments arguments)
    {
        if (arguments.Has(Setting.Key))
        {
            return SampleMode.ByKey;
        }

        if (arguments.Has(Setting.Proportional))
        {
            return SampleMode.Proportional;
        }

        return arguments.FirstGiven(WithoutReplacement) is null ? SampleMode.Independent : SampleMode.NoReplace;
    }

    // The file's own extension comes first, since the format may have been named for standard output.
    private static OutputOptions ParseRestFile(string path, OutputOptions output)
    {
        if (path == "-")
        {
            throw Refusal.OfOption($"{Setting.Rest} needs a file, since the sample itself may go to standard output");
        }

        SafeFile.Check(Setting.Rest, path);
        return output with { Path = path, Format = OutputParser.FormatOfFile(path, Setting.Rest) ?? output.Format };
    }

    private static void RefuseConflicts(Arguments arguments)
    {
        const string TwoWays = "they are two ways to draw without replacement, so use one of them";
        arguments.Exclude(Setting.NoReplace, TwoWays, Setting.Proportional);
        arguments.Exclude(Setting.Proportional, TwoWays, Setting.Shuffle, Setting.Key);
        Setting[] forIndependent = [Setting.Counts, Setting.Shard, .. BinSettings, .. MethodSettings];
        foreach (Setting mode in WithoutReplacement)
        {
            arguments.Exclude(mode, "that is for independent draws, so leave it out", forIndependent);
        }

        arguments.Exclude(Setting.Counts, "counts are drawn at once, with no table, so leave it out", MethodSettings);
        arguments.Exclude(Setting.Rows, "a bin gives a number, not a row, so leave one of them out", BinSettings);
        arguments.Exclude(Setting.Rest, "use one of them", Setting.RestVariable);
        arguments.Require([Setting.AtMost, Setting.KeepOrder, .. RestSettings], WithoutReplacement);
        arguments.Require([Setting.Inclusion], Setting.Proportional);
        arguments.Require([Setting.Density], Setting.Bins, Setting.Upper);

        // Making the remedies of the rest would be a tenth of the time of a plain draw in PowerShell.
        if (arguments.FirstGiven(RowModes) is not null || arguments.Has(Setting.Allocate))
        {
            RefuseSizeConflicts(arguments);
            RefuseRowConflicts(arguments);
        }
    }

    private static void RefuseSizeConflicts(Arguments arguments)
    {
        const string TwoSizes = "each says how many to draw, so use one of them";
        arguments.Exclude(Setting.Fraction, TwoSizes, Setting.Count, Setting.Quota, Setting.Allocate);
        arguments.Exclude(Setting.Quota, TwoSizes, Setting.Count, Setting.Allocate);
        arguments.Exclude(
            Setting.Shuffle, $"for some rows in random order, use {Setting.Rows} {Setting.NoReplace}", Setting.Count, Setting.Allocate);
        arguments.Exclude(
            Setting.Shuffle, "a sample comes in random order by itself, so leave the shuffle out", Setting.Fraction, Setting.Quota);
        arguments.Exclude(
            Setting.Shuffle, "a shuffle gives every row, in random order", [Setting.KeepOrder, .. RestSettings]);
        arguments.Require([Setting.Quota, Setting.Allocate], Setting.By);
        arguments.Require([Setting.Allocate], Setting.Count);
    }

    private static void RefuseRowConflicts(Arguments arguments)
    {
        foreach (Setting mode in RowModes)
        {
            arguments.Exclude(mode, "whole rows are taken as they are, so leave it out", Setting.Wide, Setting.Cumulative);
            if (!arguments.Has(Setting.Plot))
            {
                arguments.Exclude(
                    mode, $"whole rows are taken; for values, use {Setting.NoReplace} with {Setting.Count}", Setting.Value);
            }

            if (!arguments.Has(Setting.Weight))
            {
                arguments.Exclude(
                    mode, $"rows are weighted only by {Setting.Weight}, so name that column", Setting.LogWeights);
            }
        }

        arguments.Exclude(
            Setting.Key, "every key has the same chance, whatever its rows hold, so leave one of them out", Setting.Weight);
        arguments.Exclude(
            Setting.Key, $"that shares by rows, not by keys; give each group its size with {Setting.Quota}", Setting.Allocate);
        arguments.Exclude(Setting.Key, "anyone can repeat the hash of a key, so leave one of them out", Setting.Secure);
        if (arguments.Has(Setting.Key) && arguments.Has(Setting.Fraction) && arguments.Has(Setting.By))
        {
            throw Refusal.OfOption(
                $"{Setting.Key} with {Setting.Fraction} cannot be used with {Setting.By}; "
                + "each key is kept with that chance whatever its group, so leave the groups out");
        }
    }
}
