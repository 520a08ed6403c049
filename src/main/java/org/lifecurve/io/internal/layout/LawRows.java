package org.lifecurve.io.internal.layout;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.lifecurve.io.internal.output.Column;
import org.lifecurve.io.internal.output.Rows;
import org.lifecurve.law.Law;
import org.lifecurve.law.Parameter;
import org.lifecurve.rates.Label;

/** What a law says about itself. */
public final class LawRows {
    private LawRows() {}

    /** One row for each parameter. */
    public static Rows of(Law law) {
        Rows rows = new Rows(
                Column.text("law"),
                Column.text("formula"),
                Column.integer("first_age"),
                Column.integer("last_age"),
                Column.text("parameter"),
                Column.significant("lower", 3),
                Column.significant("upper", 3),
                Column.text("meaning"));
        for (Parameter parameter : law.parameters()) {
            rows.add(
                    Label.of(""),
                    law.name(),
                    law.formula(),
                    law.defaultAges().first(),
                    law.defaultAges().last(),
                    parameter.name(),
                    parameter.lower(),
                    parameter.upper(),
                    parameter.meaning());
        }
        return rows;
    }

    /** Each parameter's name, bounds and meaning, aligned for people. */
    public static List<String> parameterLines(Law law) {
        return law.parameters().stream()
                .map(parameter -> String.format(
                        Locale.ROOT,
                        "%-5s  %-12s  %s",
                        parameter.name(),
                        plain(parameter.lower()) + " to " + plain(parameter.upper()),
                        parameter.meaning()))
                .toList();
    }

    private static String plain(double bound) {
        BigDecimal digits = BigDecimal.valueOf(bound).stripTrailingZeros();
        return Math.abs(bound) < 1e-6 ? digits.toString().toLowerCase(Locale.ROOT) : digits.toPlainString();
    }
}
