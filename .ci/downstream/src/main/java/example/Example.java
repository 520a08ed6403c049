package example;

import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Fitter;
import org.lifecurve.io.TableStore;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.Rates;
import org.lifecurve.table.LifeTable;

public final class Example {
    /** The published expectation of life at birth of males in England and Wales, 1990-92. */
    private static final double PUBLISHED = 73.4;

    public static void main(String[] args) {
        Rates rates = TableStore.standard().load("england-wales-1991-male");
        Fit fit = Fitter.of(Laws.HELIGMAN_POLLARD).fit(rates);
        double e0 = LifeTable.of(fit.curve().rates()).expectation(0);
        System.out.println("formula e0 " + e0 + ", published " + PUBLISHED);
        System.exit(Math.abs(e0 - PUBLISHED) < 0.5 ? 0 : 1);
    }
}
