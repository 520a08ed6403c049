package org.lifecurve.io.internal.write;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.lifecurve.io.internal.Numbers;
import org.lifecurve.rates.internal.Numerals;

/** A column of results: its name, and how it is rounded for people. Files for machines keep full precision. */
public record Column(String name, Style style, int digits) {
    /** How a column is shown to people. */
    public enum Style {
        TEXT,
        DECIMALS,
        SIGNIFICANT
    }

    public static Column text(String name) {
        return new Column(name, Style.TEXT, 0);
    }

    public static Column integer(String name) {
        return decimals(name, 0);
    }

    public static Column decimals(String name, int places) {
        return new Column(name, Style.DECIMALS, places);
    }

    public static Column significant(String name, int figures) {
        return new Column(name, Style.SIGNIFICANT, figures);
    }

    public Column withSuffix(String suffix) {
        return new Column(name + suffix, style, digits);
    }

    public boolean isNumeric() {
        return style != Style.TEXT;
    }

    /** The cell as a person reads it. */
    public String show(@Nullable Object cell) {
        if (!(cell instanceof Double number)) {
            return cell == null ? "" : cell.toString();
        }

        return switch (style) {
            case TEXT -> Numbers.exact(number);
            case DECIMALS -> Numerals.decimals(number, digits);
            case SIGNIFICANT -> showSignificant(Numerals.rounded(number, digits));
        };
    }

    private String showSignificant(BigDecimal rounded) {
        if (rounded.signum() == 0) {
            return "0";
        }
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent < -4 || exponent > 8) {
            return rounded.movePointLeft(exponent).setScale(digits - 1, RoundingMode.HALF_UP) + "e" + exponent;
        }
        return rounded.setScale(Math.max(0, digits - 1 - exponent), RoundingMode.HALF_UP)
                .toPlainString();
    }
}
