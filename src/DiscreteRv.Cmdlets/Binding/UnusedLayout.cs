using System.Collections;
using System.Text;

namespace DiscreteRv.Cmdlets;

/// <summary>
/// Tells of -Encoding and -Delimiter in a call that reads no file. To Export-Csv they would shape the output.
/// </summary>
internal static class UnusedLayout
{
    public static void Note(PSCmdlet cmdlet, ReadOptions reading, RunContext context)
    {
        if (reading.Encoding is not (null or UTF8Encoding) && !HasDefault(cmdlet, Setting.Encoding))
        {
            context.Note(
                $"{Setting.Encoding} is only for reading files, and none is read; what is written is always UTF-8");
        }

        if (reading.Delimiter is not null && !HasDefault(cmdlet, Setting.Delimiter))
        {
            context.Note(
                $"{Setting.Delimiter} is only for reading files, and none is read; "
                + "split piped lines with ConvertFrom-Csv, or write with Export-Csv");
        }
    }

    // A default is for every call that has a use for it.
    private static bool HasDefault(PSCmdlet cmdlet, Setting parameter)
    {
        string name = $"{cmdlet.MyInvocation.MyCommand.Name}:{parameter.Name}";
        return Values.Bare(cmdlet.GetVariableValue("PSDefaultParameterValues")) is IDictionary defaults
            && defaults.Keys.Cast<object>()
                .Any(key => WildcardPattern.Get(Values.Text(key), WildcardOptions.IgnoreCase).IsMatch(name));
    }
}
