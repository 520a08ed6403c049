package org.lifecurve.io.internal.write.layout;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.io.internal.write.RowLayout;
import org.lifecurve.io.internal.write.Rows;
import org.lifecurve.law.Law;
import org.lifecurve.law.Parameter;
import org.lifecurve.rates.Label;

/** What a law says about itself. */
public final class LawRows {
    private LawRows() {}

    /** One row for each parameter. */
    public static Rows of(Law law) {
        return RowLayout.of(law.parameters())
                .text("law", parameter -> law.name())
                .text("formula", parameter -> law.formula())
                .integer("first_age", parameter -> law.defaultAges().first())
                .integer("last_age", parameter -> law.defaultAges().last())
                .text("parameter", Parameter::name)
                .significant("lower", 3, Parameter::lower)
                .significant("upper", 3, Parameter::upper)
                .text("meaning", Parameter::meaning)
                .under(Label.of(""));
    }

    /** Each parameter's name, bounds and meaning, aligned for people. */
    public static List<String> parameterLines(Law law) {
        return Lists.map(law.parameters(), parameter -> {
            String bounds = plain(parameter.lower()) + " to " + plain(parameter.upper());
            return String.format(Locale.ROOT, "%-5s  %-12s  %s", parameter.name(), bounds, parameter.meaning());
        });
    }

    private static String plain(double bound) {
        BigDecimal digits = BigDecimal.valueOf(bound).stripTrailingZeros();
        return Math.abs(bound) < 1e-6 ? digits.toString().toLowerCase(Locale.ROOT) : digits.toPlainString();
    }
}
