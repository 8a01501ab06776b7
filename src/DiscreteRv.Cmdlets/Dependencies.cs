using System.Reflection;
using System.Runtime.Loader;

namespace DiscreteRv.Cmdlets;

/// <summary>Loads the libraries in the Dependencies folder into a context of their own, so that other modules can load other versions.</summary>
/// <remarks>The handler stays when the module is removed, because its assemblies, and objects that users hold, stay too.</remarks>
public sealed class Dependencies : IModuleAssemblyInitializer
{
    private static readonly Lazy<AssemblyLoadContext> Context = new(() =>
    {
        AssemblyLoadContext.Default.Resolving += Resolve;
        return new AssemblyLoadContext("DiscreteRv");
    });

    public void OnImport() => _ = Context.Value;

    private static Assembly? Resolve(AssemblyLoadContext requester, AssemblyName name)
    {
        string path = Path.Combine(Path.GetDirectoryName(typeof(Dependencies).Assembly.Location) ?? "", "Dependencies", name.Name + ".dll");
        return File.Exists(path) && AssemblyName.GetAssemblyName(path).Version == name.Version ? Context.Value.LoadFromAssemblyPath(path) : null;
    }
}
