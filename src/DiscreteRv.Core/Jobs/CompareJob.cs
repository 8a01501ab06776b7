namespace DiscreteRv;

/// <summary><c>compare</c>: every method, timed on the user's weights.</summary>
internal sealed class CompareJob : Job
{
    public CompareJob(Arguments arguments, Work work)
        : base(arguments, work) => Comparison.Check(arguments);

    public IEnumerable<MethodTiming> Timings() => Comparison.Run(Histogram.Weights.ToArray(), Arguments, Work);

    public override void Write(Output output) => output.Table(
        Timings(),
        ["method", "kind", "build_ns", "draw_ns", "update_ns", "bytes", "comparisons", "note"],
        row => [row.Method, row.Kind, row.BuildNs, row.DrawNs, row.UpdateNs, row.Bytes, row.Comparisons, row.Note]);
}
