namespace DiscreteRv;

/// <summary>
/// Every method for changing weights. A line here reaches both front ends, the comparison and the shared tests.
/// </summary>
internal static class DynamicCatalog
{
    public static MethodList<Func<MethodTuning, DynamicSampler>> Methods { get; } = new(
        ("buckets", null, _ => new ExponentBuckets()),
        ("tree", null, _ => new SumTree()),
        ("rejection", null, _ => new DynamicRejection()),
        ("alias-enhanced", null, _ => new AliasEnhanced()),
        ("mvn", null, _ => new RangeForest(RangeTolerance.None)),
        ("mvn-tolerant", null, _ => new RangeForest(RangeTolerance.Suggested)),
        ("marsaglia", Setting.Base, tuning => new DigitTable(tuning.Radix)),
        ("marsaglia-extended", Setting.Base, tuning => new ExtendedDigitTable(tuning.Radix)));

    public static string[] Names => Methods.Names;

    /// <summary>Builds a sampler. <paramref name="place"/> names an index in a refusal.</summary>
    public static DynamicSampler Create(ReadOnlySpan<double> weights, MethodChoice method, Func<int, string>? place = null)
    {
        DynamicSampler empty = Methods.MakerOf(method)(method.Tuning);
        return empty.Load(method.Name, weights, place ?? DynamicSampler.Place);
    }

    /// <summary>The method that a caller of the library names.</summary>
    public static MethodChoice Choose(string method, int? radix)
    {
        ArgumentNullException.ThrowIfNull(method);
        return Methods.Choose(method, MethodTuning.Of(null, radix));
    }
}
