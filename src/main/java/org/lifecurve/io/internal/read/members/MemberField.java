package org.lifecurve.io.internal.read.members;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lifecurve.io.internal.read.words.Words;

/** What a column of a member file holds. Headings are matched in lower case, without punctuation, the surest first. */
enum MemberField {
    BIRTH(
            dated("birth|born")
                    + "|dob|birth|born|birthday|dobirth|bdate|bday|geburts(?:datum|tag)|(?:datede)?naissance|(?:fechade)?nacimiento|datadinascita|geboortedatum"),
    DEATH(dated("death|died|deceased?|dth")
            + "|dod|todes(?:datum|tag)|sterbedatum|date(?:de|du)?deces|overlijdensdatum"),
    ENTRY(
            dated("entry|enter(?:ed)?|(?:exposure|observation|risk)start|startof(?:exposure|observation)|onrisk|in")
                    + "|entry|enter(?:ed)?|doe|eintritt(?:sdatum)?|(?:dated)?entree|ingangsdatum",
            dated(
                            "(?:pension|annuity|benefit|payment|policy|cover)?(?:start(?:ed)?|commence(?:d|ment)?|began|begin)|(?:commencement|start)of(?:pension|payment)|inception|issued?|effective|firstpa(?:id|yment)|from")
                    + "|(?:pension)?(?:start(?:ed)?|commence(?:d|ment))|inception|from|doc|dcp",
            dated("retire(?:d|ment)?") + "|dor|retired|retirement",
            dated("(?:scheme|plan)?join(?:ed|ing)?(?:the)?(?:scheme|plan|fund)?|hired?|enroll?(?:ed|ment)|admission")
                    + "|join(?:ed)?|hired|doj|djs|doh"),
    EXIT(
            dated(
                            "exit(?:ed)?|(?:exposure|observation|risk)end|endof(?:exposure|observation)|offrisk|out|(?:exit|leaving)(?:or)?death|death(?:or)?(?:exit|leaving)")
                    + "|exit(?:ed)?|dox|doex|austritt(?:sdatum)?|(?:datede)?sortie|einddatum",
            dated(
                            "(?:pension|annuity|benefit|payment|policy|cover)?(?:end(?:ed)?|ceased?|cessation|stop(?:ped)?)|le(?:ft|aving|ave)(?:the)?(?:scheme|plan|fund)?|term(?:inat(?:ed|ion))?|withdraw(?:al|n)|to")
                    + "|(?:pension)?(?:end(?:ed)?|ceased|cessation)|left|leaving|terminat(?:ed|ion)|to|until|dol|dot",
            dated("status(?:change)?|event|lastseen|censor(?:ed|ing)?")),
    /** Why the member left, beside which a status may only say what kind of member they were. */
    REASON(
            "(?:exit|leaving|leaver?|termination|term|cessation|end|decrement)(?:reason|cause|type|mode|status|code)(?:code)?|(?:reason|cause|type|mode|status)(?:for|of|at|on)(?:exit|leaving|termination|cessation|end|decrement)|decrement|austrittsgrund|reason"),
    STATUS(
            "(?:current|vital|life|final|policy|pension(?:er)?)?status(?:code|flag)?|outcome|statut|estado|stato|(?:dead|died)(?:or)?alive|alive(?:or)?(?:dead|died)",
            "cause|state|movement|type|category|event(?:type)?"),
    /** Yes for a death. */
    DIED("(?:is|has)?(?:dead|died|deaths?|deceased|event)(?:flag|ind(?:icator)?|yn|01|10)?"),
    /** Yes for anything else. */
    SURVIVED("(?:is)?(?:alive|living|censored)(?:flag|ind(?:icator)?|yn)?"),
    AMOUNT(
            "(?:annual(?:i[sz]ed)?|yearly|current|gross|total)*(?:pension|annuity|benefit|amount|amt)(?:amount|amt|size|inpayment|paid|payable|pa|perannum|peryear|annual|gbp|usd|eur|cad|aud)*|amountof(?:pension|annuity|benefit)(?:pa)?",
            "(?:sum(?:as|in)sured|faceamount|facevalue|monthly(?:pension|benefit|annuity|amount)(?:amount)?)(?:gbp|usd|eur)?|(?:jahres)?rente|montant|betrag|importe|pensioen",
            "(?:annual)?(?:salary|income|payment)|weight"),
    SEX("sex|gender|(?:sex|gender)(?:code|mf)|mf|geschlecht|sexe|sexo|sesso|geslacht"),
    ID(
            "(?:member(?:ship)?|mem|mbr|pensioner|participant|annuitant|person|life|employee|emp|staff)(?:id|identifier|no|nr|num|number|ref|reference|key|code)",
            "member|pensioner|participant|nino|ni(?:no|number)|nationalinsurance(?:no|number)?|ssn|matricule",
            "(?:policy|pol|record|unique)(?:id|identifier|no|nr|num|number|ref|reference|key|code)|id(?:no|number)?|identifier|uid",
            "ref(?:erence)?(?:no|number)?|policy|no|number",
            "(?:full)?name");

    private static final Pattern ASIDE =
            Pattern.compile("\\(.*?\\)|\\[.*?]|(?:dd|mm|yy(?:yy)?)(?:[-/. ]?(?:dd|mmm?|yy(?:yy)?)){2}");
    private static final Pattern OF_SOMETHING_ELSE = Pattern.compile(
            "spouse|partner|depend|wife|husband|beneficiar|child|marital|normal|expected|guarantee|lump");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\d]");
    private static final Pattern OWNER =
            Pattern.compile("^(?:member(?:ship)?|pensioner|participant|annuitant|employee)s?");
    // Each alternative of names is a group, whose number is its rank.
    private final Pattern names;

    MemberField(String... names) {
        this.names = Pattern.compile("(" + String.join(")|(", names) + ")");
    }

    /** How sure it is that a heading names this field, 0 being the surest; -1 if it does not. */
    int rank(String heading) {
        String words = ASIDE.matcher(Words.plain(heading)).replaceAll("");
        String key = PUNCTUATION.matcher(words).replaceAll("");
        String unowned = OWNER.matcher(key).replaceFirst("");
        Matcher match = names.matcher(key);
        if (!match.matches() && !match.reset(unowned).matches()) {
            return -1;
        }
        return IntStream.range(0, match.groupCount())
                .filter(rank -> match.group(rank + 1) != null)
                .findFirst()
                .orElseThrow();
    }

    /** Whether a heading that is none of the names has a word for this field, and none that speaks against it. */
    boolean isHintedBy(String heading) {
        String words = Words.plain(heading);
        String hint = switch (this) {
            case BIRTH -> "birth|dob";
            case DEATH -> "^(?!.*(?:exit|leav|noti|report)).*(?:death|died|deceas)";
            case ENTRY -> "entry|enter|start|commenc|join|retire";
            case EXIT -> "exit|leav|left|ceas|cessat|terminat|(?<![a-z])end";
            case STATUS -> "status|reason";
            case AMOUNT ->
                "^(?!.*(?:date|type|number|(?<![a-z])(?:id|no|ref|age)(?![a-z]))).*(?:pension(?!er)|annuity|benefit|amount)";
            case ID ->
                "^(?!.*(?:dat[eu]|age|year|birth|paid|valid| of )).*(?:(?<![a-z])(?:no|num|key|u[pr]n)(?![a-z])|(?:id|nr|ref)(?![a-z])|#|n°|num[bm]?er|reference|identif|mitglied|deelnemer|adherent|contra[ct]|certificate|police|client|customer|account)";
            case REASON, DIED, SURVIVED, SEX -> "";
        };
        return !hint.isEmpty()
                && Pattern.compile(hint).matcher(words).find()
                && !OF_SOMETHING_ELSE.matcher(words).find();
    }

    boolean isDate() {
        return compareTo(EXIT) <= 0;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    private static String dated(String events) {
        return "(?:date|dt)(?:of)?(?:" + events + ")|(?:" + events + ")(?:date|dt|on)";
    }
}
