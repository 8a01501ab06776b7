namespace DiscreteRv;

/// <summary>Reads the values of a histogram as numbers, all with the same decimal mark.</summary>
internal static class ValueNumbers
{
    public static bool IsNumber(Histogram histogram, int index) =>
        NumberText.Read(histogram.Utf8Value(index)) is var readings && double.IsFinite((readings.Point ?? readings.Comma)?.Value ?? double.NaN);

    /// <summary>The values at some indexes, each of which <see cref="IsNumber"/>. <see cref="Setting.Decimal"/> settles any doubt.</summary>
    public static Amount[] Read(Histogram histogram, int[] indexes, Arguments arguments, RunContext context)
    {
        NumberReadings[] readings = Array.ConvertAll(indexes, index => NumberText.Read(histogram.Utf8Value(index)));
        bool isPoint = arguments.Has(Setting.Decimal) ? arguments.Choice(Setting.Decimal, ["point", "comma"]) == "point" : UsesPoint();
        return
        [
            .. readings.Select((reading, i) => (isPoint ? reading.Point : reading.Comma) ?? throw new DiscreteRvException(
                ErrorKind.InvalidInput,
                    $"value {Quoted(i)} is not a number with a decimal {(isPoint ? "point" : "comma")}; write all values one way, and name it with {Setting.Decimal}")),
        ];

        bool UsesPoint()
        {
            bool fitsPoint = readings.All(reading => reading.Point.HasValue);
            int doubtful = fitsPoint && readings.All(reading => reading.Comma.HasValue) ? Array.FindIndex(readings, reading => reading.IsAmbiguous) : -1;
            if (doubtful >= 0 && histogram.Utf8Value(indexes[doubtful]).Contains((byte)','))
            {
                throw new DiscreteRvException(
                    ErrorKind.AmbiguousInput,
                        $"value {Quoted(doubtful)} could be {readings[doubtful].Point} or {readings[doubtful].Comma}; add {Setting.Decimal} point or {Setting.Decimal} comma");
            }

            if (doubtful >= 0)
            {
                context.Note($"value {Quoted(doubtful)} was read as {readings[doubtful].Point}; if the point separates thousands, add {Setting.Decimal} comma");
            }

            return fitsPoint;
        }

        string Quoted(int i) => Show.Quoted(histogram.Value(indexes[i]));
    }
}
