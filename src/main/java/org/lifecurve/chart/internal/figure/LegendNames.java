package org.lifecurve.chart.internal.figure;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lifecurve.forecast.Input;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Basis;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Sex;

/** Splits labels into what they share, for the subtitle, and what tells them apart, for the legend. */
public final class LegendNames {
    private static final List<Sex> SEXES = List.of(Sex.MALE, Sex.FEMALE, Sex.TOTAL);
    private static final Pattern STORE_NAME = Pattern.compile("^elt(\\d+)$");

    private final List<Label> labels;
    private final Map<String, String> titles;
    private final boolean oneTable;
    private final boolean oneYear;
    private final boolean oneSex;

    LegendNames(List<? extends Labelled> items, Map<String, String> titles) {
        this.titles = titles;
        this.labels = items.stream().map(Labelled::label).distinct().toList();
        this.oneTable = shared(this::table);
        this.oneYear = shared(LegendNames::year);
        this.oneSex = shared(LegendNames::sex);
    }

    static String years(Labelled item, int first, int last) {
        return (item.label().basis() == Basis.COHORT ? "born " : "") + span(first, last);
    }

    /** The law's name, and the curve's own where it came from somewhere other than the table. */
    public static String ofCurveBeside(Curve curve, Labelled table) {
        String law = curve.law().title();
        String source = curve.label().table();
        return source.equals(table.label().table()) || source.equals(curve.law().name())
                ? law
                : law + " (" + source + ")";
    }

    /** A law's term in words. */
    public static String term(String name) {
        return name.equals(Law.OLD) ? "old age" : name.equals(Law.CHILD) ? "childhood" : name;
    }

    static String span(int first, int last) {
        return first == last ? Integer.toString(first) : first + "–" + last;
    }

    static String join(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
    }

    static int yearOf(Labelled item) {
        return item.label()
                .year()
                .orElseThrow(() -> new BadInputException(
                        item.describe() + " has no year, so it cannot be placed in time. Add a year column."));
    }

    static String yearAxis(Labelled item) {
        return item.label().basis() == Basis.COHORT ? "Year of birth" : "Year";
    }

    /** The items' labels, with the law added wherever curves of different laws have the same one. */
    List<Label> apart(List<Input> items) {
        Map<Label, Set<String>> laws = new HashMap<>();
        items.forEach(item -> law(item)
                .ifPresent(law -> laws.computeIfAbsent(item.label(), unused -> new HashSet<>())
                        .add(law)));
        return items.stream()
                .map(item -> law(item)
                        .filter(law -> laws.getOrDefault(item.label(), Set.of()).size() > 1)
                        .map(law -> item.label().withTable(join(table(item.label()), law)))
                        .orElse(item.label()))
                .toList();
    }

    /** The number of a label's colour and symbol, by its place. Labels that differ in sex keep each sex's own. */
    int style(int place) {
        List<Sex> sexes = labels.stream().map(Label::sex).distinct().toList();
        boolean bySex = sexes.size() == labels.size() && SEXES.containsAll(sexes);
        return bySex && place < sexes.size() ? SEXES.indexOf(sexes.get(place)) : place;
    }

    String shared() {
        Label first = labels.get(0);
        return join(oneTable ? table(first) : "", oneSex ? sex(first) : "", oneYear ? yearBeside(first, oneTable) : "");
    }

    /** What the labels share, and the span of their years. */
    String common() {
        return join(shared(), oneYear ? "" : years());
    }

    /** Empty when the labels do not differ. */
    String own(Label label) {
        return join(
                oneTable ? "" : table(label), oneSex ? "" : sex(label), oneYear ? "" : yearBeside(label, !oneTable));
    }

    /** Empty if the name that is written beside it ends with the year already. */
    private String yearBeside(Label label, boolean named) {
        String year = year(label);
        if (!year.isEmpty()
                && label.basis() == Basis.PERIOD
                && !shared(other -> other.basis().toString())) {
            return "period of " + year;
        }
        return named && table(label).endsWith("-" + year) ? "" : year;
    }

    private String years() {
        IntSummaryStatistics years =
                labels.stream().flatMapToInt(label -> label.year().stream()).summaryStatistics();
        return years.getCount() == labels.size()
                        && shared(label -> label.basis().toString())
                ? (labels.get(0).basis() == Basis.COHORT ? "born " : "") + span(years.getMin(), years.getMax())
                : "";
    }

    private boolean shared(Function<Label, String> part) {
        return labels.stream().map(part).distinct().count() == 1;
    }

    private static Optional<String> law(Input item) {
        return item.findCurve().map(curve -> curve.law().title());
    }

    private String table(Label label) {
        String ending = "-" + label.sex();
        String name = titles.getOrDefault(label.table(), label.table());
        String bare = ending.length() > 1 && name.endsWith(ending)
                ? name.substring(0, name.length() - ending.length())
                : name;
        return place(bare);
    }

    /** A table's name, with those of the English Life Tables spelt out. */
    public static String place(String name) {
        return name.equals("elt")
                ? "English Life Tables"
                : STORE_NAME.matcher(name).replaceFirst("ELT $1");
    }

    private static String year(Label label) {
        return label.year().isEmpty()
                ? ""
                : (label.basis() == Basis.COHORT ? "born " : "") + label.year().getAsInt();
    }

    private static String sex(Label label) {
        return switch (label.sex()) {
            case MALE -> "males";
            case FEMALE -> "females";
            case TOTAL -> "both sexes";
            case UNKNOWN -> "";
        };
    }
}
