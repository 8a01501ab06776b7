namespace DiscreteRv;

/// <summary>Named ways to make a sampler, each with the one option that it takes, if any. The first is the default.</summary>
internal sealed class MethodList<TMaker>(params (string Name, Setting? Option, TMaker Make)[] methods)
{
    public string[] Names { get; } = [.. methods.Select(method => method.Name)];

    /// <summary>Options that ask for one method, with only the tuning that it takes.</summary>
    public Arguments Narrow(string name, Arguments arguments)
    {
        Arguments narrowed = new Arguments().Set(Setting.Method, name);
        return methods[Array.IndexOf(Names, name)].Option is Setting option && arguments[option] is object value ? narrowed.Set(option, value) : narrowed;
    }

    /// <summary>The method that the options ask for. Refuses an option that it does not take.</summary>
    public (string Name, MethodOptions Options, TMaker Make) Choose(Arguments arguments)
    {
        (string name, Setting? taken, TMaker make) = methods[Array.IndexOf(Names, arguments.Choice(Setting.Method, Names))];
        foreach (Setting option in (Setting[])[Setting.SizeFactor, Setting.Base])
        {
            if (option != taken && arguments.Has(option))
            {
                string takers = string.Join(" or ", methods.Where(method => method.Option == option).Select(method => $"{Setting.Method} {method.Name}"));
                throw Refusal.OfOption($"{option} does not apply to {Setting.Method} {name}; leave it out{(takers.Length > 0 ? $", or use {takers}" : "")}");
            }
        }

        return (name, MethodOptions.From(arguments), make);
    }
}
