using System.Text;

namespace DiscreteRv.Tool;

/// <summary>The text of <c>--help</c>, from the catalogue.</summary>
internal static class Help
{
    private const int Width = 100;
    private const int Indent = 28;

    public static string Overview()
    {
        var text = new StringBuilder(
            "Draw from weights and discrete laws, resample histograms, and test goodness of fit.\n\nUsage: discreterv COMMAND [FILE...] [options]\n\nCommands:\n");
        foreach (CommandSpec command in CommandCatalog.All)
        {
            Entry(text, command.Name, command.Summary, indent: 14);
        }

        Entry(text, "completion", Completion.Summary, indent: 14);
        text.Append("\nExamples:\n");
        foreach (CommandSpec command in CommandCatalog.All.Where(command => command.Name is "sample" or "resample" or "test"))
        {
            Example(text, command.Examples[0]);
        }

        return text.Append("discreterv COMMAND --help gives the options, and discreterv --version the version.\n")
            .Append("Exit status: 0 for success, 1 when test --check rejects, 2 for bad usage or input.\n").ToString();
    }

    public static string For(CommandSpec command)
    {
        var text = new StringBuilder($"{command.Summary}\n\nUsage: discreterv {command.Name} [FILE...] [options]\n\n");
        string input = command.Name == "live"
            ? "FILE holds the first weights."
            : "FILE is CSV or other delimited text, JSON or .xlsx, and may be gzipped. With - or no FILE, standard input is read.";
        Wrap(text, $"{input} {command.Remarks}", 0, 0);
        text.Append("\nExamples:\n");
        Array.ForEach(command.Examples, example => Example(text, example));
        text.Append("Options:\n");
        foreach (OptionSpec option in command.Options())
        {
            string value = option.Kind == OptionKind.OptionalFile ? $"[{option.Placeholder}]" : option.Placeholder;
            Entry(text, $"{(option.Letter is char letter ? $"-{letter}, " : "")}--{option.Name} {value}", option.Help, Indent);
        }

        return text.ToString();
    }

    private static void Example(StringBuilder text, (string Task, string Command) example) =>
        text.Append("  # ").Append(example.Task).Append("\n  discreterv ").Append(example.Command).Append("\n\n");

    private static void Entry(StringBuilder text, string name, string help, int indent)
    {
        string start = $"  {name.TrimEnd()} ".PadRight(indent - 1);
        Wrap(text.Append(start), help, start.Length, indent);
    }

    private static void Wrap(StringBuilder text, string words, int column, int indent)
    {
        foreach (string word in words.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            bool breaks = column + 1 + word.Length > Width;
            text.Append(breaks ? "\n" + new string(' ', indent) : column > 0 ? " " : "").Append(word);
            column = (breaks ? indent : column + 1) + word.Length;
        }

        text.Append('\n');
    }
}
