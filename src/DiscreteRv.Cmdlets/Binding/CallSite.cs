using System.Collections;
using System.Management.Automation.Language;
using System.Runtime.CompilerServices;

namespace DiscreteRv.Cmdlets;

/// <summary>Looks at how a call was written, where its arguments alone can be read in two ways.</summary>
internal sealed class CallSite
{
    private static readonly string[] Filters = ["Where", "Select", "Sort", "?"];

    // A call in a loop is looked at once, and a script is parsed once.
    private static readonly ConditionalWeakTable<IScriptExtent, CallSite> Sites = [];
    private static readonly ConditionalWeakTable<string, Ast> Scripts = [];

    private readonly CommandAst? _command;
    private readonly HashSet<string> _bareWords;

    private CallSite(Ast script, int line, int column)
    {
        _command = script.FindAll(node => node is CommandAst, searchNestedScriptBlocks: true).Cast<CommandAst>()
            .FirstOrDefault(node => node.Extent.StartLineNumber == line && node.Extent.StartColumnNumber == column);
        IEnumerable<Ast> words = _command?.FindAll(IsBareWord, searchNestedScriptBlocks: false) ?? [];
        _bareWords = [.. words.Cast<StringConstantExpressionAst>().Select(word => word.Value)];
    }

    /// <summary>Whether the output is on its way to a terminal, and not to a file, a variable or another command.</summary>
    public static bool GoesToScreen(InvocationInfo call)
    {
        bool isLast = call.PipelinePosition == call.PipelineLength;
        bool isTyped = call.CommandOrigin == CommandOrigin.Runspace;
        return isLast && isTyped && !Console.IsOutputRedirected
            && Of(call)._command is CommandAst command && !IsCaptured(command);
    }

    /// <summary>Whether a text was typed as a bare word, as each part of the list a=1, b=2 is.</summary>
    public static bool IsBareWord(InvocationInfo call, string text) => Of(call)._bareWords.Contains(text);

    /// <summary>Whether the piped objects plainly come from a collection, which may hold just one by chance.</summary>
    public static bool PipesCollection(InvocationInfo call, PSVariableIntrinsics scope) => Of(call).Upstream() switch
    {
        CommandExpressionAst { Expression: VariableExpressionAst variable } =>
            Values.Bare(scope.GetValue(variable.VariablePath.UserPath)) is IList,
        CommandExpressionAst { Expression: ArrayExpressionAst list } =>
            list.Find(node => node is HashtableAst, searchNestedScriptBlocks: false) is not null,
        CommandAst command when command.GetCommandName() is string name =>
            Filters.Any(filter => name.StartsWith(filter, StringComparison.OrdinalIgnoreCase)),
        _ => false,
    };

    private static CallSite Of(InvocationInfo call) => EngineInternals.ExtentOf(call) is IScriptExtent extent
        ? Sites.GetValue(extent, At)
        : new CallSite(Parse(call.Line), line: 1, call.OffsetInLine);

    private static CallSite At(IScriptExtent extent)
    {
        Ast script = Scripts.GetValue(extent.StartScriptPosition.GetFullScript() ?? "", Parse);
        return new CallSite(script, extent.StartLineNumber, extent.StartColumnNumber);
    }

    private static Ast Parse(string script) => Parser.ParseInput(script, out _, out _);

    private static bool IsBareWord(Ast node) =>
        node is StringConstantExpressionAst { StringConstantType: StringConstantType.BareWord };

    private static bool IsCaptured(CommandAst command)
    {
        bool isRedirected =
            command.Redirections.Any(to => to.FromStream is RedirectionStream.Output or RedirectionStream.All);
        bool isCondition = command.Parent.Parent is IfStatementAst or LabeledStatementAst;
        for (Ast? node = command.Parent; node is not null; node = node.Parent)
        {
            if (node is ExpressionAst or AssignmentStatementAst or FunctionDefinitionAst)
            {
                return true;
            }
        }

        return isRedirected || isCondition;
    }

    private CommandBaseAst? Upstream() =>
        (_command?.Parent as PipelineAst)?.PipelineElements.TakeWhile(element => element != _command).LastOrDefault();
}
