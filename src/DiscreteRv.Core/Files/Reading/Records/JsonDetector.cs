using System.Text.Json;

namespace DiscreteRv;

/// <summary>How a text holds JSON.</summary>
internal enum JsonLayout
{
    /// <summary>It is not JSON.</summary>
    None,

    /// <summary>One array or object.</summary>
    Document,

    /// <summary>A record on each line.</summary>
    Lines,

    /// <summary>Lines such as [0,10], which may be records, or may be ranges.</summary>
    RisingPairs,
}

/// <summary>Tells JSON from other text by its first bytes. Bins such as [0,10) are not JSON.</summary>
internal static class JsonDetector
{
    public static JsonLayout Detect(ReadOnlySpan<byte> head, InputFile file)
    {
        bool isNamedLines = file.HasExtension(".jsonl", ".ndjson");
        bool isNamed = isNamedLines || file.HasExtension(".json");
        if (!isNamed && head.TrimStart(JsonValues.Spaces) is not [(byte)'[' or (byte)'{' or (byte)'/', ..])
        {
            return JsonLayout.None;
        }

        using var standard = new StandardJsonStream(new MemoryStream(head.ToArray()));
        ReadOnlySpan<byte> text = standard.Peek().Span.TrimStart(JsonValues.Spaces);
        JsonLayout layout = OfText(text, out bool hasSeveralValues);
        if (!isNamed)
        {
            return layout;
        }

        bool isOneArray = layout == JsonLayout.Document && text[0] == '[';
        return hasSeveralValues || (isNamedLines && !isOneArray) ? JsonLayout.Lines : JsonLayout.Document;
    }

    private static JsonLayout OfText(ReadOnlySpan<byte> text, out bool hasSeveralValues)
    {
        hasSeveralValues = false;
        if (text is not [(byte)'[' or (byte)'{', ..])
        {
            return JsonLayout.None;
        }

        if (LengthOfValue(text) is not int length)
        {
            // Its first bytes are those of JSON, and the reader will say what is wrong with the rest.
            bool startsWell = text[1..].TrimStart(JsonValues.Spaces) is [(byte)'"' or (byte)'{' or (byte)'[', ..];
            return startsWell ? JsonLayout.Document : JsonLayout.None;
        }

        ReadOnlySpan<byte> rest = text[length..].TrimStart(JsonValues.Spaces);
        hasSeveralValues = !rest.IsEmpty;
        if (rest.IsEmpty)
        {
            return JsonLayout.Document;
        }

        if (rest[0] != text[0])
        {
            return JsonLayout.None;
        }

        return text[0] == '{' ? JsonLayout.Lines : OfArrays(text);
    }

    private static JsonLayout OfArrays(ReadOnlySpan<byte> text)
    {
        bool areRisingPairs = true;
        while (!text.IsEmpty)
        {
            if (text[0] != '[' || LengthOfValue(text) is not int length)
            {
                return areRisingPairs ? JsonLayout.None : JsonLayout.Lines;
            }

            // The last line may have been cut by the end of the first bytes.
            areRisingPairs &= text[length - 1] != ']' || IsRisingPair(text[1..(length - 1)]);
            ReadOnlySpan<byte> after = text[length..].TrimStart(" \t"u8);
            if (after is not ([] or [(byte)'\r' or (byte)'\n', ..]))
            {
                return JsonLayout.None;
            }

            text = after.TrimStart(JsonValues.Spaces);
        }

        return areRisingPairs ? JsonLayout.RisingPairs : JsonLayout.Lines;
    }

    private static bool IsRisingPair(ReadOnlySpan<byte> items)
    {
        int comma = items.IndexOf((byte)',');
        return comma > 0
            && NumberText.TryPlain(items[..comma].Trim(JsonValues.Spaces), out Amount first)
            && NumberText.TryPlain(items[(comma + 1)..].Trim(JsonValues.Spaces), out Amount second)
            && first.Value <= second.Value;
    }

    // All of the text if the value goes on beyond it, and null if it is malformed.
    private static int? LengthOfValue(ReadOnlySpan<byte> text)
    {
        try
        {
            var reader = new Utf8JsonReader(text, isFinalBlock: false, new JsonReaderState(JsonValues.Options));
            return reader.Read() && reader.TrySkip() ? (int)reader.BytesConsumed : text.Length;
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
