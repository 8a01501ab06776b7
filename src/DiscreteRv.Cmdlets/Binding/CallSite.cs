using System.Collections;
using System.Text.RegularExpressions;

namespace DiscreteRv.Cmdlets;

/// <summary>Looks at how a call was written, where its arguments alone can be read in two ways.</summary>
internal static partial class CallSite
{
    /// <summary>Whether the output is on its way to a terminal, and not to a file, a variable or another command.</summary>
    public static bool GoesToScreen(InvocationInfo call)
    {
        bool isLast = call.PipelinePosition == call.PipelineLength;
        bool isTyped = call.CommandOrigin == CommandOrigin.Runspace;
        return isLast && isTyped && !Console.IsOutputRedirected && !Captures().IsMatch(call.Line);
    }

    /// <summary>Whether a text was typed as a bare word, as each part of the list a=1, b=2 is.</summary>
    public static bool IsBareWord(InvocationInfo call, string text)
    {
        int start = call.Line.IndexOf(text, StringComparison.Ordinal);
        return start > 0 && call.Line[start - 1] is ' ' or ',' or ':' or '\t';
    }

    /// <summary>Whether the piped objects plainly come from a collection, which may hold just one by chance.</summary>
    public static bool PipesCollection(InvocationInfo call, PSVariableIntrinsics variables)
    {
        string before = call.Line[..Math.Clamp(call.OffsetInLine - 1, 0, call.Line.Length)];
        Match variable = PipedVariable().Match(before);
        return variable.Success
            ? Values.Bare(variables.GetValue(variable.Groups[1].Value)) is IList
            : PipedCollection().IsMatch(before);
    }

    // A redirection, an assignment, or a subexpression.
    [GeneratedRegex(@">|\$[\w:]+\s*\+?=|^\s*[@$]?\(.*Show-Histogram", RegexOptions.IgnoreCase)]
    private static partial Regex Captures();

    [GeneratedRegex(@"(?:^|[=;({])\s*\$([\w:]+)\s*\|\s*$")]
    private static partial Regex PipedVariable();

    [GeneratedRegex(@"(@\(\s*(\[\w+\])?@\{.*\)|\|\s*(Where|Select|Sort|\?)[^|]*)\s*\|\s*$", RegexOptions.IgnoreCase)]
    private static partial Regex PipedCollection();
}
