using System.Collections;
using System.Management.Automation.Language;

namespace DiscreteRv.Cmdlets;

/// <summary>
/// Completes laws, methods and other choices from Core's catalogue, and columns from the file or the objects in the
/// command.
/// </summary>
public sealed class OptionCompleter : IArgumentCompleter
{
    private const string Source = nameof(InputParameters.Source);

    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName, string parameterName, string wordToComplete, CommandAst commandAst, IDictionary fakeBoundParameters)
    {
        string job = JobAttribute.Of(commandName), typed = wordToComplete.Trim('\'', '"');
        if (parameterName == Source)
        {
            return Sources(job, wordToComplete);
        }

        OptionSpec? option = Names.Spec(job, parameterName);
        bool isColumn = option?.Kind is OptionKind.Column or OptionKind.Columns;
        return Matching(isColumn ? ColumnCompletion.Names(commandAst, fakeBoundParameters) : option?.Choices ?? [], typed);
    }

    // The name of a law may stand where a file does.
    private static IEnumerable<CompletionResult> Sources(string job, string word) =>
        CompletionCompleters.CompleteFilename(word).Concat(Matching(Names.Spec(job, nameof(LawCommand.Distribution))?.Choices ?? [], word));

    private static IEnumerable<CompletionResult> Matching(IEnumerable<string> names, string typed) => names
        .Where(name => name.Length > 0 && name.StartsWith(typed, StringComparison.OrdinalIgnoreCase))
        .Select(name => new CompletionResult(AsArgument(name), Show.Printable(name), CompletionResultType.ParameterValue, Show.Printable(name)));

    private static string AsArgument(string name)
    {
        bool isBareWord = char.IsAsciiLetter(name[0]) && name.All(c => char.IsAsciiLetterOrDigit(c) || c == '-');
        return isBareWord ? name : $"'{CodeGeneration.EscapeSingleQuotedStringContent(name)}'";
    }
}
