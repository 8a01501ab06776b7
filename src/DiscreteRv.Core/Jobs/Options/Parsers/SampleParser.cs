namespace DiscreteRv;

/// <summary>Turns the options of <c>sample</c> into <see cref="SampleOptions"/>, before any input is touched.</summary>
internal static class SampleParser
{
    private static readonly Setting[] MethodSettings = [Setting.Method, Setting.SizeFactor, Setting.Base];
    private static readonly Setting[] BinSettings = [Setting.Bins, Setting.Lower, Setting.Upper];

    public static SampleOptions Parse(Arguments arguments)
    {
        long count = arguments.Whole(Setting.Count, least: 0) ?? 1;
        RefuseConflicts(arguments);
        return new SampleOptions
        {
            Count = count,
            Mode = ParseMode(arguments),
            DrawsRows = arguments.Has(Setting.Rows),
            GivesCounts = arguments.Has(Setting.Counts),
            GivesInclusion = arguments.Has(Setting.Inclusion),
            IsAtMost = arguments.Has(Setting.AtMost),
            Method = MethodParser.ParseStatic(arguments),
            MethodSetting = arguments.FirstGiven(MethodSettings),
            WeightsSetting = arguments.FirstGiven([Setting.Rows, Setting.Proportional, .. MethodSettings]),
            RangeSetting = arguments.FirstGiven(Setting.Min, Setting.Max),
        };
    }

    private static SampleMode ParseMode(Arguments arguments)
    {
        if (arguments.Has(Setting.NoReplace))
        {
            return SampleMode.NoReplace;
        }

        return arguments.Has(Setting.Proportional) ? SampleMode.Proportional : SampleMode.Independent;
    }

    private static void RefuseConflicts(Arguments arguments)
    {
        arguments.Exclude(Setting.NoReplace, "they are two ways to draw without replacement, so use one of them", Setting.Proportional);
        Setting[] forIndependent = [Setting.Counts, Setting.Shard, .. BinSettings, .. MethodSettings];
        arguments.Exclude(Setting.NoReplace, "that is for independent draws, so leave it out", forIndependent);
        arguments.Exclude(Setting.Proportional, "that is for independent draws, so leave it out", forIndependent);
        arguments.Exclude(Setting.Counts, "counts are drawn at once, with no table, so leave it out", MethodSettings);
        arguments.Exclude(Setting.Rows, "a bin gives a number, not a row, so leave one of them out", BinSettings);
        arguments.Require([Setting.AtMost], Setting.NoReplace, Setting.Proportional);
        arguments.Require([Setting.Inclusion], Setting.Proportional);
        arguments.Require([Setting.Density], Setting.Bins, Setting.Upper);
    }
}
