using System.Buffers;

namespace DiscreteRv;

/// <summary>Reads values as numbers, with one decimal mark for all the groups of a dataset.</summary>
internal sealed class ValueColumn(IReadOnlyList<Histogram> groups, ValueOptions options, RunContext context)
{
    private static readonly SearchValues<byte> SignsOfOtherNotations = SearchValues.Create("%/$"u8);

    private Evidence? _evidence;
    private bool _hasReportedGuess;

    public ValueOptions Options => options;

    private Evidence Found => _evidence ??= Examine();

    public static bool IsNumber(ReadOnlySpan<byte> text) => IsFinite(NumberText.Read(text));

    /// <inheritdoc cref="DataGroup.Number"/>
    public Amount? Number(Histogram group, int index)
    {
        NumberReadings readings = NumberText.Read(group.Utf8Value(index));
        if (!IsFinite(readings))
        {
            return null;
        }

        DecimalMark mark = options.Decimal ?? Settle();
        return With(readings, mark) ?? throw Refusal.OfInput(
            $"value {Show.Quoted(group.Value(index))} is not a number with a decimal {NameOf(mark)}; "
            + $"write all values one way, and name it with {Setting.Decimal}");
    }

    /// <summary>A value that is written as nothing but a number, or null.</summary>
    /// <remarks>
    /// A label such as 1,10 or 1/2 may as well be a pair or a date, so a comma counts only when the mark is named.
    /// </remarks>
    public Amount? PlainNumber(ReadOnlySpan<byte> text)
    {
        if (options.Decimal is DecimalMark mark && !text.ContainsAny(SignsOfOtherNotations))
        {
            return With(NumberText.Read(text), mark);
        }

        return NumberText.TryPlain(text, out Amount number) ? number : null;
    }

    /// <summary>Reports, once, that the point of a plain number could as well separate thousands.</summary>
    public void ReportDoubtfulPoint(ReadOnlySpan<byte> text)
    {
        if (options.Decimal is not null || !text.Contains((byte)'.'))
        {
            return;
        }

        if (Found is { HasText: false, Doubtful: string doubtful } && !HasComma(doubtful))
        {
            ReportGuess(doubtful);
        }
    }

    public static string NameOf(DecimalMark mark) => mark == DecimalMark.Point ? "point" : "comma";

    private static Amount? With(NumberReadings readings, DecimalMark mark) =>
        mark == DecimalMark.Point ? readings.Point : readings.Comma;

    private static bool IsFinite(NumberReadings readings) =>
        readings.Either is Amount number && double.IsFinite(number.Value);

    private static bool HasComma(string text) => text.Contains(',', StringComparison.Ordinal);

    private DecimalMark Settle()
    {
        if (Found.Doubtful is string doubtful)
        {
            if (HasComma(doubtful))
            {
                NumberReadings readings = NumberText.Read(doubtful);
                throw new DiscreteRvException(
                    ErrorKind.AmbiguousInput,
                    $"value {Show.Quoted(doubtful)} could be {readings.Point} or {readings.Comma}; "
                    + $"add {Setting.Decimal} point or {Setting.Decimal} comma");
            }

            ReportGuess(doubtful);
        }

        return Found.Mark;
    }

    private void ReportGuess(string doubtful)
    {
        if (!_hasReportedGuess)
        {
            string taken = $"value {Show.Quoted(doubtful)} was read as {NumberText.Read(doubtful).Point}";
            context.Report(new Guess("", taken, $"if the point separates thousands, add {Setting.Decimal} comma"));
            _hasReportedGuess = true;
        }
    }

    private Evidence Examine()
    {
        bool fitsPoint = true, fitsComma = true, hasText = false;
        string? ambiguous = null;
        foreach (Histogram group in groups)
        {
            for (int index = 0; index < group.Count; index++)
            {
                NumberReadings readings = NumberText.Read(group.Utf8Value(index));
                if (!IsFinite(readings))
                {
                    hasText = true;
                    continue;
                }

                fitsPoint &= readings.Point.HasValue;
                fitsComma &= readings.Comma.HasValue;
                ambiguous ??= readings.IsAmbiguous ? group.Value(index) : null;
            }
        }

        return new Evidence(
            fitsPoint ? DecimalMark.Point : DecimalMark.Comma, fitsPoint && fitsComma ? ambiguous : null, hasText);
    }

    /// <summary>
    /// What the values show: their mark, a value such as 1.234 if nothing rules out either, and whether any is text.
    /// </summary>
    private sealed record Evidence(DecimalMark Mark, string? Doubtful, bool HasText);
}
