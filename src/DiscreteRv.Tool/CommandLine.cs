using System.CommandLine;
using System.CommandLine.Parsing;

namespace DiscreteRv.Tool;

/// <summary>Splits one command's words into options and files, with System.CommandLine. Core reads the values.</summary>
internal static class CommandLine
{
    public static (Arguments Arguments, List<string> Files) Parse(CommandSpec spec, string[] words)
    {
        OptionSpec[] specs = spec.Options();
        var files = new Argument<string[]>("FILE") { Arity = ArgumentArity.ZeroOrMore };
        var command = new Command(spec.Name) { files };
        Array.ForEach(specs, option => command.Options.Add(Declare(option)));
        ParseResult result = command.Parse(words, new ParserConfiguration { ResponseFileTokenReplacer = null });

        // The library takes an unknown flag for a file.
        List<string> paths = [.. result.GetResult(files)?.Tokens.Select(token => token.Value) ?? []];
        if (paths.Find(path => path is ['-', _, ..] && !words.SkipWhile(word => word != "--").Contains(path)) is string unknown)
        {
            throw Refusal.OfOption($"{Show.Quoted(unknown)} is no option of {spec.Name}; {Suggestion.For(unknown.Split('=')[0], specs.Select(option => "--" + option.Name))}see discreterv {spec.Name} --help");
        }

        var arguments = new Arguments();
        foreach ((OptionSpec option, Option declared) in specs.Zip(command.Options))
        {
            if (result.GetResult(declared) is OptionResult { Implicit: false } given)
            {
                arguments.Set(option.Setting, ValueOf(option, [.. given.Tokens.Select(token => token.Value)], paths));
            }
        }

        return result.Errors is [ParseError error, ..]
            ? throw Refusal.OfOption($"{Show.Printable(error.Message).TrimEnd('.')}; see discreterv {spec.Name} --help")
            : (arguments, paths);
    }

    private static Option Declare(OptionSpec option)
    {
        string[] aliases = option.Letter is char letter ? ["-" + letter] : [];
        return option.Kind == OptionKind.Switch
            ? new Option<bool>("--" + option.Name, aliases) { Arity = ArgumentArity.Zero }
            : new Option<string[]>("--" + option.Name, aliases) { Arity = ArgumentArity.ZeroOrMore };
    }

    private static object ValueOf(OptionSpec option, string[] values, List<string> paths)
    {
        // In "--plot data.csv" the file is the input.
        if (option.Kind == OptionKind.OptionalFile && values is [string path] && !path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase))
        {
            paths.Add(path == "-" || File.Exists(path) ? path : throw Refusal.OfOption($"--plot writes SVG, so {Show.Quoted(path)} must end in .svg"));
            return true;
        }

        return (option.Kind, values) switch
        {
            (OptionKind.Switch or OptionKind.OptionalFile, []) => true,
            (_, []) => throw Refusal.OfOption($"--{option.Name} needs a value, as in --{option.Name} {option.Placeholder}"),
            (OptionKind.List or OptionKind.Columns, _) => values,
            (_, [string value]) => value,
            _ => throw Refusal.OfOption($"--{option.Name} is given more than once; give it once"),
        };
    }
}
