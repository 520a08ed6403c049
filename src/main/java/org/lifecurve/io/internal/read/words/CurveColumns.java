package org.lifecurve.io.internal.read.words;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
import org.lifecurve.law.Parameter;
import org.lifecurve.rates.internal.AgeBands;

/** The headings and marks by which a written fit reads back as a curve. */
public final class CurveColumns {
    /** The status of a row whose table could not be fitted. */
    public static final String FAILED = "failed";

    /** The column that defines a law whose name is not enough. */
    public static final String DEFINITION = "formula";

    /** The columns of {@link Curve#rateErrors()}, named by each band's first age. */
    public static final List<String> RATE_ERRORS =
            AgeBands.ALL.stream().map(band -> "se_band_" + band.first()).toList();

    private static final Set<String> CATALOGUED = Set.copyOf(parameterNames(Laws.all()));

    // The other columns that rows of parameters have, in any command.
    private static final Pattern TAKEN = Pattern.compile(
            "n|s2|(?i:status|loss|aic|bic|note|actual|expected|rank|dispersion|formula|source|kind|edition|forecast)|.*_.*");

    private CurveColumns() {}

    /** A parameter's column: its name, unless a typed law's name for it would be taken for something else. */
    public static String of(String name) {
        return !CATALOGUED.contains(name) && isTaken(name) ? "parameter_" + name : name;
    }

    private static boolean isTaken(String name) {
        return TAKEN.matcher(name).matches() || placesRow(Heading.of(name)) || placesRow(Heading.of("se_" + name));
    }

    private static boolean placesRow(Heading heading) {
        return heading.field().compareTo(Field.EVENT) <= 0 || heading.year().isPresent();
    }

    /** The names of these laws' parameters, each once. */
    public static List<String> parameterNames(List<Law> laws) {
        Stream<Parameter> all = laws.stream().flatMap(law -> law.parameters().stream());
        return all.map(Parameter::name).distinct().toList();
    }
}
