namespace DiscreteRv;

/// <summary><c>compare</c>: every method, timed on the user's weights.</summary>
internal sealed class CompareJob : Job
{
    public CompareJob(Arguments arguments, RunContext context)
        : base(arguments, context) => Comparison.Check(arguments);

    public IEnumerable<MethodTiming> Timings() => Comparison.Run(Histogram.Weights.ToArray(), Arguments, Context);

    public override void Write(Output output) => output.Table(
        Timings(),
        ["method", "kind", "build_ns", "draw_ns", "update_ns", "bytes", "comparisons", "note"],
        row => [row.Method, row.Kind, row.BuildNs, row.DrawNs, row.UpdateNs, row.Bytes, row.Comparisons, row.Note]);
}
