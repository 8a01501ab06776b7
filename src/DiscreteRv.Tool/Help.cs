using System.Text;

namespace DiscreteRv.Tool;

/// <summary>The text of <c>--help</c>, from the catalogue.</summary>
internal static class Help
{
    private const int Width = 100;
    private const int CommandIndent = 14;
    private const int OptionIndent = 28;

    private const string Formats =
        "FILE is CSV or other delimited text, JSON, .xlsx or Parquet, or a histogram that a program printed. "
        + "It may be gzipped.";

    private static readonly string[] EverydayCommands = ["sample", "generate", "resample", "test"];

    public static string Overview()
    {
        var text = new StringBuilder();
        text.Append("Sample rows, weights and discrete distributions, generate tables, and resample and test histograms.\n\n");
        text.Append("Usage: discreterv COMMAND [FILE...] [options]\n\nCommands:\n");
        foreach (CommandSpec command in CommandCatalog.All)
        {
            AddEntry(text, command.Name, command.Summary, CommandIndent);
        }

        AddEntry(text, "completion", Completion.Summary, CommandIndent);
        IEnumerable<CommandSpec> everyday = CommandCatalog.All.Where(command => EverydayCommands.Contains(command.Name));
        AddExamples(text, everyday.Select(command => command.Examples[0]));
        text.Append("\ndiscreterv COMMAND --help gives the options, and discreterv --version the version.\n");
        text.Append("Exit status: 0 for success, 1 when test --check rejects, 2 for bad usage or input.\n");
        return text.ToString();
    }

    public static string For(CommandSpec command)
    {
        var text = new StringBuilder($"{command.Summary}\n\nUsage: discreterv {command.Name} [FILE...] [options]\n\n");
        AddWrapped(text, $"{InputOf(command)} {command.Remarks}", column: 0, indent: 0);
        AddExamples(text, command.Examples);
        foreach (IGrouping<string, OptionSpec> group in command.Options().GroupBy(option => option.Heading))
        {
            text.Append('\n').Append(group.Key).Append(":\n");
            foreach (OptionSpec option in group)
            {
                AddEntry(text, Usage(option), option.Help, OptionIndent);
            }
        }

        return text.ToString();
    }

    private static string InputOf(CommandSpec command) => command.StandardInput switch
    {
        StandardInputUse.Commands => "FILE holds the first weights.",
        StandardInputUse.NamedInput => $"{Formats} With -, standard input is read.",
        _ => $"{Formats} With - or no FILE, standard input is read.",
    };

    private static string Usage(OptionSpec option)
    {
        string letter = option.Letter is null ? "" : $"-{option.Letter}, ";
        string value = option.Kind == OptionKind.OptionalFile ? $"[{option.Placeholder}]" : option.Placeholder;
        return $"{letter}--{option.Name} {value}".TrimEnd();
    }

    private static void AddExamples(StringBuilder text, IEnumerable<(string Task, string Command)> examples)
    {
        text.Append("\nExamples:\n");
        text.AppendJoin('\n', examples.Select(example => $"  # {example.Task}\n  discreterv {example.Command}\n"));
    }

    private static void AddEntry(StringBuilder text, string name, string help, int indent)
    {
        string start = $"  {name} ".PadRight(indent - 1);
        text.Append(start);
        AddWrapped(text, help, start.Length, indent);
    }

    private static void AddWrapped(StringBuilder text, string words, int column, int indent)
    {
        foreach (string word in words.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (column + 1 + word.Length > Width)
            {
                text.Append('\n').Append(' ', indent);
                column = indent;
            }
            else if (column > 0)
            {
                text.Append(' ');
                column++;
            }

            text.Append(word);
            column += word.Length;
        }

        text.Append('\n');
    }
}
