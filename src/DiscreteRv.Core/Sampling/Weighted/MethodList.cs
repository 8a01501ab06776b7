namespace DiscreteRv;

/// <summary>Named ways to make a sampler, each with the one option that it takes, if any. The first is the default.</summary>
internal sealed class MethodList<TMaker>(params (string Name, string? Option, TMaker Make)[] methods)
{
    public string[] Names { get; } = [.. methods.Select(method => method.Name)];

    /// <summary>Options that ask for one method, with only the tuning that it takes.</summary>
    public Arguments Narrow(string name, Arguments arguments)
    {
        Arguments narrowed = new Arguments().Set("method", name);
        return methods[Array.IndexOf(Names, name)].Option is string option && arguments[option] is object value ? narrowed.Set(option, value) : narrowed;
    }

    /// <summary>The method that the options ask for. Refuses an option that it does not take.</summary>
    public (string Name, MethodOptions Options, TMaker Make) Choose(Arguments arguments)
    {
        (string name, string? taken, TMaker make) = methods[Array.IndexOf(Names, arguments.Choice("method", Names))];
        foreach (string option in (string[])[MethodOptions.SizeFactorName, MethodOptions.BaseName])
        {
            if (option != taken && arguments.Has(option))
            {
                string takers = string.Join(" or ", methods.Where(method => method.Option == option).Select(method => $"--method {method.Name}"));
                throw Arguments.Refusal($"--{option} does not apply to --method {name}; leave it out{(takers.Length > 0 ? $", or use {takers}" : "")}");
            }
        }

        return (name, MethodOptions.From(arguments), make);
    }
}
