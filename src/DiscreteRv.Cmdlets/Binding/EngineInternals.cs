using System.Management.Automation.Language;
using System.Management.Automation.Runspaces;
using System.Reflection;

namespace DiscreteRv.Cmdlets;

/// <summary>
/// What no public member of PowerShell tells. Each has an answer for a release that lacks its property.
/// </summary>
internal static class EngineInternals
{
    private static readonly PropertyInfo? CallExtent = Hidden(typeof(InvocationInfo), "ScriptPosition");

    private static readonly Func<PSObject, string?>? SerializedText =
        Hidden(typeof(PSObject), "ToStringFromDeserialization")?.GetMethod?.CreateDelegate<Func<PSObject, string?>>();

    private static readonly string[] WayToOwner = ["SessionStateInternal", "ExecutionContext", "CurrentRunspace"];

    /// <summary>Where a call is in its whole script, or null if that is not known.</summary>
    public static IScriptExtent? ExtentOf(InvocationInfo call) => CallExtent?.GetValue(call) as IScriptExtent;

    /// <summary>
    /// Rules out most objects without their type names, which PowerShell would make and keep for each.
    /// </summary>
    public static bool MayBeCopy(PSObject wrapper) => SerializedText is null || SerializedText(wrapper) is not null;

    /// <summary>The runspace that a script block is bound to, or null if there is none or it is not known.</summary>
    public static Runspace? OwnerOf(ScriptBlock script) => WayToOwner.Aggregate((object?)script, Follow) as Runspace;

    private static object? Follow(object? holder, string property) =>
        holder is null ? null : Hidden(holder.GetType(), property)?.GetValue(holder);

    private static PropertyInfo? Hidden(Type type, string property) =>
        type.GetProperty(property, BindingFlags.Instance | BindingFlags.NonPublic);
}
