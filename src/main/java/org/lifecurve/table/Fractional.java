package org.lifecurve.table;

/** An assumption about survival between the ages of a table. An open group always has a constant force. */
public enum Fractional {
    /** Uniform deaths: l is linear within a row. */
    UDD("udd", new Linear()),
    /** A constant force of mortality: log l is linear within a row. */
    CONSTANT_FORCE("constant-force", new Exponential()),
    /** Balducci's assumption: 1/l is linear within a row. */
    BALDUCCI("balducci", new Hyperbolic());

    private final String word;

    @SuppressWarnings("ImmutableEnumChecker") // The three shapes have no state.
    private final WithinRow shape;

    Fractional(String word, WithinRow shape) {
        this.word = word;
        this.shape = shape;
    }

    /** The name in options, such as {@code constant-force}. */
    @Override
    public String toString() {
        return word;
    }

    /** Where q is 1 only uniform deaths makes sense: the other two would kill everyone at the row's first instant. */
    WithinRow shapeOf(RowRates row) {
        return row.interval().isOpen() ? CONSTANT_FORCE.shape : row.q() == 1 ? UDD.shape : shape;
    }

    private static final class Linear implements WithinRow {
        @Override
        public double hazard(RowRates row, double from, double to) {
            return -Math.log1p(-Math.min(1, (to - from) * force(row, from)));
        }

        @Override
        public double force(RowRates row, double age) {
            return row.q() / (row.interval().width() - (age - row.start()) * row.q());
        }

        @Override
        public double years(RowRates row, double from, double to) {
            return (to - from) * (1 - (to - from) * force(row, from) / 2);
        }
    }

    private static final class Exponential implements WithinRow {
        @Override
        public double hazard(RowRates row, double from, double to) {
            return (to - from) * force(row, from);
        }

        @Override
        public double force(RowRates row, double age) {
            return row.interval().isOpen()
                    ? row.m()
                    : -Math.log1p(-row.q()) / row.interval().width();
        }

        @Override
        public double years(RowRates row, double from, double to) {
            return row.q() == 0 ? to - from : -Math.expm1(-hazard(row, from, to)) / force(row, from);
        }
    }

    private static final class Hyperbolic implements WithinRow {
        @Override
        public double hazard(RowRates row, double from, double to) {
            return Math.log1p((to - from) * force(row, from));
        }

        @Override
        public double force(RowRates row, double age) {
            return row.q() / (row.interval().width() * (1 - row.q()) + (age - row.start()) * row.q());
        }

        @Override
        public double years(RowRates row, double from, double to) {
            return row.q() == 0 ? to - from : hazard(row, from, to) / force(row, from);
        }
    }
}
