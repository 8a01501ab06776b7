namespace DiscreteRv;

/// <summary>The result of <c>compare</c>: a row for each method, which is timed when the row is asked for.</summary>
internal sealed class CompareResult(IEnumerable<MethodTiming> timings) : JobResult
{
    public IEnumerable<MethodTiming> Timings => timings;

    public override void Write(Output output) => output.Table(
        timings,
        ["method", "kind", "build_ns", "draw_ns", "update_ns", "bytes", "comparisons", "note"],
        Cells);

    private static object?[] Cells(MethodTiming row) =>
    [
        row.Method,
        row.Kind,
        AsFigure(row.BuildNs),
        AsFigure(row.DrawNs),
        AsFigure(row.UpdateNs),
        row.Bytes,
        AsFigure(row.Comparisons),
        row.Note,
    ];

    private static Figure? AsFigure(double? value) => value is double number ? new Figure(number) : null;
}
