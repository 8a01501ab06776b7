namespace DiscreteRv;

/// <summary>The result of <c>compare</c>: a row for each method, which is timed when the row is asked for.</summary>
internal sealed class CompareResult(IEnumerable<MethodTiming> timings) : JobResult
{
    public IEnumerable<MethodTiming> Timings => timings;

    public override void Write(Output output) => output.Table(
        timings,
        ["method", "kind", "build_ns", "draw_ns", "update_ns", "bytes", "comparisons", "note"],
        row => [row.Method, row.Kind, row.BuildNs, row.DrawNs, row.UpdateNs, row.Bytes, row.Comparisons, row.Note]);
}
