package example;

import org.lifecurve.Mortality;
import org.lifecurve.table.LifeTable;

public final class Example {
    /** The published expectation of life at birth of males in England and Wales, 1990-92. */
    private static final double PUBLISHED = 73.4;

    public static void main(String[] args) {
        double e0 = LifeTable.of(Mortality.read("england-wales-1991-male").fit().curve()).expectation(0);
        System.out.println("formula e0 " + e0 + ", published " + PUBLISHED);
        System.exit(Math.abs(e0 - PUBLISHED) < 0.5 ? 0 : 1);
    }
}
