package org.lifecurve.io.internal.paper;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Sex;
import org.lifecurve.rates.internal.BundledFile;

/** "The changing shape of English life tables" and its addendum, as printed. */
public final class Paper {
    /** The year of ELT 14, the last table that the authors saw and so could score a projection against. */
    private static final int LAST_YEAR_SEEN = 1981;

    /** A printed fit. A forced one had its hump kept young. */
    public record PrintedFit(Curve curve, boolean forced, double s2) {}

    /**
     * Future parameters that the authors chose by judgment.
     *
     * @param edition {@code paper} or {@code addendum}
     * @param origin the year of the last table that they had
     * @param outcome the name of the table that came of the projected year
     * @param s2 the score against it, where they printed one
     */
    public record Judgment(String edition, int origin, Curve curve, String outcome, OptionalDouble s2) {}

    private record Expectation(String table, String kind, int age, double years) {}

    private final List<PrintedFit> fits = read("forfar-smith-fits.csv", Paper::printedFit);
    private final List<Judgment> judgments = read("forfar-smith-projections.csv", Paper::judgment);
    private final List<Expectation> expectations = read(
            "forfar-smith-expectations.csv",
            row -> new Expectation(row.get("table"), row.get("basis"), integer(row, "age"), number(row, "ex")));

    public List<PrintedFit> fits() {
        return fits;
    }

    /** A table's printed fits by one law: the best, then any forced one. */
    public List<PrintedFit> fits(String table, Law law) {
        Predicate<Curve> wanted =
                curve -> curve.label().table().equals(table) && curve.law().equals(law);
        return Lists.filter(fits, fit -> wanted.test(fit.curve()));
    }

    /** The printed fit by the original law that the paper's graphs follow: the forced one, where there is one. */
    public Optional<Curve> findTrendCurve(String table) {
        return fits(table, Laws.HELIGMAN_POLLARD).stream()
                .reduce((best, forced) -> forced)
                .map(PrintedFit::curve);
    }

    public List<Judgment> judgments() {
        return judgments;
    }

    /** The addendum's q by age: of ELT 14, and then as estimated for 1991 and 2001. */
    public SortedMap<Integer, List<Double>> rates(Sex sex) {
        SortedMap<Integer, List<Double>> byAge = new TreeMap<>();
        read("forfar-smith-addendum-qx.csv", row -> row).stream()
                .filter(row -> row.get("sex").equals(sex.toString()))
                .forEach(row -> byAge.put(
                        integer(row, "age"),
                        List.of(number(row, "elt14"), number(row, "projected_1991"), number(row, "projected_2001"))));
        return byAge;
    }

    /** The printed expectations at these ages, of a kind such as {@code actual} or {@code formula}. */
    public List<OptionalDouble> expectations(String table, String kind, List<Integer> ages) {
        return ages.stream()
                .map(age -> expectations.stream()
                        .filter(row -> row.table().equals(table) && row.kind().equals(kind) && row.age() == age)
                        .mapToDouble(Expectation::years)
                        .findFirst())
                .toList();
    }

    private static PrintedFit printedFit(CSVRecord row) {
        return new PrintedFit(curve(row, row.get("table")), row.get("kind").equals("forced"), number(row, "s2"));
    }

    private static Judgment judgment(CSVRecord row) {
        String edition = row.get("edition");
        boolean scored = integer(row, "year") <= LAST_YEAR_SEEN;
        OptionalDouble s2 = scored ? OptionalDouble.of(number(row, "s2_against_outcome")) : OptionalDouble.empty();
        Curve curve = curve(row, "forfar-smith-" + edition);
        return new Judgment(edition, integer(row, "last_year_known"), curve, row.get("outcome_table"), s2);
    }

    private static Curve curve(CSVRecord row, String table) {
        Law law = Laws.named(row.get("law"));
        double[] values = law.parameters().stream()
                .mapToDouble(parameter -> number(row, parameter.name()))
                .toArray();
        Sex sex = Sex.valueOf(row.get("sex").toUpperCase(Locale.ROOT));
        return Curve.of(law, values).withLabel(Label.of(table, integer(row, "year"), sex));
    }

    private static int integer(CSVRecord row, String column) {
        return Integer.parseInt(row.get(column));
    }

    private static double number(CSVRecord row, String column) {
        return Double.parseDouble(row.get(column));
    }

    private static <T> List<T> read(String file, Function<CSVRecord, T> conversion) {
        try (Reader text = new StringReader(String.join("\n", BundledFile.lines(file)))) {
            return CSVFormat.DEFAULT.builder().setHeader().get().parse(text).stream()
                    .map(conversion)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
