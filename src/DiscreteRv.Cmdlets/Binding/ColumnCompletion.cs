using System.Collections;
using System.Management.Automation.Language;

namespace DiscreteRv.Cmdlets;

/// <summary>Finds the columns that a command being typed could name. It runs none of the user's commands.</summary>
internal static class ColumnCompletion
{
    private const int ObjectsLookedAt = 20;

    public static IReadOnlyList<string> Names(CommandAst command, IDictionary bound)
    {
        IReadOnlyList<string> names = OfFile(command, bound);
        if (names.Count > 0 || command.Parent is not PipelineAst pipeline || pipeline.PipelineElements[0] == command)
        {
            return names;
        }

        names = OfVariable(pipeline.PipelineElements[0]);
        return names.Count > 0 ? names : OfOutputTypes(pipeline, command);
    }

    // The file is the cmdlet's own, or else one that an earlier command of the pipeline names, as Import-Csv does.
    private static IReadOnlyList<string> OfFile(CommandAst command, IDictionary bound)
    {
        string folder = Values.Text(Evaluate("$ExecutionContext.SessionState.Path.CurrentFileSystemLocation.ProviderPath").FirstOrDefault());
        string[] parameters = [nameof(InputParameters.Path), nameof(InputParameters.LiteralPath), nameof(InputParameters.Source)];
        IEnumerable<string> own = parameters.SelectMany(name => Values.Each(bound[name])).Select(Values.Text);
        IEnumerable<string> earlier = command.Parent.FindAll(node => node is StringConstantExpressionAst, searchNestedScriptBlocks: false)
            .Select(node => ((StringConstantExpressionAst)node).Value);
        try
        {
            string? file = own.Concat(earlier).Select(path => Path.Combine(folder, path)).FirstOrDefault(File.Exists);
            return file is null ? [] : TableReader.ColumnNames(InputFile.At(file));
        }
        catch (Exception error) when (error is DiscreteRvException || FileErrors.Covers(error))
        {
            return [];
        }
    }

    private static string[] OfVariable(CommandBaseAst first)
    {
        if (first is not CommandExpressionAst { Expression: VariableExpressionAst variable })
        {
            return [];
        }

        // Only a collection that is already in memory is looked into, since reading an enumerator would use it up.
        object? value = Evaluate(", $ExecutionContext.SessionState.PSVariable.GetValue($args[0])", variable.VariablePath.UserPath).FirstOrDefault();
        IEnumerable<object?> items = Values.Bare(value) is IList ? Values.Each(value).Take(ObjectsLookedAt) : [value];
        return [.. items.SelectMany(ObjectColumns.PropertyNames).Distinct(StringComparer.OrdinalIgnoreCase)];
    }

    // PowerShell knows what the commands before this one give, and offers it to Select-Object.
    private static string[] OfOutputTypes(PipelineAst pipeline, CommandAst command)
    {
        IEnumerable<string> before = pipeline.PipelineElements.TakeWhile(element => element != command).Select(element => element.Extent.Text);
        string line = string.Join(" | ", before) + " | Select-Object -Property ";
        return
        [
            .. CommandCompletion.CompleteInput(line, line.Length, options: null).CompletionMatches
                .Where(match => match.ResultType == CompletionResultType.Property).Select(match => match.ListItemText),
        ];
    }

    private static System.Collections.ObjectModel.Collection<PSObject> Evaluate(string script, string argument = "")
    {
        using var shell = PowerShell.Create(RunspaceMode.CurrentRunspace);
        return shell.AddScript(script).AddArgument(argument).Invoke();
    }
}
