package org.lifecurve.io.internal.read.words;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.rates.Basis;
import org.lifecurve.rates.Sex;

/**
 * What the text around a table says about it: a title, a sheet's name or a file's name.
 *
 * @param field the measure of columns that name none, or {@link Field#NONE}
 * @param sex the sex
 * @param year the year
 * @param basis period or cohort
 * @param unit what rates are said to be per, or 1
 * @param subject the words that are left, which may tell the table from another
 * @param period the years that {@code year} stands for, such as 2017-2019, or nothing
 * @param agesReached whether ages are those reached in the calendar year, if it says
 */
public record Title(
        Field field,
        Sex sex,
        OptionalInt year,
        Optional<Basis> basis,
        double unit,
        String subject,
        String period,
        Optional<Boolean> agesReached) {
    /** Says nothing. */
    public static final Title BLANK =
            new Title(Field.NONE, Sex.UNKNOWN, OptionalInt.empty(), Optional.empty(), 1, "", "", Optional.empty());

    private static final List<Map.Entry<Field, Pattern>> MEASURES = List.of(
            measure(
                    Field.IMPROVEMENT,
                    "(?:mortality )?improvements?(?: rates?| scale)?|projection scale|scale (?:mp|aa|bb|g2)"),
            measure(Field.FACTOR, "select(?:ion)?[ _-]factors?"),
            measure(Field.DEATHS, "dxt"),
            measure(Field.EXPOSURE, "(?-i:Ext)|^ext$"),
            measure(Field.QX, "n?qxt?|q\\(x\\)"),
            measure(Field.MX, "[nc]?mxt?|m\\(x\\)"),
            measure(Field.LX, "lx|l\\(x\\)"),
            measure(Field.DX, "n?dx|d\\(x\\)"),
            measure(Field.EX, "ex|e\\(x\\)"),
            measure(
                    Field.QX,
                    "probabilit(?:y|ies) of (?:dying|death)|(?:death|mortality) probabilit(?:y|ies)|sterbewahrscheinlichkeit(?:en)?"
                            + "|quotients? de mortalite|probabilita di morte|riesgos? de muerte|sterftekans(?:en)?"),
            measure(Field.MX, "death[ _-]rates?|central (?:mortality )?rates?|deaths per"),
            measure(Field.LX, "survivors|numbers? surviving|uberlebende|survivants|sopravviventi|supervivientes"),
            measure(
                    Field.EX,
                    "life expectanc(?:y|ies)|expectations? of life|lebenserwartung|esperances? de vie|speranza di vita|esperanza de vida|levensverwachting"),
            measure(Field.VALUE, "rates?|deaths and \\w+|\\w+ and deaths"),
            measure(Field.DEATHS, "deaths"),
            measure(Field.EXPOSURE, "c?exposures?(?: to risk)?|exposed to risk|person-years"),
            measure(Field.POPULATION, "population(?: size| estimates?)?|pop"));
    // A data portal's extract keeps the whole data set's title, and then says which of its measures was chosen.
    private static final Pattern CHOSEN_MEASURE =
            Pattern.compile("(?i)(?:element|(?:demographic )?indicator|measure|variable)(?: \\[\\w+])? ?[,:]");
    private static final Pattern COHORT = Words.anyOf(
            "cohorts?|years? of birth|yob|(?<!0 |[a-z]-|live )born(?! alive| abroad)|generation(?:ensterbetafel)?|kohortensterbetafel");
    private static final Pattern PERIOD = Words.anyOf("period|periodensterbetafel");
    private static final Pattern AGES_REACHED = Pattern.compile(
            "(?i)\\b(?:ages? (?:atteints?|reached|attained) (?:dans|au cours de|en fin d|in|during|by the end of|at the end of)[ '’](?:l['’]|the |that )?(?:calendar )?(?:annee|year)|difference de millesime|(?:age|alter|leeftijd) \\(?(?:on|at|au|am|op) 31\\W*de[cz])");
    private static final Pattern EXACT_AGES = Words.anyOf("revolu(?:e?s)?|exact ages?|ages? exacts?|last birthday");
    private static final Pattern SENTENCES = Pattern.compile("\\w\\w\\. \\p{Lu}|\\.$|(?i:^(?:notes?|n\\.?b)\\b)");
    private static final Pattern SYMBOL_AND_SEX = Pattern.compile("(?<![a-z])([qml]x)([FMB])(?![A-Za-z])");
    private static final Pattern PROVENANCE = Pattern.compile(
            "(?i)(?:©|(?<![a-z])(?:last modified|source|published|released?|updated"
                    + "|exported|generated|downloaded|created|printed|extracted|retrieved|accessed|copyright|stand|version|prepared)(?![a-z])).*");
    private static final Pattern NOT_THE_PERIOD = Pattern.compile(
            "(?i)\\d{4}[ -]based|\\d{4} trustees|\\d{4}([-/.])\\d\\d?\\1\\d\\d?|\\d\\d?([-/.])\\d\\d?\\2\\d{4}|(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]* (?:\\d\\d?, )?\\d{4}");
    private static final Pattern ABOUT_THE_DATA = Words.anyOf(
            "life[ -]?tables?|mortality|mortalit[ea]|mortalidad|deaths?|years?|period|cohort|born|sterbetafel|survivors|population|exposures?|[qml]x");
    private static final Pattern DATABASE_FILE =
            Pattern.compile("(?i)(?<![a-z])(?:([mfb])lt(per|coh)|(c)(?:mx|exposures))_\\d+x\\d+");
    private static final Pattern OFFICE_FILE =
            Pattern.compile("(?i)(?:(per)|(coh))?(?:lifetables|deathprobse)_([mf])_");

    // The Social Security Administration's and Eurostat's files that say what they hold only by their names.
    private static final Map<String, Field> DATA_SETS = Map.of(
            "deathprobs", Field.QX,
            "demo_magec", Field.DEATHS,
            "demo_pjan", Field.OPENING_POPULATION,
            "demo_mlexpec", Field.EX);
    private static final Pattern PLACE_FIRST = Pattern.compile(
            "(?i)(\\p{L}[^,\\d]{1,50}),(?: [^,]+,)? (?:life tables?|deaths|death rates|exposure to risk|population size)\\b.*");
    private static final Pattern PLACE_SECOND = Pattern.compile(
            "(?i)(?:national|interim|single[ -]year|period|complete|table [\\d.]+) life tables?, (\\p{L}[^,\\d]{1,50})(?:,.*)?");

    /** The place that a title names in a publisher's usual way, as in "Japan, Deaths (period 1x1)". */
    public static Optional<String> findPopulation(List<String> lines) {
        return lines.stream()
                .flatMap(line -> Stream.of(PLACE_FIRST.matcher(line), PLACE_SECOND.matcher(line)))
                .filter(Matcher::matches)
                .map(match -> match.group(1).strip().replace(" & ", " and "))
                .filter(place -> Sexes.ofCell(place) == Sex.UNKNOWN)
                .findFirst();
    }

    /** Reads one line of text. */
    public static Title of(String line) {
        String text = withoutProvenance(line);
        boolean cohort = COHORT.matcher(text).find();
        Optional<Basis> basis = cohort == PERIOD.matcher(text).find()
                ? Optional.empty()
                : Optional.of(cohort ? Basis.COHORT : Basis.PERIOD);
        Field field = Field.NONE;
        String rest = Units.PER.matcher(text).replaceAll("per");
        for (Map.Entry<Field, Pattern> measure : MEASURES) {
            Matcher match = measure.getValue().matcher(rest);
            field = field == Field.NONE && match.find() ? measure.getKey() : field;
            rest = match.replaceAll(" ");
        }
        for (Pattern known : List.of(Periods.PERIOD, Sexes.ANY, COHORT, PERIOD)) {
            rest = known.matcher(rest).replaceAll(" ");
        }
        String subject = rest.replaceAll("[^\\p{L}\\d]+", " ").strip();
        boolean dated = ABOUT_THE_DATA.matcher(text).find() || subject.length() < 20;
        OptionalInt year = dated ? Periods.within(NOT_THE_PERIOD.matcher(text).replaceAll("")) : OptionalInt.empty();
        Optional<Boolean> reached = AGES_REACHED.matcher(text).find()
                ? Optional.of(true)
                : EXACT_AGES.matcher(text).find() ? Optional.of(false) : Optional.empty();
        double unit =
                field == Field.POPULATION && Units.THOUSANDS.matcher(text).find() ? 0.001 : Units.find(Units.PER, text);
        return new Title(field, Sexes.within(text), year, basis, unit, subject, Periods.name(text, year), reached);
    }

    /** Reads lines of text. The nearest to the table, which is the last, is trusted most, except for the measure. */
    public static Title of(List<String> lines) {
        Title title = BLANK;
        Field first = Field.NONE;
        for (String line : lines) {
            Title next = of(line);
            String text = withoutProvenance(line);
            boolean prose = text.length() > 300 || SENTENCES.matcher(text).find();
            Title distant = prose ? next.withoutLabels() : next.withoutSubject();
            title = text.length() <= 120 ? next.or(title) : title.or(distant);
            boolean surer = isVague(first) || CHOSEN_MEASURE.matcher(line).lookingAt();
            boolean telling = next.field != Field.NONE && !isVague(next.field);
            first = first == Field.NONE || (surer && telling) ? next.field : first;
        }
        return new Title(
                first, title.sex, title.year, title.basis, title.unit, title.subject, title.period, title.agesReached);
    }

    /** Reads a file's name, which may give the measure, the sex and the basis but is not trusted for the year. */
    public static Title ofFileName(String stem) {
        String parted =
                SYMBOL_AND_SEX.matcher(stem).replaceFirst(glued -> glued.group(1) + " " + Sexes.ofCell(glued.group(2)));
        Title words = of(parted.replace('_', ' '));
        Matcher database = DATABASE_FILE.matcher(stem);
        Matcher office = OFFICE_FILE.matcher(stem);
        Sex sex = words.sex == Sex.TOTAL && !stem.matches("(?i).*(?:both|unisex).*") ? Sex.UNKNOWN : words.sex;
        boolean cohort = words.basis.equals(Optional.of(Basis.COHORT));
        if (database.find()) {
            sex = database.group(1) == null ? sex : Sexes.ofCell(database.group(1));
            cohort = database.group(3) != null || "coh".equalsIgnoreCase(database.group(2));
        } else if (office.find()) {
            sex = Sexes.ofCell(office.group(3));
            cohort = office.group(2) != null;
        }
        Field field = Lists.first(DATA_SETS.keySet(), Words.plain(stem)::contains)
                .map(DATA_SETS::get)
                .orElse(words.field);
        Optional<Basis> basis = cohort ? Optional.of(Basis.COHORT) : Optional.empty();
        return new Title(field, sex, OptionalInt.empty(), basis, words.unit, "", "", words.agesReached);
    }

    /** This title, with what it leaves unsaid taken from another. */
    public Title or(Title other) {
        return new Title(
                field == Field.NONE || (field == Field.VALUE && other.field.isRate()) ? other.field : field,
                sex == Sex.UNKNOWN ? other.sex : sex,
                year.isPresent() ? year : other.year,
                basis.or(other::basis),
                unit == 1 ? other.unit : unit,
                subject.isEmpty() ? other.subject : subject,
                year.isPresent() ? period : other.period,
                agesReached.or(other::agesReached));
    }

    /** A copy with no subject. */
    public Title withoutSubject() {
        return new Title(field, sex, year, basis, unit, "", period, agesReached);
    }

    private static Map.Entry<Field, Pattern> measure(Field field, String names) {
        return Map.entry(field, Words.anyOf(names));
    }

    private static String withoutProvenance(String line) {
        return PROVENANCE.matcher(Words.tidy(line)).replaceFirst("").strip();
    }

    // Long prose mentions years and sexes in passing.
    private Title withoutLabels() {
        return new Title(field, Sex.UNKNOWN, OptionalInt.empty(), Optional.empty(), unit, "", "", agesReached);
    }

    private static boolean isVague(Field field) {
        return field == Field.VALUE || field == Field.POPULATION;
    }
}
