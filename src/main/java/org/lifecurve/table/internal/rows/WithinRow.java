package org.lifecurve.table.internal.rows;

import org.lifecurve.table.Fractional;

/** The course of survival between two exact ages of one row. */
public interface WithinRow {
    WithinRow LINEAR = new Linear();
    WithinRow EXPONENTIAL = new Exponential();
    WithinRow HYPERBOLIC = new Hyperbolic();

    /** Where q is 1 only uniform deaths makes sense: the other two would kill everyone at the row's first instant. */
    static WithinRow of(RowRates row, Fractional assumption) {
        return switch (row.interval().isOpen()
                ? Fractional.CONSTANT_FORCE
                : row.q() == 1 ? Fractional.UDD : assumption) {
            case UDD -> LINEAR;
            case CONSTANT_FORCE -> EXPONENTIAL;
            case BALDUCCI -> HYPERBOLIC;
        };
    }

    /** The integral of the force of mortality. */
    double hazard(RowRates row, double from, double to);

    double force(RowRates row, double age);

    /** The years lived between the two ages by one who is alive at the first; the second may be infinite. */
    double years(RowRates row, double from, double to);

    final class Linear implements WithinRow {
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

    final class Exponential implements WithinRow {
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

    final class Hyperbolic implements WithinRow {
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
