using System.Reflection;

namespace DiscreteRv.Cmdlets;

/// <summary>Names the tool's command that a cmdlet stands for, whose options give it help and completion.</summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class JobAttribute(string command) : Attribute
{
    public string Command { get; } = command;

    internal static string Of(string cmdlet) => typeof(JobAttribute).Assembly.GetExportedTypes()
        .FirstOrDefault(type =>
            type.GetCustomAttribute<CmdletAttribute>() is CmdletAttribute name && cmdlet.EndsWith($"{name.VerbName}-{name.NounName}", StringComparison.OrdinalIgnoreCase))
        ?.GetCustomAttribute<JobAttribute>()?.Command ?? "";
}
