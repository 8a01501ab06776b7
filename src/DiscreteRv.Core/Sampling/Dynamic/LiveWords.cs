using System.Text;

namespace DiscreteRv;

/// <summary>
/// The words of a <c>live</c> command. Spaces part them; double quotes hold one together, and a quote inside is
/// doubled.
/// </summary>
internal static class LiveWords
{
    public static List<string> Split(ReadOnlySpan<char> line)
    {
        List<string> words = [];
        while (!(line = line.TrimStart(" \t")).IsEmpty)
        {
            if (line[0] == '"')
            {
                words.Add(TakeQuoted(ref line));
            }
            else
            {
                int length = line.IndexOfAny(' ', '\t') is int space and >= 0 ? space : line.Length;
                words.Add(line[..length].ToString());
                line = line[length..];
            }
        }

        return words;
    }

    /// <summary>A drawn value as it is, unless it would look like a refusal or like a quoted word.</summary>
    public static string Answer(string value) => value is "" or ['"', ..] ? Quote(value) : value;

    public static string Quote(string value) => $"\"{value.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    private static string TakeQuoted(ref ReadOnlySpan<char> line)
    {
        var word = new StringBuilder();
        while (line[1..].IndexOf('"') is int length and >= 0)
        {
            word.Append(line.Slice(1, length));
            line = line[(length + 2)..];
            if (line is [] or [' ' or '\t', ..])
            {
                return word.ToString();
            }

            word.Append(line[0] == '"' ? '"' : throw Malformed("text follows a closing quote; put a space after it, or double a quote that is part of the value"));
        }

        throw Malformed("a double quote is not closed; close it on the same line");
    }

    private static DiscreteRvException Malformed(string message) => new(ErrorKind.InvalidInput, message);
}
