using System.Text;

namespace DiscreteRv;

/// <summary>Reads a file that defines a column on each line. Blank lines and comments after # are passed over.</summary>
internal static class ColumnsFile
{
    private const int MostCharacters = 16 << 20;
    private const int ChunkLength = 1 << 14;

    public static List<ColumnSpec> Read(InputFile file)
    {
        var columns = new List<ColumnSpec>();
        string[] lines = ReadText(file).ReplaceLineEndings("\n").Split('\n');
        for (int index = 0; index < lines.Length; index++)
        {
            if (lines[index].TrimStart() is not ([] or ['#', ..]))
            {
                columns.Add(ColumnSpec.Parse(lines[index], $"{Show.Printable(file.Name)} line {index + 1}"));
            }
        }

        return columns;
    }

    private static string ReadText(InputFile file)
    {
        try
        {
            using var reader = new StreamReader(file.Open(), new UTF8Encoding(false, throwOnInvalidBytes: true));
            var text = new StringBuilder();
            char[] chunk = new char[ChunkLength];
            for (int length = reader.Read(chunk); length > 0; length = reader.Read(chunk))
            {
                if (text.Append(chunk, 0, length).Length > MostCharacters)
                {
                    throw file.Refusal(
                        ErrorKind.LimitExceeded, $"it is longer than 16 MiB, the limit for {Setting.Columns}");
                }
            }

            return text.ToString();
        }
        catch (DecoderFallbackException)
        {
            throw file.Refusal(ErrorKind.InvalidInput, $"it is not UTF-8, which {Setting.Columns} needs; save it so");
        }
        catch (Exception error) when (FileErrors.Covers(error))
        {
            throw FileErrors.Refusal("read", file.Name, file.Path ?? "", error);
        }
    }
}
