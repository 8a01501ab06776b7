namespace DiscreteRv.Tool;

/// <summary><c>completion</c>: the scripts for bash and zsh, and the candidates that they ask for.</summary>
/// <remarks>The scripts only ever handle candidates as lines of text, so a column's name cannot run as a command.</remarks>
internal static class Completion
{
    public const string Summary = "Print the completion script for bash or zsh.";

    private const string Usage = """
        Print the completion script for bash or zsh.

        Usage: discreterv completion bash|zsh

        Examples:
          # Complete commands, options, distributions and column names, in ~/.bashrc
          eval "$(discreterv completion bash)"

        """;

    private const string Bash = """
        _discreterv() {
          local candidate typed=("${COMP_WORDS[@]:1:COMP_CWORD}")
          COMPREPLY=()
          while IFS= read -r candidate; do
            printf -v candidate %q "$candidate"
            COMPREPLY+=("$candidate")
          done < <(discreterv completion words "${typed[@]//\\/}" 2>/dev/null)
        }
        complete -o default -F _discreterv discreterv

        """;

    private const string Zsh = """
        #compdef discreterv
        _discreterv() {
          local -a candidates
          candidates=(${(f)"$(discreterv completion words "${(@Q)words[2,CURRENT]}" 2>/dev/null)"})
          if (( $#candidates )); then compadd -M 'm:{a-zA-Z}={A-Za-z}' -a candidates; else _files; fi
        }
        compdef _discreterv discreterv

        """;

    public static string Run(string[] words) => words switch
    {
        ["bash"] => Bash,
        ["zsh"] => Zsh,
        ["--help" or "-h"] => Usage,
        ["words", .. string[] typed, string current] => string.Concat(Complete(typed, current).Select(word => word + "\n")),
        _ => throw Refusal.OfOption("completion needs a shell: bash or zsh"),
    };

    private static IEnumerable<string> Complete(string[] typed, string current)
    {
        // zsh passes --dist=poi as one word, and bash as three.
        if (current.StartsWith("--", StringComparison.Ordinal) && current.Split('=', 2) is [string option, string value])
        {
            return Complete([.. typed, option], value).Select(candidate => $"{option}={candidate}");
        }

        string start = current == "=" ? "" : current;
        return Candidates([.. typed.Where(word => word != "=")], start)
            .Where(candidate => candidate.StartsWith(start, StringComparison.OrdinalIgnoreCase))
            .Where(candidate => candidate.Length > 0 && candidate == Show.Printable(candidate));
    }

    private static IEnumerable<string> Candidates(string[] typed, string current)
    {
        if (typed.Length == 0)
        {
            return [.. CommandCatalog.All.Select(spec => spec.Name), "completion"];
        }

        if (CommandCatalog.Find(typed[0]) is not CommandSpec command)
        {
            return typed is ["completion"] ? ["bash", "zsh"] : [];
        }

        OptionSpec[] options = command.Options();
        OptionSpec? awaitingValue = Array.Find(options, option => "--" + option.Name == typed[^1]);
        if (awaitingValue is null || awaitingValue.Kind == OptionKind.Switch)
        {
            return current.StartsWith('-') ? options.Select(option => "--" + option.Name).Append("--help") : [];
        }

        bool takesColumn = awaitingValue.Kind is OptionKind.Column or OptionKind.Columns;
        IEnumerable<string> values = takesColumn ? ColumnsOfFirstFile(typed[1..]) : awaitingValue.Choices;
        string earlierInList = current[..(current.LastIndexOf(',') + 1)];
        return values.Select(value => earlierInList + value);
    }

    private static IEnumerable<string> ColumnsOfFirstFile(string[] words) =>
        words.Where(File.Exists).Take(1).SelectMany(path => TableReader.ColumnNames(InputFile.At(path)));
}
