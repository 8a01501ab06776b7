using System.Text;

namespace DiscreteRv;

/// <summary>One line of Prometheus or OpenMetrics text: <c>name{label="value"} 12 timestamp # exemplar</c>.</summary>
internal sealed record PrometheusSample(string Name, List<(string Name, string Value)> Labels, string Value, string? Timestamp)
{
    /// <summary>Null if the line is not a sample.</summary>
    public static PrometheusSample? Parse(ReadOnlySpan<char> line)
    {
        string name = TakeName(ref line);
        var labels = new List<(string, string)>();
        bool isParted = line.Length > 0 && char.IsWhiteSpace(line[0]);
        if (Take(ref line, '{'))
        {
            if (!TakeLabels(ref line, ref name, labels))
            {
                return null;
            }
        }
        else if (!isParted)
        {
            return null;
        }

        int exemplar = line.IndexOf('#');
        string rest = (exemplar < 0 ? line : line[..exemplar]).ToString();
        string[] words = rest.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
        bool isSample = name.Length > 0 && words.Length is 1 or 2;
        return isSample ? new PrometheusSample(name, labels, words[0], words.ElementAtOrDefault(1)) : null;
    }

    // A name outside the old alphabet is quoted, and that of the metric then stands among the labels, with no value.
    private static bool TakeLabels(ref ReadOnlySpan<char> line, ref string metric, List<(string, string)> labels)
    {
        while (!Take(ref line, '}'))
        {
            string name = TakeQuoted(ref line) ?? TakeName(ref line);
            if (name.Length == 0)
            {
                return false;
            }

            bool hasValue = Take(ref line, '=');
            string? value = hasValue ? TakeQuoted(ref line) : name;
            if (value is null || (!hasValue && metric.Length > 0))
            {
                return false;
            }

            if (hasValue && name != "__name__")
            {
                labels.Add((name, value));
            }
            else
            {
                metric = value;
            }

            if (!Take(ref line, ',') && line is not ['}', ..])
            {
                return false;
            }
        }

        return true;
    }

    // Passes over spaces, and over a character if it is next.
    private static bool Take(ref ReadOnlySpan<char> line, char wanted)
    {
        line = line.TrimStart();
        bool isNext = line.Length > 0 && line[0] == wanted;
        line = isNext ? line[1..] : line;
        return isNext;
    }

    private static string TakeName(ref ReadOnlySpan<char> line)
    {
        int length = 0;
        while (length < line.Length && (char.IsAsciiLetterOrDigit(line[length]) || line[length] is '_' or ':' or '.'))
        {
            length++;
        }

        string name = line[..length].ToString();
        line = line[length..];
        return name;
    }

    // The escapes are \\, \" and \n. A backslash before anything else stands for itself.
    private static string? TakeQuoted(ref ReadOnlySpan<char> line)
    {
        if (!Take(ref line, '"'))
        {
            return null;
        }

        var text = new StringBuilder();
        for (int at = 0; at < line.Length; at++)
        {
            if (line[at] == '"')
            {
                line = line[(at + 1)..];
                return text.ToString();
            }

            bool isEscape = line[at..] is ['\\', '\\' or '"' or 'n', ..];
            at += isEscape ? 1 : 0;
            text.Append(isEscape && line[at] == 'n' ? '\n' : line[at]);
        }

        line = [];
        return null;
    }
}
