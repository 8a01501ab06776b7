using System.Text;

namespace DiscreteRv;

/// <summary>
/// The <c>live</c> protocol: one command a line, and answers whose number of lines the sender knows beforehand.
/// </summary>
/// <remarks>
/// <c>set</c>, <c>add</c> and <c>remove</c> answer nothing. <c>draw N</c> and <c>take N</c> answer N lines, <c>total</c> and
/// <c>count</c> one, and <c>list</c> a CSV header and <c>count</c> rows. Refused, each of these five answers one empty line.
/// </remarks>
internal sealed class LiveSession(LiveSampler sampler, RandomStream random, TextWriter answers, bool escapesFormulas, CancellationToken cancellation)
{
    // Unicode sets this code aside for a program's own use, so no text has it.
    private const string InvalidByte = "\uFDD0";

    private static readonly (string Name, string Usage, bool Answers)[] Commands =
    [
        ("set", "set VALUE WEIGHT", false),
        ("add", "add VALUE DELTA", false),
        ("remove", "remove VALUE", false),
        ("draw", "draw [N]", true),
        ("take", "take [N]", true),
        ("total", "total", true),
        ("count", "count", true),
        ("list", "list", true),
    ];

    /// <summary>UTF-8 that marks the bytes that are not valid, so that their line can be refused.</summary>
    public static Encoding CommandEncoding =>
        Encoding.GetEncoding("utf-8", EncoderFallback.ReplacementFallback, new DecoderReplacementFallback(InvalidByte));

    /// <summary>Obeys commands until they end. Returns whether none was refused.</summary>
    public static bool Run(
        LiveSampler sampler, RandomStream random, TextReader commands, TextWriter answers, bool escapesFormulas, Action<string> refuse, CancellationToken cancellation)
    {
        if (sampler.GetWeights().FirstOrDefault(row => row.Value.AsSpan().ContainsAny('\n', '\r')) is ValueWeight broken)
        {
            throw new DiscreteRvException(
                ErrorKind.InvalidInput,
                $"the value {Show.Quoted(broken.Value)} has a line break, "
                + "and live answers one value a line; rename it");
        }

        var session = new LiveSession(sampler, random, answers, escapesFormulas, cancellation);
        bool allObeyed = true;
        for (long number = 1; commands.ReadLine() is string line; number++)
        {
            cancellation.ThrowIfCancellationRequested();
            allObeyed &= session.TryObey(line.TrimStart('\uFEFF', ' ', '\t'), number, refuse);
        }

        return allObeyed;
    }

    private static Amount Number(string text)
    {
        try
        {
            return SettingValue.Number(Setting.Weight, text);
        }
        catch (DiscreteRvException)
        {
            throw Refusal.OfInput($"{Show.Quoted(text)} is not a plain number; write one such as 1200 or 2.5");
        }
    }

    private static long Times(List<string> words)
    {
        Amount times = words.Count == 1 ? Amount.Of(1) : Number(words[1]);
        return times.IsWhole && times.Whole >= 0
            ? times.Whole
            : throw Refusal.OfInput($"the count must be a whole number, 0 or more, not {Show.Quoted(words[1])}");
    }

    private static DiscreteRvException UnknownCommand(string word) => Refusal.OfInput(
        $"{Show.Quoted(word)} is not a command; "
        + $"use one of {string.Join(", ", Commands.Select(command => command.Name))}");

    private bool TryObey(string line, long number, Action<string> refuse)
    {
        if (line is "" or ['#', ..])
        {
            return true;
        }

        int space = line.AsSpan().IndexOfAny(' ', '\t');
        string first = space >= 0 ? line[..space] : line;
        (string? name, string usage, bool isAnswered) =
            Array.Find(Commands, command => command.Name.Equals(first, StringComparison.OrdinalIgnoreCase));
        bool isObeyed = true;
        try
        {
            if (line.Contains(InvalidByte, StringComparison.Ordinal))
            {
                throw Refusal.OfInput("the bytes are not valid UTF-8; send the commands as UTF-8");
            }

            Obey(name ?? throw UnknownCommand(first), usage, LiveWords.Split(line));
        }
        catch (DiscreteRvException error)
        {
            isObeyed = false;
            refuse($"line {number}: {error.MarkedMessage}");
        }

        if (isAnswered)
        {
            answers.Write(isObeyed ? "" : "\n");
            answers.Flush();
        }

        return isObeyed;
    }

    private void Obey(string name, string usage, List<string> words)
    {
        switch (name, words.Count - 1)
        {
            case ("set", 2):
                sampler.Set(words[1], Number(words[2]).Value);
                break;
            case ("add", 2):
                sampler.Add(words[1], Number(words[2]).Value);
                break;
            case ("remove", 1):
                sampler.Remove(words[1]);
                break;
            case ("draw", 0 or 1):
                Repeat(Times(words), sampler.Draw);
                break;
            case ("take", 0 or 1):
                sampler.CheckTake(Times(words));
                Repeat(Times(words), sampler.Take);
                break;
            case ("total", 0):
                Answer(Show.Number(sampler.Total));
                break;
            case ("count", 0):
                Answer(Show.Number(sampler.Count));
                break;
            case ("list", 0):
                List();
                break;
            default:
                bool takesValue = usage.Contains("VALUE", StringComparison.Ordinal);
                string hint = takesValue ? ", and a value with spaces goes in double quotes" : "";
                throw Refusal.OfInput($"the form is {usage}{hint}");
        }
    }

    private void Repeat(long times, Func<RandomStream, string> draw)
    {
        for (long done = 0; done < times; done++)
        {
            cancellation.ThrowIfCancellationRequested();
            Answer(LiveWords.Answer(draw(random)));
        }
    }

    private void List()
    {
        Answer("value,weight");
        foreach ((string value, double weight) in sampler.GetWeights())
        {
            Answer($"{CsvField(value)},{Show.Number(weight)}");
        }
    }

    private string CsvField(string value)
    {
        string text = escapesFormulas && FormulaEscape.IsNeeded(Encoding.UTF8.GetBytes(value)) ? "'" + value : value;
        return text is "" or [' ', ..] or [.., ' '] || text.AsSpan().ContainsAny(',', '"') ? LiveWords.Quote(text) : text;
    }

    private void Answer(string line)
    {
        answers.Write(line);
        answers.Write('\n');
    }
}
