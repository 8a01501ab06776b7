using System.Globalization;

namespace DiscreteRv;

/// <summary>What the first rows show of one column. Its cells are got only when they are asked about.</summary>
/// <param name="index">The column's index.</param>
/// <param name="header">Its header, which may be empty.</param>
/// <param name="sample">The first rows of data.</param>
internal sealed class ColumnProfile(int index, string header, IReadOnlyList<Row> sample)
{
    // Two rows count up too often by chance.
    private const int FewestCountingRows = 3;
    private const int FewestSerialRows = 20;
    private const int FewestStepsFromZero = 10;

    private string[]? _cells;
    private string[]? _numbers;
    private double[]? _amounts;
    private double? _sum;

    public int Index => index;

    public string Header => header;

    /// <inheritdoc cref="Vocabulary.WeightRank"/>
    public int WeightRank => Vocabulary.WeightRank(header);

    /// <summary>The cells that are not missing.</summary>
    public string[] Cells =>
        _cells ??= [.. sample.Select(row => row.Text(index)).Where(cell => !Vocabulary.IsFailedNumber(cell))];

    public bool IsEmpty => sample.Count > 0 && WeightRank < 0 && sample.All(row => row.IsBlank(index));

    /// <summary>Whether at least half of the cells are numbers.</summary>
    public bool IsNumeric => Cells.Length > 0 && 2 * Numbers.Length >= Cells.Length;

    public bool HasNumbers => Numbers.Length > 0;

    public bool HasWords => Numbers.Length < Cells.Length;

    public bool HasOnlyWholeNumbers => Numbers.All(number => number.Trim().All(char.IsAsciiDigit));

    public bool HasRepeats => Cells.Distinct().Count() < Cells.Length;

    /// <summary>The number in each row, whichever decimal mark it has, or 0.</summary>
    public double[] Amounts => _amounts ??= [.. sample
        .Select(row => NumberText.Read(row[index]))
        .Select(number => number.Either.GetValueOrDefault().Value)];

    public double Sum => _sum ??= Amounts.Sum();

    public bool HasFractions => !Amounts.All(double.IsInteger);

    /// <summary>Whether the numbers make a whole, of 1 or of 100.</summary>
    public bool AreShares => TotalLedger.IsNear(Sum, 1) || TotalLedger.IsNear(Sum, 100);

    public bool HasEvenSteps =>
        Amounts.Zip(Amounts.Skip(1), (number, next) => (float)(next - number)).Distinct().Count() == 1;

    public bool Rises => Steps().All(step => step > 0);

    /// <summary>Whether the header says that the column holds weights, or counts something.</summary>
    public bool IsNamedAsTally => WeightRank >= 0 || Vocabulary.SuggestsTally(header);

    public bool IsIdentifier => IsNamedAsIdentifier || (!IsNamedAsTally && CountsUp);

    /// <summary>Whether its numbers say which row this is, and not how much: an identifier, a code or a year.</summary>
    public bool IsKey =>
        IsIdentifier || Vocabulary.Words(header).Contains("code") || (!IsNamedAsTally && Cells.All(Vocabulary.IsYear));

    public bool IsNamedAsIdentifier => Vocabulary.IsIdentifierName(header);

    /// <summary>Whether its header says that it holds identifiers, codes or years.</summary>
    public bool IsNamedAsKey => IsNamedAsIdentifier
        || Vocabulary.Words(header) is [.., "code" or "fips" or "zip" or "postcode"]
        || (Vocabulary.Words(header) is ["year"] && Cells.All(Vocabulary.IsYear));

    /// <summary>Whether the cells are the rows' own numbers, from 0 or from 1.</summary>
    public bool NumbersRows
    {
        get
        {
            int first = sample.Count > 0 && sample[0].Text(index) == "0" ? 0 : 1;
            return Enumerable.Range(0, sample.Count).All(row => sample[row].Text(index) == Show.Number(first + row));
        }
    }

    public bool CountsUp => RisesEvenly && Steps().First() == 1;

    /// <summary>Whether its name or its even steps suggest serial numbers, such as those of invoices.</summary>
    public bool MayBeSerial =>
        IsNumeric && !IsNamedAsTally && (Vocabulary.IsSerialName(header) || (HasOnlyWholeNumbers && IsLongEvenRun));

    // Weights such as 10, 20, 30 rise evenly too, but there are few of them, or they start a step or two from 0.
    private bool IsLongEvenRun =>
        Numbers.Length >= FewestSerialRows && RisesEvenly && ValueOf(Numbers[0]) > FewestStepsFromZero * Steps().First();

    private bool RisesEvenly =>
        Numbers.Length >= FewestCountingRows && IsNumeric && Rises && Steps().Distinct().Count() == 1;

    private string[] Numbers => _numbers ??= Array.FindAll(Cells, NumberText.IsNumber);

    public static ColumnProfile[] Of(Columns columns, IEnumerable<int> indexes, IReadOnlyList<Row> sample) =>
        [.. indexes.Select(column => new ColumnProfile(column, columns.Header(column), sample))];

    private static double ValueOf(string number) =>
        double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : double.NaN;

    private IEnumerable<double> Steps() => Numbers.Zip(Numbers.Skip(1), (number, next) => ValueOf(next) - ValueOf(number));
}
