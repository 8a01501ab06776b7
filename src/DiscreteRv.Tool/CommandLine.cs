namespace DiscreteRv.Tool;

/// <summary>Splits one command's words into options and files. Core reads the values.</summary>
/// <remarks>
/// An option is <c>--name value</c>, <c>--name=value</c> or <c>--name:value</c>, or a letter, as in <c>-n 5</c>,
/// <c>-n5</c> and <c>-qn5</c>. Every other word is a file, as is every word after <c>--</c>. System.CommandLine is not
/// used, since it drops some file names and gives <c>--output=</c> the next word.
/// </remarks>
internal sealed class CommandLine
{
    private const string EndOfOptions = "--";

    // A word with one dash that shares so many first letters with an option is taken for a misspelling of it.
    private const int TellingLetters = 3;

    private readonly CommandSpec _command;
    private readonly OptionSpec[] _options;
    private readonly Queue<string> _words;
    private readonly Arguments _arguments = new();
    private readonly List<string> _files = [];

    private CommandLine(CommandSpec command, string[] words)
    {
        _command = command;
        _options = command.Options();
        _words = new Queue<string>(words);
    }

    public static (Arguments Arguments, List<string> Files) Parse(CommandSpec command, string[] words)
    {
        var line = new CommandLine(command, words);
        line.ReadAll();
        return (line._arguments, line._files);
    }

    private static bool HasDash(string word) => word is ['-', _, ..];

    private static (string Name, string? Value) SplitAtValue(string word)
    {
        int mark = word.AsSpan().IndexOfAny('=', ':');
        return mark < 0 ? (word, null) : (word[..mark], word[(mark + 1)..]);
    }

    private void ReadAll()
    {
        while (_words.TryDequeue(out string? word) && word != EndOfOptions)
        {
            (string name, string? value) = SplitAtValue(word);
            if (!HasDash(word))
            {
                _files.Add(word);
            }
            else if (Find(name) is OptionSpec option)
            {
                Read(option, value);
            }
            else
            {
                RefuseOneDashBeforeName(name);
                ReadLetters(word);
            }
        }

        _files.AddRange(_words);
    }

    private OptionSpec? Find(string name) => name switch
    {
        ['-', '-', ..] => Array.Find(_options, option => option.Name == name[2..]),
        ['-', char letter] => Array.Find(_options, option => option.Letter == letter),
        _ => null,
    };

    // Otherwise -out would write a file named ut, and -no-replace would ask for "o-replace" draws.
    private void RefuseOneDashBeforeName(string name)
    {
        string letters = name[1..].ToLowerInvariant();
        OptionSpec? meant = Array.Find(_options, option => option.Name == letters)
            ?? _options.MaxBy(option => SharedStart(option.Name, letters));
        if (meant is not null && SharedStart(meant.Name, letters) >= Math.Min(TellingLetters, meant.Name.Length))
        {
            throw Refusal.OfOption($"{Show.Quoted(name)} is no option of {_command.Name}; did you mean --{meant.Name}?");
        }

        static int SharedStart(string name, string typed) => name.AsSpan().CommonPrefixLength(typed);
    }

    private void ReadLetters(string word)
    {
        for (int i = 1; i < word.Length; i++)
        {
            OptionSpec option = Find("-" + word[i]) ?? throw Unknown(word);
            if (option.Kind == OptionKind.Switch)
            {
                Read(option, attached: null);
                continue;
            }

            string rest = word[(i + 1)..];
            if (rest.Length > 0 && char.IsLetter(rest[0]) && IsNearAnOption(word))
            {
                throw Unknown(word);
            }

            string attached = rest is ['=' or ':', ..] ? rest[1..] : rest;
            Read(option, rest.Length > 0 ? attached : null);
            return;
        }
    }

    private void Read(OptionSpec option, string? attached)
    {
        if (option.Kind == OptionKind.Switch)
        {
            _arguments.Set(option.Setting, attached is null ? true : throw Refusal.OfOption($"--{option.Name} takes no value"));
            return;
        }

        string? value = attached ?? TakeValue(option);
        if (option.Kind == OptionKind.OptionalFile)
        {
            ReadOptionalFile(option, value);
            return;
        }

        if (value is null)
        {
            throw Refusal.OfOption($"--{option.Name} needs a value, as in --{option.Name} {option.Placeholder}");
        }

        if (option.Kind is OptionKind.List or OptionKind.Columns)
        {
            string[] earlier = _arguments[option.Setting] as string[] ?? [];
            _arguments.Set(option.Setting, earlier.Append(value).ToArray());
        }
        else
        {
            SetOnce(option, value);
        }
    }

    // A value may start with a dash, as -5 does, unless it is an option or is to be a file's name.
    private string? TakeValue(OptionSpec option)
    {
        if (!_words.TryPeek(out string? next))
        {
            return null;
        }

        bool wantsFile = option.Kind is OptionKind.File or OptionKind.OptionalFile;
        bool isOption = next == EndOfOptions || Find(SplitAtValue(next).Name) is not null;
        bool isDashedFile = wantsFile && HasDash(next) && !SecondInput.IsList(next);
        return isOption || isDashedFile ? null : _words.Dequeue();
    }

    private void ReadOptionalFile(OptionSpec option, string? path)
    {
        // In "--plot data.csv" the file is the input.
        bool isPicture = path is not null && path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase);
        if (path is not null && !isPicture)
        {
            bool isInput = path == "-" || File.Exists(path);
            _files.Add(isInput ? path : throw Refusal.OfOption($"--plot writes SVG, so {Show.Quoted(path)} must end in .svg"));
        }

        SetOnce(option, isPicture ? path! : true);
    }

    private void SetOnce(OptionSpec option, object value)
    {
        if (_arguments.Has(option.Setting))
        {
            throw Refusal.OfOption($"--{option.Name} is given more than once; give it once");
        }

        _arguments.Set(option.Setting, value);
    }

    private bool IsNearAnOption(string word) => SuggestionFor(word).Length > 0;

    private string SuggestionFor(string word) =>
        Suggestion.For(SplitAtValue(word).Name, _options.Select(option => "--" + option.Name));

    private DiscreteRvException Unknown(string word) => Refusal.OfOption(
        $"{Show.Quoted(word)} is no option of {_command.Name}; "
        + $"{SuggestionFor(word)}see discreterv {_command.Name} --help");
}
