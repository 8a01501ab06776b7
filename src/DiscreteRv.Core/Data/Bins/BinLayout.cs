namespace DiscreteRv;

/// <summary>
/// Turns all the labels of a histogram into bins, deciding once for all of them what no single label can tell.
/// </summary>
internal static class BinLayout
{
    private static readonly string[] Magnitudes = ["k", "m", "b", "bn", "thousand", "million", "billion"];

    public static Bin[] Read(Tally tally, ValueOptions options)
    {
        string[] labels = [.. Enumerable.Range(0, tally.Histogram.Count).Select(tally.Histogram.Value)];
        RangeLabel[] written = tally.Edges?.ToArray() ?? [.. OpenEnds.Read(labels).Zip(labels, Required)];
        CheckUnits(labels, written);
        Interval[] intervals = SettleDecimalMark(labels, written, options.Decimal);
        if (Conflict(intervals) is string conflict)
        {
            throw Fault(conflict);
        }

        // Among groups, an end may be open in another one. The first edge of an input that has edges is the reader's to use.
        if (tally.Key.IsNone && tally.Edges is null && !options.Bins.AreEndsShared)
        {
            RefuseUnused(Setting.Min, options.Bins.Min, intervals.Any(bin => bin.IsOpenBelow), labels);
            RefuseUnused(Setting.Max, options.Bins.Max, intervals.Any(bin => bin.IsOpenAbove), labels);
        }

        bool isWhole = !written.Any(range => range.IsContinuous) && AreBands(intervals);
        return Array.ConvertAll(intervals, interval => Close(interval, isWhole, options.Bins));
    }

    private static RangeLabel Required(RangeLabel? range, string label) => range
        ?? throw Fault($"bin {Show.Quoted(label)} is not a range; write it like 0-4, [0,10), 85+ or <5, or leave the row out");

    private static void RefuseUnused(Setting setting, Amount? end, bool isOpen, string[] labels)
    {
        if (end is not null && !isOpen)
        {
            string remedy = OpenEnds.WithLoneWord(labels) is string label
                ? $"the word in {Show.Quoted(label)} is not known to open a bin; write it like 85+ or <5"
                : "no bin is open on that side; leave it out";
            throw Refusal.OfOption($"{setting} closes an open end, and {remedy}");
        }
    }

    private static DiscreteRvException Fault(string message) => new(ErrorKind.InvalidInput, message);

    // A unit may be left off some labels, as in 0-4 beside 85 years and over, unless it multiplies the number.
    private static void CheckUnits(string[] labels, RangeLabel[] written)
    {
        int first = Array.FindIndex(written, range => UnitOf(range).Length > 0);
        string unit = first < 0 ? "" : UnitOf(written[first]);
        int other = Array.FindIndex(written, range => Differs(range.Lower.Unit) || Differs(range.Upper.Unit) || LacksMagnitude(range));
        if (other >= 0)
        {
            string bins = other == first ? "bin" : $"bins {Show.Quoted(labels[first])} and";
            throw Fault($"{bins} {Show.Quoted(labels[other])}: the units differ; write every bin in one unit");
        }

        bool Differs(string given) => given.Length > 0 && given != unit;
        bool LacksMagnitude(RangeLabel range) => UnitOf(range).Length == 0 && Magnitudes.Contains(unit) && !IsZero(range);
        static string UnitOf(RangeLabel range) => range.Upper.Unit.Length > 0 ? range.Upper.Unit : range.Lower.Unit;
        static bool IsZero(RangeLabel range) => range.Lower.Number.Point?.Value == 0 && range.Upper.Number.Point?.Value == 0;
    }

    private static Interval[] SettleDecimalMark(string[] labels, RangeLabel[] written, DecimalMark? named)
    {
        int unlikePoint = Array.FindIndex(written, range => range.Lower.Number.Point is null || range.Upper.Number.Point is null);
        int unlikeComma = Array.FindIndex(written, range => range.Lower.Number.Comma is null || range.Upper.Number.Comma is null);
        if (named is DecimalMark given)
        {
            int unlike = given == DecimalMark.Point ? unlikePoint : unlikeComma;
            return unlike < 0
                ? With(isPoint: given == DecimalMark.Point)
                : throw Fault($"bin {Show.Quoted(labels[unlike])} cannot be read with {Setting.Decimal} {ValueColumn.NameOf(given)}");
        }

        if (unlikePoint >= 0 && unlikeComma >= 0)
        {
            throw Fault(
                $"bin {Show.Quoted(labels[unlikeComma])} has a decimal point and "
                + $"bin {Show.Quoted(labels[unlikePoint])} "
                + "a decimal comma; use one of them throughout");
        }

        int doubtful = Array.FindIndex(written, range => range.Lower.Number.IsAmbiguous || range.Upper.Number.IsAmbiguous);
        if (unlikePoint >= 0 || unlikeComma >= 0 || doubtful < 0)
        {
            return With(isPoint: unlikePoint < 0);
        }

        // A reading is wrong if it makes the bins overlap, or takes $5,000 for five dollars.
        bool commaFails = Conflict(With(isPoint: false)) is not null;
        if (commaFails || Conflict(With(isPoint: true)) is not null)
        {
            return With(isPoint: commaFails);
        }

        return IsMoneyInThousands(labels[doubtful])
            ? With(isPoint: labels[doubtful].Contains(',', StringComparison.Ordinal))
            : throw new DiscreteRvException(
                ErrorKind.AmbiguousInput,
                $"bin {Show.Quoted(labels[doubtful])} could have decimals or thousands; "
                + $"add {Setting.Decimal} point or {Setting.Decimal} comma");

        Interval[] With(bool isPoint) =>
        [
            .. written.Select((range, i) => new Interval(
                labels[i], Pick(range.Lower, isPoint), Pick(range.Upper, isPoint), range.Lower.IsIncluded, range.Upper.IsIncluded)),
        ];

        static Amount Pick(RangeEnd end, bool isPoint) => (isPoint ? end.Number.Point : end.Number.Comma).GetValueOrDefault();
    }

    // Fuel is priced to three decimals, so a currency sign alone does not settle it.
    private static bool IsMoneyInThousands(string label) =>
        (label.Any(RangeLabel.IsCurrency) && label.Contains("000", StringComparison.Ordinal))
            || (label.AsSpan().ContainsAny('$', '£') && label.Contains(',', StringComparison.Ordinal));

    private static string? Conflict(Interval[] intervals)
    {
        if (Array.Find(intervals, bin => bin.IsEmpty) is Interval empty)
        {
            return $"bin {Show.Quoted(empty.Label)} is empty; its lower end must come first, and be below its upper end";
        }

        foreach ((Interval before, Interval after) in Neighbours(intervals))
        {
            if (before.Upper.Value > after.Lower.Value)
            {
                return $"bins {Show.Quoted(before.Label)} and {Show.Quoted(after.Label)} overlap; "
                    + "leave out subtotals, so that each value has one bin";
            }
        }

        return null;
    }

    // Bands hold whole numbers. A half-open range such as [0,10), or an edge that two bins both claim, means a
    // continuous scale.
    private static bool AreBands(Interval[] intervals) =>
        intervals.All(bin => bin.HasWholeEnds && (bin.IsOpen || (bin.HasLower && bin.HasUpper)))
        && intervals.Any(bin => !bin.IsOpen)
        && !Neighbours(intervals).Any(pair => pair.Before.Upper == pair.After.Lower && pair.Before.HasUpper && pair.After.HasLower);

    private static IEnumerable<(Interval Before, Interval After)> Neighbours(Interval[] intervals)
    {
        Interval[] sorted = [.. intervals.OrderBy(bin => bin.Lower.Value).ThenBy(bin => bin.Upper.Value)];
        return sorted.Zip(sorted.Skip(1));
    }

    private static Bin Close(Interval interval, bool isWhole, BinOptions options)
    {
        Amount lower = interval.Lower, upper = interval.Upper;
        if (interval.IsOpenBelow)
        {
            lower = GivenEnd(Setting.Min, options.Min, isWhole) ?? lower;
        }
        else if (isWhole && !interval.HasLower)
        {
            lower = Amount.Of(lower.Whole + 1);
        }

        if (interval.IsOpenAbove)
        {
            upper = GivenEnd(Setting.Max, options.Max, isWhole) ?? upper;
        }
        else if (isWhole && !interval.HasUpper)
        {
            upper = Amount.Of(upper.Whole - 1);
        }

        var bin = new Bin(lower, upper, isWhole);
        if (interval.IsOpen && !(bin.Width > 0))
        {
            string end = interval.IsOpenAbove ? $"{Setting.Max} {upper}" : $"{Setting.Min} {lower}";
            throw Refusal.OfOption($"{end} leaves nothing in bin {Show.Quoted(interval.Label)}; move it further out");
        }

        return bin.IsOpen || double.IsFinite(bin.Width)
            ? bin
            : throw new DiscreteRvException(
                ErrorKind.LimitExceeded, $"bin {Show.Quoted(interval.Label)} is wider than 1.8e308, which is the limit");
    }

    private static Amount? GivenEnd(Setting setting, Amount? given, bool isWhole) =>
        given is Amount end && isWhole
            ? Amount.Of(SettingValue.Whole(setting, end, -Limits.LawSize, Limits.LawSize))
            : given;

    private sealed record Interval(string Label, Amount Lower, Amount Upper, bool HasLower, bool HasUpper)
    {
        public bool IsOpenBelow => double.IsInfinity(Lower.Value);

        public bool IsOpenAbove => double.IsInfinity(Upper.Value);

        public bool IsOpen => IsOpenBelow || IsOpenAbove;

        public bool IsEmpty => Lower == Upper ? !(HasLower && HasUpper) || IsOpen
            : Lower.IsWhole && Upper.IsWhole ? Lower.Whole > Upper.Whole
            : Lower.Value > Upper.Value;

        public bool HasWholeEnds => (IsOpenBelow || IsWhole(Lower)) && (IsOpenAbove || IsWhole(Upper));

        private static bool IsWhole(Amount end) => end.IsWhole && Math.Abs(end.Value) <= Limits.LawSize;
    }
}
