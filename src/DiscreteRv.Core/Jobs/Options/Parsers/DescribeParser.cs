namespace DiscreteRv;

/// <summary>Turns the options of <c>describe</c> into <see cref="DescribeOptions"/>, before any input is touched.</summary>
internal static class DescribeParser
{
    public static DescribeOptions Parse(Arguments arguments)
    {
        arguments.Exclude(Setting.At, "ask for one at a time", Setting.Quantile);
        if (arguments.FirstGiven(Setting.At, Setting.Quantile) is Setting empty && arguments.List(empty).Count == 0)
        {
            throw Refusal.OfOption($"{empty} needs at least one value");
        }

        return new DescribeOptions
        {
            At = arguments[Setting.At] switch
            {
                null => [],
                object[] many => many,
                object one => [one],
            },
            Quantiles = [.. arguments.List(Setting.Quantile).Select(item => SettingValue.Number(Setting.Quantile, item).Value)],
            Min = ParseEnd(arguments, Setting.Min),
            Max = ParseEnd(arguments, Setting.Max),
        };
    }

    private static Amount? ParseEnd(Arguments arguments, Setting setting)
    {
        Amount? end = arguments.Number(setting);
        return end is { Value: double.NaN } ? throw Refusal.OfOption($"{setting} needs a number, not NaN") : end;
    }
}
