namespace DiscreteRv;

/// <summary>Splits a small letter such as é into the letter and the mark that Unicode composes it of.</summary>
/// <remarks>
/// The tool runs without ICU, where string.Normalize changes nothing. These are the canonical decompositions of the Unicode
/// Character Database for Latin, modern Greek, Cyrillic, kana and Hangul.
/// </remarks>
internal static class ComposedLetters
{
    // Hangul syllables are numbered by their initial, their vowel and their final, which may be none.
    private const char FirstSyllable = '\uac00';
    private const char LastSyllable = '\ud7a3';
    private const char FirstInitial = '\u1100';
    private const char FirstVowel = '\u1161';
    private const char NoFinal = '\u11a7';
    private const int Vowels = 21;
    private const int Finals = 28;

    // For each mark, every composed letter followed by the letter without it.
    private static readonly (char Mark, string Pairs)[] Marks =
    [
        ('\u0300', "àaèeìiòoùuǜüǹnѐеѝиḕēṑōẁwầâằăềêồôờơừưỳy"),
        ('\u0301', "áaéeíióoúuýyćcĺlńnŕrśsźzǘüǵgǻåǽæǿøΐϊάαέεήηίιΰϋόούυώωѓгќкḉçḗēḯïḱkḿmṍõṓōṕp"),
        ('\u0301', "ṹũẃwấâắăếêốôớơứư"),
        ('\u0302', "âaêeîiôoûuĉcĝgĥhĵjŝsŵwŷyẑzậạệẹộọ"),
        ('\u0303', "ãañnõoĩiũuṽvẫâẵăẽeễêỗôỡơữưỹy"),
        ('\u0304', "āaēeīiōoūuǖüǟäǡȧǣæǭǫȫöȭõȱȯȳyӣиӯуḡgḹḷṝṛ"),
        ('\u0306', "ăaĕeğgĭiŏoŭuйиўуӂжӑаӗеḝȩặạ"),
        ('\u0307', "ċcėeġgżzȧaȯoḃbḋdḟfḣhṁmṅnṗpṙrṡsṥśṧšṩṣṫtẇwẋxẏyẛſ"),
        ('\u0308', "äaëeïiöoüuÿyϊιϋυёеїіӓаӛәӝжӟзӥиӧоӫөӭэӱуӵчӹыḧhṏõṻūẅwẍxẗt"),
        ('\u0309', "ảaẩâẳăẻeểêỉiỏoổôởơủuửưỷy"),
        ('\u030a', "åaůuẘwẙy"),
        ('\u030b', "őoűuӳу"),
        ('\u030c', "čcďděeľlňnřršsťtžzǎaǐiǒoǔuǚüǧgǩkǯʒǰjȟh"),
        ('\u030f', "ȁaȅeȉiȍoȑrȕuѷѵ"),
        ('\u0311', "ȃaȇeȋiȏoȓrȗu"),
        ('\u031b', "ơoưu"),
        ('\u0323', "ḅbḍdḥhḳkḷlṃmṇnṛrṣsṭtṿvẉwẓzạaẹeịiọoợơụuựưỵy"),
        ('\u0324', "ṳu"),
        ('\u0325', "ḁa"),
        ('\u0326', "șsțt"),
        ('\u0327', "çcģgķkļlņnŗrşsţtȩeḑdḩh"),
        ('\u0328', "ąaęeįiųuǫo"),
        ('\u032d', "ḓdḙeḽlṋnṱtṷu"),
        ('\u032e', "ḫh"),
        ('\u0330', "ḛeḭiṵu"),
        ('\u0331', "ḇbḏdḵkḻlṉnṟrṯtẕzẖh"),
        ('\u3099', "がかぎきぐくげけごこざさじしずすぜせぞそだたぢちづつでてどとばはびひぶふ"),
        ('\u3099', "べへぼほゔうガカギキグクゲケゴコザサジシズスゼセゾソダタヂチヅツデテドト"),
        ('\u3099', "バハビヒブフベヘボホヴウヷワヸヰヹヱヺヲ"),
        ('\u309a', "ぱはぴひぷふぺへぽほパハピヒプフペヘポホ"),
    ];

    private static readonly Dictionary<char, (char Letter, char Mark)> Parts = ListParts();

    public static bool TrySplit(char composed, out char letter, out char mark)
    {
        if (composed is >= FirstSyllable and <= LastSyllable)
        {
            (letter, mark) = SplitSyllable(composed);
            return true;
        }

        bool isComposed = Parts.TryGetValue(composed, out (char Letter, char Mark) parts);
        (letter, mark) = parts;
        return isComposed;
    }

    private static (char First, char Last) SplitSyllable(char syllable)
    {
        (int open, int final) = Math.DivRem(syllable - FirstSyllable, Finals);
        if (final > 0)
        {
            return ((char)(syllable - final), (char)(NoFinal + final));
        }

        (int initial, int vowel) = Math.DivRem(open, Vowels);
        return ((char)(FirstInitial + initial), (char)(FirstVowel + vowel));
    }

    private static Dictionary<char, (char Letter, char Mark)> ListParts()
    {
        var parts = new Dictionary<char, (char Letter, char Mark)>();
        foreach ((char mark, string pairs) in Marks)
        {
            for (int at = 0; at < pairs.Length; at += 2)
            {
                parts[pairs[at]] = (pairs[at + 1], mark);
            }
        }

        return parts;
    }
}
