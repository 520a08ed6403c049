package org.lifecurve.table;

import java.util.EnumSet;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.internal.cohort.Diagonal;

/**
 * A question to a life table, in actuarial notation written on one line. {@link Query} answers it. Immutable.
 *
 * <table>
 *   <caption>The forms. Any age may be fractional, or a select life such as {@code [30]} or {@code [30]+1}.</caption>
 *   <tr><td>{@code 5p30}, {@code 10q30}, {@code 0.5|1.6q55}<td>surviving, dying, and dying after a deferral
 *   <tr><td>{@code mu65.5}, {@code l65}<td>the force of mortality; survivors
 *   <tr><td>{@code 5d65}, {@code 5L65}, {@code 5m65}, {@code T65}<td>the table's columns, over any term
 *   <tr><td>{@code e65}, {@code e65:10}<td>the complete expectation, for life or for a term
 *   <tr><td>{@code K95}, {@code K95:3}, {@code varK95}<td>the curtate lifetime's mean and variance
 *   <tr><td>{@code median}, {@code median65}, {@code quantile65:0.9}<td>ages at death
 *   <tr><td>{@code mode}, {@code edagger}, {@code gini}, {@code entropy}, {@code sd}, {@code sd65}<td>their peak and spread
 *   <tr><td>{@code a65}, {@code a65:10}, {@code 10|a55}<td>annuities-due
 *   <tr><td>{@code joint65}, {@code last65}<td>the same while both of two lives are alive, or either
 *   <tr><td>{@code A65}, {@code A65:10}, {@code 10|A55}, {@code 10E55}<td>insurances, and a pure endowment
 * </table>
 */
public final class Expression {
    private static final String NUMBER = "\\d{1,6}(?:\\.\\d{1,17})?|\\.\\d{1,17}";
    private static final Pattern FORM = Pattern.compile(
            "(?:(?<deferred>#)\\|)?(?<before>#)?(?<symbol>[a-zA-Zμ]+)(?:(?<age>#)|\\[(?<selected>\\d{1,6})](?:\\+(?<duration>#))?)?(?::(?<after>#))?"
                    .replace("#", NUMBER));
    private static final Map<String, String> OTHER_SPELLINGS = Map.of("μ", "mu", "vark", "varK", "k", "K");

    private final String text;
    private final LifeFunction symbol;
    private final OptionalInt selected;
    private final double age;
    private final double deferred;
    private final double term;

    private Expression(String text, Matcher parts) {
        this.text = text;
        String name = parts.group("symbol");
        symbol = LifeFunction.find(OTHER_SPELLINGS.getOrDefault(name, name))
                .orElseThrow(() -> malformed(text, "there is no function '" + name + "'", LifeFunction.examples()));
        selected = parts.group("selected") == null
                ? OptionalInt.empty()
                : OptionalInt.of(Integer.parseInt(parts.group("selected")));
        age = selected.isPresent()
                ? selected.getAsInt() + number(parts, "duration", 0)
                : number(parts, "age", Double.NaN);
        deferred = number(parts, "deferred", 0);
        term = switch (symbol.term()) {
            case BEFORE -> number(parts, "before", 1);
            case AFTER, NONE -> number(parts, "after", Double.POSITIVE_INFINITY);
        };
        check(parts.group("before") == null || symbol.term() == LifeFunction.Term.BEFORE, "takes no number before it");
        check(
                parts.group("after") == null || symbol.term() == LifeFunction.Term.AFTER,
                "takes no number after a colon");
        check(parts.group("deferred") == null || symbol.canBeDeferred(), "cannot be deferred");
        check(!Double.isNaN(age) || symbol.describesAgesAtDeath(), "needs an age after it");
        check(!(age > AgeInterval.MAX_AGE), "takes ages up to the limit of " + AgeInterval.MAX_AGE);
        check(symbol != LifeFunction.QUANTILE || (term > 0 && term < 1), "needs a share between 0 and 1 after a colon");
        check(!symbol.countsWholeYears() || term == Math.rint(term), "needs a term of whole years");
    }

    /**
     * Reads an expression. Letter case matters: {@code a65} is an annuity and {@code A65} an insurance.
     *
     * @throws BadInputException if it has none of the forms
     */
    public static Expression parse(String text) {
        Matcher parts = FORM.matcher(text.strip().replaceAll("(?<![\\d.]) +| +(?![\\d. ])", ""));
        if (!parts.matches()) {
            throw malformed(text, "it has none of the known forms", LifeFunction.examples());
        }
        return new Expression(text.strip(), parts);
    }

    boolean usesInterest() {
        return symbol.usesInterest();
    }

    /** The age that it asks about, or NaN for the table's first. */
    public double age() {
        return age;
    }

    /** Whether it is an annuity, on one life or on two. */
    public boolean isAnnuity() {
        return symbol.isAnnuity();
    }

    /** Whether it is a joint-life or a last-survivor annuity. */
    public boolean isOnTwoLives() {
        return isAnnuity() && symbol != LifeFunction.ANNUITY;
    }

    /** The age at selection, if the expression is about a select life. */
    public OptionalInt ageAtSelection() {
        return selected;
    }

    /** A heading for its values, such as "Median age at death, from age 65"; for most, the expression itself. */
    public String title() {
        return symbol.title().isEmpty() || selected.isPresent()
                ? text
                : symbol.title() + (age > 0 ? ", from age " + Numerals.number(age) : "");
    }

    /** The expression as it was written. */
    @Override
    public String toString() {
        return text;
    }

    double evaluate(Survival life, Fractional fractional, double interest, AnnuityTerms terms) {
        if (isOnTwoLives() || (isAnnuity() && !terms.equals(AnnuityTerms.PLAIN))) {
            return terms.value(symbol, life, fractional, age, deferred, term, interest);
        }
        double from = Double.isNaN(age) ? life.table().firstAge() : age;
        double reaching = symbol.canBeDeferred() ? life.endowment(from, deferred, usesInterest() ? interest : 0) : 1;
        return reaching == 0 ? 0 : reaching * symbol.evaluate(life, Survival.end(from, deferred), term, interest);
    }

    /** Whether the answer may rest on survival part of the way through a row that is wider than a year. */
    boolean looksInsideGroups(LifeTable table) {
        boolean betweenBoundaries =
                symbol.countsWholeYears() || symbol.describesAgesAtDeath() || symbol == LifeFunction.FORCE;
        boolean countsEveryAge =
                EnumSet.range(LifeFunction.YEARS_LOST, LifeFunction.SPREAD).contains(symbol);
        double end = age + deferred + term;
        return table.intervals().stream()
                .filter(row -> row.width() > 1 || (row.isOpen() && row.start() < Diagonal.USUAL_LAST_AGE))
                .anyMatch(row -> betweenBoundaries
                        ? !(row.end() <= age) && (row.width() > 1 || countsEveryAge)
                        : DoubleStream.of(age, age + deferred, end).anyMatch(x -> x > row.start() && x < row.end()));
    }

    private void check(boolean holds, String rule) {
        if (!holds) {
            throw malformed(text, symbol + " " + rule, symbol.example());
        }
    }

    private static double number(Matcher parts, String name, double otherwise) {
        String digits = parts.group(name);
        return digits == null ? otherwise : Double.parseDouble(digits);
    }

    private static BadInputException malformed(String text, String problem, String examples) {
        return new BadInputException(
                "'" + text + "' is not an expression: " + problem + ". Write it as in " + examples + ".");
    }
}
