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
          # Complete commands, options, laws and column names, in ~/.bashrc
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
        ["words", .. string[] typed, string current] => string.Concat(Complete(typed, current).Select(candidate => candidate + "\n")),
        _ => throw Refusal.OfOption("completion needs a shell: bash or zsh"),
    };

    // bash passes --dist=poi as three words, and zsh as one.
    private static IEnumerable<string> Complete(string[] typed, string current) => current.Split('=', 2) switch
    {
        [['-', '-', ..] option, string value] => Complete([.. typed, option], value).Select(candidate => $"{option}={candidate}"),
        ["", ""] => Complete(typed, ""),
        _ => Candidates([.. typed.Where(word => word != "=")], current)
            .Where(candidate => candidate.StartsWith(current, StringComparison.OrdinalIgnoreCase) && candidate.Length > 0 && candidate == Show.Printable(candidate)),
    };

    private static IEnumerable<string> Candidates(string[] typed, string current)
    {
        if (typed.Length == 0 || CommandCatalog.Find(typed[0]) is not CommandSpec command)
        {
            return typed switch { [] => [.. CommandCatalog.All.Select(spec => spec.Name), "completion"], ["completion"] => ["bash", "zsh"], _ => [] };
        }

        OptionSpec[] options = command.Options();
        return Array.Find(options, option => "--" + option.Name == typed[^1] && option.Kind != OptionKind.Switch) switch
        {
            { Kind: OptionKind.Column or OptionKind.Columns } => typed.Skip(1).Where(File.Exists).Take(1).SelectMany(path => TableReader.ColumnNames(InputFile.At(path))),
            OptionSpec option => option.Choices.Select(choice => current[..(current.LastIndexOf(',') + 1)] + choice),
            null => current.StartsWith('-') ? options.Select(option => "--" + option.Name).Append("--help") : [],
        };
    }
}
