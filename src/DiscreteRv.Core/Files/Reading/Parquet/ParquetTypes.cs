using System.Numerics;
using Parquet.Meta;
using Parquet.Schema;
using Physical = Parquet.Meta.Type;

namespace DiscreteRv;

/// <summary>
/// Chooses how to read a column from its physical and logical types, as parquet-format's LogicalTypes.md gives
/// them.
/// </summary>
/// <remarks>
/// Nearly all are read as they are stored, since the library would round nanoseconds and replace bad bytes.
/// </remarks>
internal static class ParquetTypes
{
    private const int MilliDigits = 3;
    private const int MicroDigits = 6;
    private const int NanoDigits = 9;
    private const int MostDecimals = 1000;

    /// <summary>The kind of a column that cannot be read, for a message, or null.</summary>
    public static string? Unreadable(Field column) => column switch
    {
        ListField or DataField { IsArray: true } => "a list",
        MapField => "a map",
        not DataField => "a struct",
        { SchemaElement.ConvertedType: ConvertedType.INTERVAL } => "an interval",
        { SchemaElement.LogicalType.FLOAT16: not null } => "a 16-bit float",
        { SchemaElement.LogicalType: { GEOMETRY: not null } or { GEOGRAPHY: not null } } => "a geometry",
        _ => null,
    };

    /// <summary>The way of storing a column that cannot be read, for a message, or null.</summary>
    public static string? Unreadable(ColumnMetaData stored) => stored switch
    {
        { Codec: CompressionCodec.LZO } => "LZO",
        { Codec: CompressionCodec.LZ4 } => "Hadoop's LZ4",

        // The library gives wrong values for these, and no error.
        { Type: Physical.BOOLEAN } when !stored.Encodings.Contains(Parquet.Meta.Encoding.PLAIN) => "the run-length encoding of Booleans",
        _ => null,
    };

    /// <summary>The reader of a column, or null if its type is unknown.</summary>
    public static ParquetColumn? ColumnFor(DataField column)
    {
        SchemaElement stored = column.SchemaElement ?? throw new InvalidDataException("A column has no type.");
        return OfTime(column, stored) ?? OfDecimals(column, stored) ?? OfNumbers(column) ?? OfOthers(column, stored);
    }

    private static ParquetColumn? OfTime(DataField column, SchemaElement stored)
    {
        LogicalType? logical = stored.LogicalType;
        ConvertedType? converted = stored.ConvertedType;
        if (logical?.DATE is not null || converted == ConvertedType.DATE)
        {
            return AsStored<int>(column, ParquetText.WriteDate);
        }

        if (logical?.TIMESTAMP is not null || converted is ConvertedType.TIMESTAMP_MILLIS or ConvertedType.TIMESTAMP_MICROS)
        {
            int digits = Digits(logical?.TIMESTAMP?.Unit, converted == ConvertedType.TIMESTAMP_MILLIS);
            bool isUtc = logical?.TIMESTAMP?.IsAdjustedToUTC ?? true;
            return AsStored<long>(column, (units, text) => ParquetText.WriteTimestamp(units, digits, isUtc, text));
        }

        if (logical?.TIME is null && converted is not (ConvertedType.TIME_MILLIS or ConvertedType.TIME_MICROS))
        {
            return null;
        }

        int timeDigits = Digits(logical?.TIME?.Unit, converted == ConvertedType.TIME_MILLIS);
        return stored.Type == Physical.INT32
            ? AsStored<int>(column, (units, text) => ParquetText.WriteTime(units, timeDigits, text))
            : AsStored<long>(column, (units, text) => ParquetText.WriteTime(units, timeDigits, text));
    }

    // A decimal is stored as a whole number, with the place of its point in the schema.
    private static ParquetColumn? OfDecimals(DataField column, SchemaElement stored)
    {
        if (stored.LogicalType?.DECIMAL is null && stored.ConvertedType != ConvertedType.DECIMAL)
        {
            return null;
        }

        int scale = stored.LogicalType?.DECIMAL?.Scale ?? stored.Scale ?? 0;
        return (scale is < 0 or > MostDecimals ? null : stored.Type) switch
        {
            null => null,
            Physical.INT32 => Numbers<int>(column, (digits, text) => ParquetText.WriteDecimal(digits, scale, text)),
            Physical.INT64 => Numbers<long>(column, (digits, text) => ParquetText.WriteDecimal(digits, scale, text)),
            _ => Numbers<ReadOnlyMemory<byte>>(
                column, (digits, text) => ParquetText.WriteDecimal(new BigInteger(digits.Span, isBigEndian: true), scale, text)),
        };
    }

    private static ParquetColumn? OfNumbers(DataField column) => System.Type.GetTypeCode(column.ClrType) switch
    {
        TypeCode.SByte or TypeCode.Byte or TypeCode.Int16 or TypeCode.UInt16 or TypeCode.Int32 =>
            Numbers<int>(column, ParquetText.WriteInteger),
        TypeCode.UInt32 => Numbers<int>(column, (bits, text) => ParquetText.WriteInteger((uint)bits, text)),
        TypeCode.Int64 => Numbers<long>(column, ParquetText.WriteInteger),
        TypeCode.UInt64 => Numbers<long>(column, (bits, text) => ParquetText.WriteInteger((ulong)bits, text)),
        TypeCode.Single => Numbers<float>(column, ParquetText.WriteSingle),
        TypeCode.Double => Numbers<double>(column, ParquetText.WriteDouble),
        _ => null,
    };

    private static ParquetColumn? OfOthers(DataField column, SchemaElement stored) => stored.Type switch
    {
        Physical.BOOLEAN => new ParquetColumn<bool>(column, ParquetText.WriteTruth, isNumeric: false),
        Physical.INT96 when column.ClrType == typeof(DateTime) =>
            new ParquetColumn<DateTime>(column, ParquetText.WriteMoment, isNumeric: false),
        _ when column.ClrType == typeof(Guid) => new ParquetColumn<Guid>(column, ParquetText.WriteUuid, isNumeric: false),
        Physical.BYTE_ARRAY or Physical.FIXED_LEN_BYTE_ARRAY => AsStored<ReadOnlyMemory<byte>>(column, ParquetText.WriteText),
        _ => null,
    };

    private static int Digits(TimeUnit? unit, bool isMillis) => unit switch
    {
        { NANOS: not null } => NanoDigits,
        { MILLIS: not null } => MilliDigits,
        _ => isMillis ? MilliDigits : MicroDigits,
    };

    private static ParquetColumn<T> Numbers<T>(DataField column, ValueWriter<T> write)
        where T : struct => AsStored(column, write, isNumeric: true);

    // The library finds a column by its name and decodes it as the field that it is given, which must belong to a schema.
    private static ParquetColumn<T> AsStored<T>(DataField column, ValueWriter<T> write, bool isNumeric = false)
        where T : struct
    {
        var schema = new ParquetSchema(new DataField(column.Name, typeof(T), column.IsNullable, isArray: false));
        return new ParquetColumn<T>(schema.DataFields[0], write, isNumeric);
    }
}
