using System.Reflection;
using System.Reflection.Emit;
using System.Text.RegularExpressions;

namespace DiscreteRv.Tests;

/// <summary>Holds the shape of Core: each wing uses only those before it, and only the last knows a flag.</summary>
public partial class WingTests
{
    private const BindingFlags Declared =
        BindingFlags.DeclaredOnly | BindingFlags.Instance | BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    private static readonly string[] Wings = ["Foundation", "Data", "Sampling", "Statistics", "Files", "Jobs"];
    private static readonly string Core = Repository.File("src/DiscreteRv.Core");

    private static readonly Dictionary<short, OpCode> OpCodesByValue =
        typeof(OpCodes).GetFields().Select(field => (OpCode)field.GetValue(null)!).ToDictionary(code => code.Value);

    private static readonly Dictionary<string, int> WingOfType = ReadWingsOfTypes();

    [Fact]
    public void EveryFolderOfCoreIsAWing() =>
        Assert.Equal(Wings.Order(), Directory.GetDirectories(Core).Select(Path.GetFileName).Except(["bin", "obj"]).Order());

    [Fact]
    public void NoWingUsesALaterOne()
    {
        IEnumerable<string> faults =
            from type in typeof(Histogram).Assembly.GetTypes()
            where WingOf(type) >= 0
            from used in TypesUsedBy(type)
            where WingOf(used) > WingOf(type)
            select $"{Outermost(type).Name} in {Wings[WingOf(type)]} uses {Outermost(used).Name} in {Wings[WingOf(used)]}";
        Assert.Equal("", string.Join('\n', faults.Distinct()));
    }

    // Arguments calls SettingValue only inside its methods, so this fails if bodies are not seen into.
    [Fact]
    public void TheCheckSeesIntoMethodBodies()
    {
        Assert.Contains(typeof(SettingValue), TypesUsedBy(typeof(Arguments)));
        Assert.True(WingOf(typeof(Arguments)) > WingOf(typeof(SettingValue)) && WingOf(typeof(SettingValue)) >= 0);
    }

    [Fact]
    public void OnlyTheJobsKnowAFlag()
    {
        string[] flags = [.. CommandCatalog.All.SelectMany(command => command.Options()).Select(option => option.Name).Distinct()];
        var flag = new Regex($@"(?<![\w-])--(({string.Join('|', flags)})\b|\{{)");
        Assert.Contains(SourceFiles("Jobs"), file => flag.IsMatch(File.ReadAllText(file)));
        Assert.DoesNotContain(Wings[..^1].SelectMany(SourceFiles), file => flag.IsMatch(File.ReadAllText(file)));
    }

    private static string[] SourceFiles(string wing) => Directory.GetFiles(Path.Combine(Core, wing), "*.cs", SearchOption.AllDirectories);

    private static Dictionary<string, int> ReadWingsOfTypes()
    {
        var wings = new Dictionary<string, int>();
        for (int wing = 0; wing < Wings.Length; wing++)
        {
            foreach (Match declaration in SourceFiles(Wings[wing]).SelectMany(file => Declaration().Matches(File.ReadAllText(file))))
            {
                wings[declaration.Groups["name"].Value] = wing;
            }
        }

        return wings;
    }

    private static Type Outermost(Type type) => type.DeclaringType is null ? type : Outermost(type.DeclaringType);

    private static int WingOf(Type type) =>
        type.Assembly == typeof(Histogram).Assembly ? WingOfType.GetValueOrDefault(Outermost(type).Name.Split('`')[0], -1) : -1;

    private static IEnumerable<Type> TypesUsedBy(Type type)
    {
        MethodBase[] methods = [.. type.GetMethods(Declared), .. type.GetConstructors(Declared)];
        Type?[] used =
        [
            type.BaseType,
            .. type.GetInterfaces(),
            .. type.GetFields(Declared).Select(field => field.FieldType),
            .. methods.OfType<MethodInfo>().Select(method => method.ReturnType),
            .. methods.SelectMany(method => method.GetParameters()).Select(parameter => parameter.ParameterType),
            .. methods.SelectMany(MembersUsedBy).Select(member => member as Type ?? member.DeclaringType),
        ];
        return used.OfType<Type>().SelectMany(Parts);
    }

    private static IEnumerable<Type> Parts(Type type)
    {
        if (type.HasElementType)
        {
            return Parts(type.GetElementType()!);
        }

        return type.IsGenericParameter ? [] : [type, .. type.GenericTypeArguments.SelectMany(Parts)];
    }

    private static IEnumerable<MemberInfo> MembersUsedBy(MethodBase method)
    {
        byte[] code = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        for (int at = 0; at < code.Length;)
        {
            OpCode instruction = OpCodesByValue[code[at] == 0xFE ? (short)(0xFE00 | code[at + 1]) : code[at]];
            at += instruction.Size;
            if (instruction.OperandType is OperandType.InlineField or OperandType.InlineMethod or OperandType.InlineType or OperandType.InlineTok)
            {
                Type[]? ownArguments = method.IsGenericMethod ? method.GetGenericArguments() : null;
                yield return method.Module.ResolveMember(BitConverter.ToInt32(code, at), method.DeclaringType!.GetGenericArguments(), ownArguments)!;
            }

            at += instruction.OperandType switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => 4 + (4 * BitConverter.ToInt32(code, at)),
                _ => 4,
            };
        }
    }

    [GeneratedRegex(@"^(public|internal) [\w ]*?((class|struct|interface|enum|record(?! struct| class)) |delegate \S+ )(?<name>\w+)", RegexOptions.Multiline)]
    private static partial Regex Declaration();
}
