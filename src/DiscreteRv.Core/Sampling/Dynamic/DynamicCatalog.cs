namespace DiscreteRv;

/// <summary>Every method for changing weights. A line here reaches both front ends, the comparison and the shared tests.</summary>
internal static class DynamicCatalog
{
    public static MethodList<Func<MethodOptions, DynamicSampler>> Methods { get; } = new(
        ("buckets", null, _ => new ExponentBuckets()),
        ("tree", null, _ => new SumTree()),
        ("rejection", null, _ => new DynamicRejection()),
        ("alias-enhanced", null, _ => new AliasEnhanced()),
        ("mvn", null, _ => new RangeForest(RangeTolerance.None)),
        ("mvn-tolerant", null, _ => new RangeForest(RangeTolerance.Suggested)),
        ("marsaglia", Setting.Base, options => new DigitTable(options.Radix)),
        ("marsaglia-extended", Setting.Base, options => new ExtendedDigitTable(options.Radix)));

    public static string[] Names => Methods.Names;

    /// <summary>Checks <see cref="Setting.Method"/> and <see cref="Setting.Base"/> before any input is read. Returns the method's name.</summary>
    public static string Check(Arguments arguments) => Methods.Choose(arguments).Name;

    /// <summary>Builds a sampler. <paramref name="place"/> names an index in a refusal.</summary>
    public static DynamicSampler Create(ReadOnlySpan<double> weights, Arguments arguments, Func<int, string>? place = null)
    {
        (string name, MethodOptions options, Func<MethodOptions, DynamicSampler> make) = Methods.Choose(arguments);
        return make(options).Load(name, weights, place ?? DynamicSampler.Place);
    }
}
