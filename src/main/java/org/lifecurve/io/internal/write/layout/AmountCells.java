package org.lifecurve.io.internal.write.layout;

import java.util.Arrays;
import org.lifecurve.io.internal.write.Column;
import org.lifecurve.io.internal.write.Rows;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Weighting;
import org.lifecurve.rates.internal.Amounts;
import org.lifecurve.table.LifeTable;

/** The last columns of a table by amounts, by which it reads back as one. */
public final class AmountCells {
    static final String WEIGHT = "weight";
    static final String SQUARES = "squared_exposure";

    private AmountCells() {}

    /** The two columns for each row of a life table. */
    public static Rows of(LifeTable table) {
        Rates rates = table.rates();
        double[] squares = squares(rates);
        Rows rows = new Rows(Column.text(WEIGHT), Column.decimals(SQUARES, 0));
        Arrays.stream(squares).forEach(square -> rows.add(table.label(), rates.weighting(), square));
        return rows;
    }

    /** Σ w²t for each row; NaN for lives, and where it is not known. */
    static double[] squares(Rates rates) {
        double[] squares = Amounts.squaredExposure(rates);
        if (rates.weighting() == Weighting.LIVES) {
            Arrays.fill(squares, Double.NaN);
        }
        return squares;
    }
}
