using System.Globalization;
using System.Security;
using System.Text;

namespace DiscreteRv;

/// <summary>Collects SVG shapes. All text goes through here, so none of it can become markup.</summary>
internal sealed class SvgCanvas
{
    /// <summary>A generous width for one column of 12-pixel text, since the reader's font is unknown.</summary>
    public const double ColumnWidth = 8;

    private readonly StringBuilder _shapes = new();

    public static double WidthOf(string text) => TextWidth.Of(Show.Printable(text)) * ColumnWidth;

    public static string Fit(string text, double width) =>
        TextWidth.Cut(Show.Printable(text), (int)((width / ColumnWidth) + 1e-6));

    // Enumerating runes replaces lone surrogates. XML forbids those, control characters and two more.
    public static string Escape(string text)
    {
        IEnumerable<Rune> runes = Show.Printable(text).EnumerateRunes();
        return SecurityElement.Escape(
            string.Concat(runes.Select(rune => rune.Value is 0xFFFE or 0xFFFF ? Rune.ReplacementChar : rune)));
    }

    public void Text(string style, double x, double y, string text, string anchor = "start") => _shapes.Append(
        CultureInfo.InvariantCulture,
        $"<text class=\"{style}\" x=\"{x:0.##}\" y=\"{y:0.##}\" text-anchor=\"{anchor}\">{Escape(text)}</text>\n");

    public void Line(string style, double x1, double y1, double x2, double y2) => _shapes.Append(
        CultureInfo.InvariantCulture,
        $"<line class=\"{style}\" x1=\"{x1:0.##}\" y1=\"{y1:0.##}\" x2=\"{x2:0.##}\" y2=\"{y2:0.##}\"/>\n");

    public void Box(string style, double x, double y, double width, double height, string tip) => _shapes.Append(
        CultureInfo.InvariantCulture,
        $"<rect class=\"{style}\" x=\"{x:0.##}\" y=\"{y:0.##}\" width=\"{width:0.##}\" height=\"{height:0.##}\"><title>{Escape(tip)}</title></rect>\n");

    /// <summary>A polygon or a polyline through some points.</summary>
    public void Path(string shape, string style, IEnumerable<(double X, double Y)> points)
    {
        string list = string.Join(' ', points.Select(point => FormattableString.Invariant($"{point.X:0.##},{point.Y:0.##}")));
        _shapes.Append(CultureInfo.InvariantCulture, $"<{shape} class=\"{style}\" points=\"{list}\"/>\n");
    }

    public void Dot(string style, double x, double y, double radius, string tip) => _shapes.Append(
        CultureInfo.InvariantCulture,
        $"<circle class=\"{style}\" cx=\"{x:0.##}\" cy=\"{y:0.##}\" r=\"{radius:0.##}\"><title>{Escape(tip)}</title></circle>\n");

    public override string ToString() => _shapes.ToString();
}
