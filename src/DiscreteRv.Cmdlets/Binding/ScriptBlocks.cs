using System.Management.Automation.Language;
using System.Management.Automation.Runspaces;

namespace DiscreteRv.Cmdlets;

/// <summary>Makes the script blocks of arguments safe to run.</summary>
/// <remarks>
/// A script block runs in the runspace that made it. From another, as in ForEach-Object -Parallel, it would wait for
/// that runspace for ever, or share its $_ with the other workers.
/// </remarks>
internal static class ScriptBlocks
{
    private static readonly string[] AutomaticVariables =
        ["_", "PSItem", "args", "input", "true", "false", "null", "Matches"];

    /// <summary>The script block itself if it is this runspace's, and otherwise a copy that runs here.</summary>
    /// <param name="script">The script block.</param>
    /// <param name="option">The parameter that was given it.</param>
    /// <param name="alias">Another name under which it gets its input.</param>
    /// <exception cref="DiscreteRvException">A copy would lack a variable that it uses.</exception>
    public static ScriptBlock ForThisRunspace(ScriptBlock script, Setting option, string? alias = null)
    {
        if (EngineInternals.OwnerOf(script) is not Runspace owner || owner == Runspace.DefaultRunspace)
        {
            return script;
        }

        ScriptBlockAst body = (script.Ast as FunctionDefinitionAst)?.Body ?? (ScriptBlockAst)script.Ast;
        if (OuterVariable(body, alias) is string name)
        {
            throw Refusal.OfOption(
                $"the script block of {option} was made in another runspace, "
                + $"whose ${Show.Printable(name)} it cannot see here; write it in the worker that runs it");
        }

        return body.GetScriptBlock();
    }

    private static string? OuterVariable(ScriptBlockAst body, string? alias)
    {
        var known = new HashSet<string?>([.. AutomaticVariables, alias], StringComparer.OrdinalIgnoreCase);
        IEnumerable<VariableExpressionAst> uses = body
            .FindAll(node => node is VariableExpressionAst, searchNestedScriptBlocks: true)
            .Cast<VariableExpressionAst>()
            .Where(use => !use.VariablePath.IsDriveQualified)
            .OrderBy(use => Setter(use)?.Extent.EndOffset ?? use.Extent.StartOffset);
        foreach (VariableExpressionAst use in uses)
        {
            if (known.Add(use.VariablePath.UserPath) && Setter(use) is null)
            {
                return use.VariablePath.UserPath;
            }
        }

        return null;
    }

    // What has given a variable its value once it ends, or null if the variable is read here.
    private static Ast? Setter(ExpressionAst use) => use.Parent switch
    {
        AssignmentStatementAst { Operator: TokenKind.Equals } assignment when assignment.Left == use => assignment,
        ForEachStatementAst loop when loop.Variable == use => use,
        ParameterAst parameter when parameter.Name == use => use,
        ConvertExpressionAst or ArrayLiteralAst => Setter((ExpressionAst)use.Parent),
        _ => null,
    };
}
