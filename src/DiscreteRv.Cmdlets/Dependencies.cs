using System.Reflection;
using System.Runtime.Loader;

namespace DiscreteRv.Cmdlets;

/// <summary>
/// Loads the libraries in the Dependencies folder into a context of their own, so that other modules can load other
/// versions.
/// </summary>
/// <remarks>
/// The handler stays when the module is removed, because its assemblies, and objects that users hold, stay too.
/// </remarks>
public sealed class Dependencies : IModuleAssemblyInitializer
{
    private static readonly Lazy<AssemblyLoadContext> Context = new(() =>
    {
        AssemblyLoadContext.Default.Resolving += Resolve;
        return new OwnContext();
    });

    public void OnImport() => _ = Context.Value;

    // Any module can ask the default context, so it is given only the very versions that Core was built with.
    private static Assembly? Resolve(AssemblyLoadContext requester, AssemblyName name) =>
        PathOf(name) is string path && AssemblyName.GetAssemblyName(path).Version == name.Version
            ? Context.Value.LoadFromAssemblyPath(path)
            : null;

    private static string? PathOf(AssemblyName name)
    {
        string folder = Path.GetDirectoryName(typeof(Dependencies).Assembly.Location) ?? "";
        string path = Path.Combine(folder, "Dependencies", name.Name + ".dll");
        return File.Exists(path) ? path : null;
    }

    /// <summary>
    /// Gives the libraries our copies of the libraries that they need in turn, whatever another module has loaded.
    /// </summary>
    private sealed class OwnContext() : AssemblyLoadContext("DiscreteRv")
    {
        protected override Assembly? Load(AssemblyName assemblyName) =>
            PathOf(assemblyName) is string path ? LoadFromAssemblyPath(path) : null;
    }
}
