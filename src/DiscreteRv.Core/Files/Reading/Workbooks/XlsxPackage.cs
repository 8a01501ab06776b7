using System.IO.Compression;
using System.Text;
using System.Xml;

namespace DiscreteRv;

/// <summary>The XML parts of an Open XML file, and the links between them.</summary>
/// <remarks>
/// Elements are known by their local names, since Strict and Transitional files differ in their namespaces.
/// </remarks>
internal sealed class XlsxPackage(ZipArchive archive) : IDisposable
{
    private readonly Dictionary<string, ZipArchiveEntry> _parts = archive.Entries
        .DistinctBy(PathOf, StringComparer.OrdinalIgnoreCase)
        .ToDictionary(PathOf, StringComparer.OrdinalIgnoreCase);

    public bool Has(string part) => _parts.ContainsKey(part);

    /// <summary>Stops at the start of each element of a part. The caller may read on inside the element.</summary>
    public IEnumerable<XmlReader> Elements(string part)
    {
        using Stream bytes = _parts[part].Open();
        using var xml = XmlReader.Create(bytes, new XmlReaderSettings { IgnoreComments = true, CheckCharacters = false });
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                yield return xml;
            }
        }
    }

    /// <summary>What a part links to. The part "" is the package itself.</summary>
    public List<(string Id, string Kind, string Part)> Links(string part)
    {
        string folder = part[..(part.LastIndexOf('/') + 1)];
        string list = $"{folder}_rels/{part[folder.Length..]}.rels";
        var links = new List<(string, string, string)>();
        foreach (XmlReader xml in Has(list) ? Elements(list) : [])
        {
            if (xml.GetAttribute("Target") is string target && xml.GetAttribute("Type") is string type)
            {
                links.Add((xml.GetAttribute("Id") ?? "", type[(type.LastIndexOf('/') + 1)..], Resolve(folder, target)));
            }
        }

        return links;
    }

    /// <summary>The text of the element that a reader is at, from its children t and v, without phonetic guides.</summary>
    public static string ReadText(XmlReader xml)
    {
        if (xml.IsEmptyElement)
        {
            return "";
        }

        var text = new StringBuilder();
        int depth = xml.Depth;
        bool isInText = false;
        bool isInGuide = false;
        while (xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
            {
                bool opens = xml.NodeType == XmlNodeType.Element && !xml.IsEmptyElement;
                isInGuide = xml.LocalName == "rPh" ? opens : isInGuide;
                isInText = opens && xml.LocalName is "t" or "v";
            }
            else if (isInText && !isInGuide)
            {
                text.Append(xml.Value);
            }
        }

        return text.ToString();
    }

    public void Dispose() => archive.Dispose();

    private static string PathOf(ZipArchiveEntry entry) => entry.FullName.Replace('\\', '/').TrimStart('/');

    private static string Resolve(string folder, string target)
    {
        var steps = new List<string>();
        foreach (string step in (target.StartsWith('/') ? target : folder + target).Split('/', StringSplitOptions.RemoveEmptyEntries))
        {
            if (step == ".." && steps.Count > 0)
            {
                steps.RemoveAt(steps.Count - 1);
            }
            else if (step != ".")
            {
                steps.Add(step);
            }
        }

        return string.Join('/', steps);
    }
}
