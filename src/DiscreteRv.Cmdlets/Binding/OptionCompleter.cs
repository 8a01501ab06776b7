using System.Collections;
using System.Management.Automation.Language;

namespace DiscreteRv.Cmdlets;

/// <summary>Completes laws, methods and other choices from Core's catalogue, and column names from the file in the command.</summary>
public sealed class OptionCompleter : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName, string parameterName, string wordToComplete, CommandAst commandAst, IDictionary fakeBoundParameters)
    {
        OptionSpec? option = Names.Spec(JobAttribute.Of(commandName), parameterName);
        return (option?.Kind is OptionKind.Column or OptionKind.Columns ? ColumnNames(commandAst, fakeBoundParameters) : option?.Choices ?? [])
            .Where(name => name.Length > 0 && name.StartsWith(wordToComplete.Trim('\'', '"'), StringComparison.OrdinalIgnoreCase))
            .Select(name => new CompletionResult(
                char.IsAsciiLetter(name[0]) && name.All(c => char.IsAsciiLetterOrDigit(c) || c == '-')
                    ? name
                    : $"'{CodeGeneration.EscapeSingleQuotedStringContent(name)}'",
                Show.Printable(name),
                CompletionResultType.ParameterValue,
                Show.Printable(name)));
    }

    // The file is the cmdlet's own, or else one that an earlier command of the pipeline names, as Import-Csv does.
    private static IReadOnlyList<string> ColumnNames(CommandAst command, IDictionary bound)
    {
        using var shell = PowerShell.Create(RunspaceMode.CurrentRunspace);
        string folder = shell.AddScript("$ExecutionContext.SessionState.Path.CurrentFileSystemLocation.ProviderPath").Invoke<string>()[0];
        IEnumerable<string> own = ((string[])["Path", "LiteralPath", "Source"]).SelectMany(name => Values.Each(bound[name])).Select(Values.Text);
        IEnumerable<string> earlier = command.Parent.FindAll(node => node is StringConstantExpressionAst, searchNestedScriptBlocks: false)
            .Select(node => ((StringConstantExpressionAst)node).Value);
        try
        {
            return own.Concat(earlier).Select(path => Path.Combine(folder, path)).FirstOrDefault(File.Exists) is string file
                ? TableReader.ColumnNames(InputFile.At(file))
                : [];
        }
        catch (Exception error) when (error is DiscreteRvException || FileErrors.Covers(error))
        {
            return [];
        }
    }
}
