namespace DiscreteRv;

/// <summary>The words by which headers, units and missing values are recognised.</summary>
internal static class Vocabulary
{
    public const string WeightNameList = "weight, count, freq, frequency, probability, prob, chance or n";

    private const int FirstYear = 1800;
    private const int LastYear = 2150;

    // In order of preference.
    private static readonly string[] WeightNames =
    [
        "weight", "count", "freq", "frequency", "probability", "prob", "chance", "n",
        "weights", "counts", "frequencies", "probabilities",
    ];

    private static readonly string[] ChanceNames = ["probability", "prob", "chance", "probabilities"];

    // These never choose a column. They only show that a column which was chosen for another reason is the right one.
    private static readonly string[] TallyWords =
    [
        "count", "counts", "cnt", "freq", "frequency", "probability", "prob", "chance",
        "population", "pop", "votes", "cases", "occurrences",
        "quantity", "qty", "tally", "observed", "respondents", "responses", "share", "percent", "percentage", "pct",
        "proportion", "anzahl", "häufigkeit", "anteil", "einwohner", "effectif", "fréquence", "frecuencia", "cantidad",
        "población", "frequenza", "popolazione", "quantidade", "população", "aantal", "antal", "antall", "liczba", "počet",
        "количество", "частота", "人数", "人口", "件数", "数量", "度数", "频数", "인구", "빈도",
    ];

    private static readonly string[] ValueNames =
    [
        "value", "values", "name", "names", "item", "items", "label", "word", "category", "id", "key", "outcome", "result",
        "email", "country", "state", "region", "city",
    ];

    // These are values too often to make a header, but at the top of a list they deserve a note.
    private static readonly string[] HeadingWords =
    [
        "user", "username", "login", "customer", "employee", "student", "participant", "player", "team", "product", "sku",
        "colour", "color", "title", "type", "status", "code", "species", "language", "department", "address", "url",
        "host", "hostname", "filename", "surname", "firstname", "lastname", "gender", "answer", "response",
        "users", "customers", "employees", "students", "participants", "players", "teams", "products", "member",
        "members", "person", "client", "company", "candidate", "attendee", "entrant", "guest", "option", "choice",
        "task", "fruit", "animal", "brand", "genre", "group", "class", "sex", "town", "location", "description",
        "grade", "rating", "teilnehmer", "kunde", "kunden", "vorname", "nachname", "mitarbeiter", "schüler",
        "spieler", "benutzer", "produkt", "artikel", "kategorie", "wert", "farbe", "stadt", "ort", "land", "gruppe",
        "antwort", "bezeichnung", "namen", "nom", "noms", "prénom", "produit", "catégorie", "valeur", "couleur",
        "ville", "pays", "élève", "joueur", "réponse", "nombre", "nombres", "apellido", "cliente", "participante",
        "alumno", "estudiante", "empleado", "jugador", "usuario", "producto", "categoría", "categoria", "valor",
        "ciudad", "país", "respuesta", "grupo", "fruta", "nome", "nomes", "cognome", "partecipante", "prodotto",
        "valore", "città", "produto", "cidade", "aluno", "usuário", "naam", "deelnemer", "klant", "waarde", "namn",
        "navn", "nimi", "imię", "nazwa", "nazwisko", "jméno", "isim", "nama", "имя", "фио", "фамилия", "название",
        "наименование", "участник", "клиент", "товар", "город", "значение", "名前", "氏名", "名称", "姓名", "名字", "商品", "商品名",
        "参加者", "顧客", "客户", "产品", "城市", "类别", "項目", "이름", "성명", "고객", "상품", "참가자", "الاسم", "שם", "नाम",
    ];

    private static readonly string[] DocumentWords = ["invoice", "order", "account", "receipt", "voucher"];

    private static readonly string[] NumberWords = ["number", "no", "nr"];

    private static readonly string[] UnknownMarks =
        ["unknown", "missing", "not available", "not applicable", "suppressed", "confidential", "tbd", "nil"];

    private static readonly string[] IdentifierWords = ["id", "pid", "uid", "uuid", "guid", "identifier"];

    private static readonly string[] JoinedIdentifiers =
        ["userid", "rowid", "objectid", "processid", "customerid", "orderid", "itemid", "productid", "caseid", "sessionid"];

    private static readonly string[] RowNumberNames = ["", "rownames", "row.names", "unnamed: 0", "#"];

    private static readonly string[] MissingMarks =
        ["", "na", "n/a", "n.a.", "#n/a", "<na>", "null", "none", "-", "--", "–", "—", ".", "..", "...", "…", ":", "?", "\\n"];

    private static readonly string[] Units =
    [
        "%", "‰", "#", "$", "€", "£", "¥", "usd", "eur", "gbp", "chf", "dollars", "euros", "percent", "pct", "number", "no.",
        "count", "counts", "unit", "units", "pcs", "pieces", "persons", "people", "thousands", "millions", "000s", "'000",
        "mg", "g", "kg", "t", "tonnes", "tons", "lb", "lbs", "oz", "nm", "µm", "mm", "cm", "m", "km", "ft", "mi", "m2", "m²",
        "km2", "km²", "ha", "m3", "m³", "ml", "l", "ns", "µs", "us", "ms", "s", "sec", "seconds", "min", "minutes", "h",
        "hours", "days", "years", "bytes", "kb", "mb", "gb", "hz", "kw", "kwh", "mwh", "gwh", "°c", "°f", "ppm", "anzahl",
        "grams", "kilograms", "metres", "meters", "litres", "liters", "miles", "inches", "items", "households",
        "stück", "personen", "prozent", "nombre", "personas", "人", "千人", "万人", "件", "円", "元", "명",
    ];

    /// <summary>The rank of a usual name for weights, or -1.</summary>
    public static int WeightRank(string name) => Array.IndexOf(WeightNames, Folded(name));

    public static bool IsWeightName(string name) => WeightRank(name) >= 0;

    public static bool IsChanceName(string name) => Words(name).Any(ChanceNames.Contains);

    /// <summary>Whether a name says that its column counts something, as "Population 2020" and "word_count" do.</summary>
    public static bool SuggestsTally(string name) =>
        name.Contains('%', StringComparison.Ordinal) || Words(name).Any(TallyWords.Contains);

    public static bool IsValueName(string name) => ValueNames.Contains(Folded(name));

    /// <summary>Whether a cell is much likelier to name a column than to be data, as "name" and "first_name" are.</summary>
    public static bool IsColumnName(string cell) =>
        IsValueName(cell)
        || IsWeightName(cell)
        || (Words(cell) is [_, "name" or "id"] && !cell.Contains('@', StringComparison.Ordinal));

    /// <summary>Whether a name is like id, user_id or ProcessId. "Paid" and "valid" are not.</summary>
    public static bool IsIdentifierName(string name)
    {
        List<string> words = Words(name);
        return words.Count > 0
            && (IdentifierWords.Contains(words[^1]) || words[0] == "id" || JoinedIdentifiers.Contains(words[^1]));
    }

    /// <summary>Whether a name is like "invoice" or "Ticket no.". "Number" and "Total number" are not.</summary>
    public static bool IsSerialName(string name)
    {
        List<string> words = Words(name);
        bool endsInNumber = words.Count > 1 && NumberWords.Contains(words[^1]) && !TotalWords.AreIn(name);
        return endsInNumber || (words is [string only] && DocumentWords.Contains(only));
    }

    /// <summary>Whether a word is often the name of a column, as "username" and "colour" are.</summary>
    public static bool MayBeHeading(string cell) => IsColumnName(cell) || HeadingWords.Contains(Folded(cell));

    /// <summary>Whether a cell says in words that its number is not known.</summary>
    public static bool SaysUnknown(string cell) => UnknownMarks.Contains(Folded(cell));

    public static bool IsRowNumberName(string name) => RowNumberNames.Contains(Folded(name));

    /// <summary>Whether a cell is a mark for no value. Eurostat puts a flag after its colon.</summary>
    public static bool IsMissing(string cell)
    {
        string mark = Folded(cell);
        return MissingMarks.Contains(mark) || mark is [':', ' ', >= 'a' and <= 'z'];
    }

    /// <summary>Whether a cell is meant as a number but holds none: a missing mark, NaN, or a spreadsheet's error.</summary>
    public static bool IsFailedNumber(string cell) => IsMissing(cell) || Folded(cell) is "nan" or ['#', .., '!' or '?'];

    public static bool IsMeantAsNumber(string cell) => NumberText.IsNumber(cell) || IsFailedNumber(cell);

    /// <summary>Whether a cell is text that stands for no number.</summary>
    public static bool IsWord(string cell) => !IsMeantAsNumber(cell);

    public static bool IsYear(string cell)
    {
        string text = cell.Trim();
        return text.Length == 4 && int.TryParse(text, out int year) && year is >= FirstYear and <= LastYear;
    }

    /// <summary>Whether a cell is a number that could not be the name of a column, as a year could.</summary>
    public static bool IsFigure(string cell) => NumberText.IsNumber(cell) && !IsYear(cell);

    /// <summary>Whether a cell is a unit, such as "kg", "km/h", "in %" or any word in brackets.</summary>
    public static bool IsUnit(string cell)
    {
        string text = Folded(cell);
        if (text is ['(', .., ')'] or ['[', .., ']'])
        {
            return !NumberText.IsNumber(text);
        }

        string unit = text.StartsWith("in ", StringComparison.Ordinal) ? text["in ".Length..] : text;
        return Units.Contains(unit.Split('/')[0].Trim());
    }

    /// <summary>The words of a name in lower case. A capital after a small letter starts a word.</summary>
    public static List<string> Words(string name)
    {
        var words = new List<string>();
        int start = 0;
        for (int at = 0; at <= name.Length; at++)
        {
            bool isLetter = at < name.Length && char.IsLetter(name[at]);
            bool startsWord = isLetter && at > start && char.IsUpper(name[at]) && char.IsLower(name[at - 1]);
            if (isLetter && !startsWord)
            {
                continue;
            }

            if (at > start)
            {
                words.Add(name[start..at].ToLowerInvariant());
            }

            start = isLetter ? at : at + 1;
        }

        return words;
    }

    private static string Folded(string text) => text.Trim().ToLowerInvariant();
}
