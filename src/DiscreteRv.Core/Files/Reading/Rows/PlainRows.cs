using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Text;

namespace DiscreteRv;

/// <summary>
/// Tells at a glance whether a row is ordinary data, as nearly every row is. Immutable, so any thread may ask.
/// </summary>
internal sealed record PlainRows
{
    private const long LeastRoundedWhole = 1L << 53;

    private readonly int _mostFields;

    // With no weights, only its first name tells a repeated header from data.
    private readonly byte[]? _firstName;

    public PlainRows(Columns columns)
    {
        bool mayHaveFooter = columns.Origin.MayHaveFooter;
        _mostFields = mayHaveFooter ? columns.Width : int.MaxValue;
        FirstColumn = columns.Margin;
        LabelColumn = mayHaveFooter ? Math.Min(columns.Margin + 1, columns.Width - 1) : 0;
        WeightColumn = columns.Weight;
        if (mayHaveFooter && LabelColumn > FirstColumn && columns.Names is not null)
        {
            _firstName = Encoding.UTF8.GetBytes(columns.Names[FirstColumn]);
        }
    }

    /// <summary>The first column that is not blank throughout.</summary>
    public int FirstColumn { get; }

    /// <summary>The column in which data has something and a footer has nothing. It matters only with no weights.</summary>
    public int LabelColumn { get; }

    /// <summary>The column of weights, or -1.</summary>
    public int WeightColumn { get; }

    /// <summary>The decimal mark of the weights, or null while only whole ones have been seen.</summary>
    public DecimalMark? Mark { get; init; }

    /// <summary>A weight of this much may be a total of the rows before it.</summary>
    public double Ceiling { get; init; }

    /// <summary>Whether a row needs no closer look, and if so, its weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Accepts(Row row, out Amount weight)
    {
        // A row's field is valid only until the next is asked for.
        if (WeightColumn >= 0)
        {
            return TryWeight(row[WeightColumn], out weight) && HasUsualShape(row);
        }

        weight = Amount.Of(1);
        return HasUsualShape(row) && !TotalWords.Open(row[FirstColumn]);
    }

    /// <summary>
    /// The same for a table with weights, from the field at <see cref="FirstColumn"/> and the weight.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool AcceptsWeighted(int fieldCount, ReadOnlySpan<byte> first, double weight) =>
        weight < Ceiling && fieldCount <= _mostFields && !Decorations.IsCredit(first);

    /// <summary>
    /// The same for a table with none, from the fields at <see cref="FirstColumn"/> and <see cref="LabelColumn"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool AcceptsUnweighted(int fieldCount, ReadOnlySpan<byte> first, ReadOnlySpan<byte> label) =>
        fieldCount <= _mostFields && !MayBeAside(label) && !MayStartHeader(first) && !TotalWords.Open(first);

    /// <summary>Reads weights. One that is not plain, or is a whole number that a double may round, gives NaN.</summary>
    /// <param name="bytes">The bytes of the fields, and eight more.</param>
    /// <param name="fields">The fields.</param>
    /// <param name="weights">Takes a weight for each.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ReadWeights(ReadOnlySpan<byte> bytes, ReadOnlySpan<TextPlace> fields, Span<double> weights)
    {
        byte mark = PlainDecimal.ByteOf(Mark);
        for (int i = 0; i < fields.Length; i++)
        {
            TextPlace field = fields[i];
            weights[i] = field.Length is > 0 and <= sizeof(ulong)
                ? PlainDecimal.ReadWord(BinaryPrimitives.ReadUInt64LittleEndian(bytes[field.Start..]), field.Length, mark)
                : OtherWeight(field.In(bytes));
        }
    }

    /// <summary>Whether a row has no sign of being a remark, a footer or too long.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasUsualShape(Row row)
    {
        if (row.FieldCount > _mostFields)
        {
            return false;
        }

        return WeightColumn >= 0
            ? !Decorations.IsCredit(row[FirstColumn])
            : !MayBeAside(row[LabelColumn]) && !MayStartHeader(row[FirstColumn]);
    }

    // Whether a field is blank, starts like a fence or a rule, or ends like "(3 rows)".
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool MayBeAside(ReadOnlySpan<byte> field)
    {
        if (field.IsEmpty)
        {
            return true;
        }

        return (char)field[0] switch
        {
            <= ' ' or '`' => true,
            '-' or ':' or '=' => field.Length > 1 && (char)field[1] is '-' or '=',
            '(' => field.EndsWith("s)"u8) || field.EndsWith("w)"u8),
            _ => false,
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MayStartHeader(ReadOnlySpan<byte> first) =>
        _firstName is not null && (first.SequenceEqual(_firstName) || first.StartsWith("\ufeff"u8));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double OtherWeight(ReadOnlySpan<byte> field) =>
        TryWeight(field, out Amount weight) && weight.Whole < LeastRoundedWhole ? weight.Value : double.NaN;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryWeight(ReadOnlySpan<byte> field, out Amount weight)
    {
        if (Mark is DecimalMark mark)
        {
            return PlainDecimal.TryRead(field, mark, out weight) && weight.Value < Ceiling;
        }

        bool isWhole = NumberText.TryDigits(field, out long count);
        weight = Amount.Of(count);
        return isWhole && count < Ceiling;
    }
}
