package org.lifecurve.io.internal.read.words;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lifecurve.rates.Sex;

/**
 * What the heading of one column says, such as {@code Male q(x) per 1,000, 2019}.
 *
 * @param text the heading as it was written
 * @param field what the column holds
 * @param letter the letter of an actuarial symbol, in its own case, or 0. Its meaning can depend on the other columns.
 * @param sex the sex, if the heading gives it
 * @param year the year, if the heading gives it
 * @param unit what the values are divided by
 * @param select the place of a column of a select table
 */
public record Heading(String text, Field field, char letter, Sex sex, OptionalInt year, double unit, Select select) {
    private static final Pattern MONEY = Pattern.compile("\\p{Sc}|"
            + Words.anyOf("amounts?|amts?|pensions?|sums?[ _]?(?:as|in)sured|gbp|usd|eur|pounds|dollars")
                    .pattern());
    private static final Pattern LIVES = Words.anyOf("lives|counts?|numbers?|members");
    private static final Pattern JOINS = Words.anyOf("by|of|in|weighted");
    private static final Pattern HUMPS = Pattern.compile("(?<=[a-z])(?=[A-Z])");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\d]");
    private static final Pattern DEATHS =
            Pattern.compile("(?:actual)?(?:deaths?|claims?)|actual|ceas(?:ed|ing)(?:death)?|died");
    private static final Pattern EXPOSURE = Pattern.compile("(?:central)?(?:exposures?|exposed(?:torisk)?|etr)");

    /** A blank heading. */
    public static final Heading BLANK =
            new Heading("", Field.NONE, '\0', Sex.UNKNOWN, OptionalInt.empty(), 1, Select.NO);

    private static final Pattern SYMBOL = Pattern.compile(
            "([nN15]_?)?([a-zA-Z])(?:[_. ]?(?:[xX]_?t|[xXi])|[_ ]?[({][xX](?:, ?(?:[nNtT]|x ?\\+ ?[1n]))?[)}])?");
    private static final Pattern SELECT =
            Pattern.compile("(?i)([ql])_?[({]?(?:\\[x(?:-(\\d\\d?))?]|(x)(?=\\+))(?:\\+(\\d\\d?))?[)}]?");
    private static final Pattern SEX_LETTER =
            Pattern.compile("(?i)^([mf])[_. ](?!x$)(?=\\w\\w)|(?<=\\w\\w)[_. ]\\(?([mf])\\)?$|(?<=^[qml]x)([mf])$");
    private static final Pattern PARTS = Pattern.compile(" - |[\\[\\]:,]| \\(|\\)$");
    private static final Pattern NOT_THE_ESTIMATE =
            Words.anyOf("lower|upper|se|sd|ci|error|variance|log|ln|cumulative|expected|fitted");

    /**
     * Where a column of a select table belongs.
     *
     * @param duration the years since selection, or -1 for the ultimate column
     * @param ageShift what to add to the row's age for the age at selection, or for the ultimate column's own age
     */
    public record Select(int duration, int ageShift) {
        /** No part of a select table, or its ultimate column at the row's own age. */
        public static final Select NO = new Select(-1, 0);
    }

    /** Reads a heading. */
    public static Heading of(String cell) {
        if (cell.isEmpty()) {
            return BLANK;
        }
        // Tidying would take the square for the mark of a footnote.
        String text =
                Words.tidy(cell.replaceFirst("(?i)(?<=\\bw|_w|amount)²", "2")).replaceFirst("^[#%'] ?(?=\\p{L})", "");
        if (Sexes.isPair(text)) {
            return new Heading(cell, Field.NONE, '\0', Sex.TOTAL, OptionalInt.empty(), 1, Select.NO);
        }
        Matcher timing = People.TIMING.matcher(text);
        if (timing.find()) {
            Heading rest = of(timing.replaceAll(" ").strip());
            if (rest.field.countsPeople() || rest.letter == 'E') {
                boolean initial = Words.plain(text).contains("initial");
                Field people =
                        initial ? Field.INITIAL_EXPOSURE : People.said(text).orElse(rest.field);
                return new Heading(cell, people, '\0', rest.sex, rest.year, rest.unit, Select.NO);
            }
        }
        double unit = Units.THOUSANDS.matcher(text).find() ? 0.001 : Units.find(Units.IN_HEADING, text);
        String rest = Units.THOUSANDS.matcher(text).replaceAll(" ");
        rest = Units.IN_HEADING.matcher(rest).replaceAll(" ");
        OptionalInt year = Periods.within(rest);
        if (year.isPresent()) {
            rest = Periods.PERIOD.matcher(rest).replaceAll(" ");
            rest = rest.replaceFirst("(?i)^ *(?:x|y|yr|year)[ _]*$|[ _.]+$", "");
        }
        rest = rest.replaceAll("(?<=[a-z])(?=Male|Female|Total)|(?<=[Mm]ale)(?=[A-Z][a-z])", " ");
        Sex sex = sexOf(rest);
        rest = SEX_LETTER.matcher(Sexes.ANY.matcher(rest).replaceAll(" ")).replaceAll(" ");
        Heading named = named(rest.replaceAll("\\( *\\)|\\[ *]", "").replaceAll("^[ _.,:-]+|[ _.,:-]+$", ""));
        // Deaths per thousand are a rate, whatever they are called.
        Field field = named.field == Field.DEATHS && unit > 1 ? Field.MX : named.field;
        return new Heading(cell, field, named.letter, sex, year, unit, named.select);
    }

    /** A copy that holds another field. */
    public Heading as(Field other) {
        return new Heading(text, other, letter, sex, year, unit, select);
    }

    /** A copy with other words, for one sex. */
    public Heading about(String words, Sex whose) {
        return new Heading(words, field, letter, whose, year, unit, select);
    }

    /** A copy at another place in a select table. */
    public Heading at(Select place) {
        return new Heading(text, field, letter, sex, year, unit, place);
    }

    /** The heading's words other than its sex and year. */
    public String subject() {
        // Headings one above another often repeat their words.
        String[] words = labelsSeries() ? Title.of(text).subject().split(" ", -1) : new String[] {text};
        return String.join(" ", new LinkedHashSet<>(List.of(words)));
    }

    /** This heading with what it leaves unsaid taken from the one above it. */
    public Heading under(Heading above) {
        // A row of units may put "rate" or "years" under a measure.
        boolean rateUnit =
                field == Field.VALUE && above.field.isQuantity() && (above.field.isRate() || above.letter != 0);
        boolean yearsUnit =
                field == Field.YEAR && above.field != Field.NONE && text.matches("(?i)\\W*(?:years|yrs)\\W*");
        Heading naming = field == Field.NONE || rateUnit || yearsUnit ? above : this;
        return new Heading(
                (above.text + " " + text).strip(),
                naming.field,
                naming.letter,
                sex == Sex.UNKNOWN ? above.sex : sex,
                year.isPresent() ? year : above.year,
                unit == 1 ? above.unit : unit,
                naming.select);
    }

    /** Whether the heading gives a sex or a year. */
    public boolean labelsSeries() {
        return sex != Sex.UNKNOWN || year.isPresent();
    }

    private static Sex sexOf(String text) {
        Matcher letter = SEX_LETTER.matcher(text);
        if (letter.find()) {
            return Sexes.ofCell(letter.group().replaceAll("[^mfMF]", ""));
        }
        Matcher word = Sexes.ANY.matcher(text);
        Sex sex = Sexes.within(text);
        boolean total = word.find() && Sexes.ofCell(word.group()) == Sex.TOTAL && text.length() < 25;
        return sex == Sex.UNKNOWN && total ? Sex.TOTAL : sex;
    }

    private static Heading named(String text) {
        Optional<Field> counted = findCounted(text);
        if (counted.isPresent()) {
            return BLANK.as(counted.get());
        }
        Heading whole = exactly(text);
        if (whole.letter != 0 || NOT_THE_ESTIMATE.matcher(text).find()) {
            return whole;
        }
        // A symbol is surer than the words around it: "Mortality rate (qx)".
        String[] parts = PARTS.split(text, -1);
        for (String part : parts) {
            Heading symbol = exactly(part.strip()
                    .replaceFirst("^.{4,} (n?[a-zA-Z]\\([xX](?:,n)?\\)?|n?[qmld]x)$", "$1")
                    .replaceFirst("(\\([xX])$", "$1)"));
            if (symbol.letter != 0 && part.strip().length() > 1) {
                return symbol;
            }
        }
        if (whole.field != Field.UNKNOWN) {
            return whole;
        }
        return text.startsWith("(") ? BLANK : exactly(parts[0].strip());
    }

    private static Heading exactly(String text) {
        Matcher select = SELECT.matcher(text.replace(" ", ""));
        if (select.matches()) {
            int years = select.group(4) == null ? 0 : Integer.parseInt(select.group(4));
            int back = select.group(2) == null ? 0 : Integer.parseInt(select.group(2));
            char letter = Character.toLowerCase(select.group(1).charAt(0));
            return symbol(letter, select.group(3) != null ? new Select(-1, years) : new Select(years, -back));
        }
        Field field = Field.named(text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", ""));
        Matcher symbol = SYMBOL.matcher(text);
        if (field == Field.UNKNOWN && symbol.matches()) {
            char letter = symbol.group(2).charAt(0);
            // By age and year, these are the deaths and exposures of the forecasting packages, in any letter case.
            if (text.matches("(?i)[de]_?x_?t")) {
                return BLANK.as(Character.toLowerCase(letter) == 'd' ? Field.DEATHS : Field.EXPOSURE);
            }
            boolean personYears = letter == 'L' && symbol.group(1) != null;
            return personYears ? BLANK.as(Field.DERIVED) : symbol(letter, Select.NO);
        }
        return BLANK.as(field);
    }

    private static Heading symbol(char letter, Select select) {
        Field field = switch (Character.toLowerCase(letter)) {
            case 'q' -> Field.QX;
            case 'm' -> Field.MX;
            case 'l' -> Field.LX;
            case 'd' -> Field.DX;
            case 'a' -> Field.AX;
            case 'e' -> Field.EX;
            case 't', 'p' -> Field.DERIVED;
            default -> Field.UNKNOWN;
        };
        return new Heading("", field, letter, Sex.UNKNOWN, OptionalInt.empty(), 1, select);
    }

    /** The field of a heading such as {@code Deaths (£)} or {@code exposure_lives}, if it is one of that kind. */
    static Optional<Field> findCounted(String heading) {
        String words = HUMPS.matcher(heading).replaceAll(" ");
        boolean money = MONEY.matcher(words).find();
        if (!money && !LIVES.matcher(words).find()) {
            return Optional.empty();
        }
        String rest = JOINS.matcher((money ? MONEY : LIVES).matcher(words).replaceAll(" "))
                .replaceAll(" ");
        String key = PUNCTUATION.matcher(rest).replaceAll("").toLowerCase(Locale.ROOT);
        if (DEATHS.matcher(key).matches()) {
            return Optional.of(money ? Field.DEATH_AMOUNTS : Field.DEATHS);
        }
        return EXPOSURE.matcher(key).matches()
                ? Optional.of(money ? Field.EXPOSURE_AMOUNTS : Field.EXPOSURE)
                : Optional.empty();
    }
}
