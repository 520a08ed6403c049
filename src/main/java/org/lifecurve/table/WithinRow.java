package org.lifecurve.table;

/** The course of survival between two exact ages of one row. */
interface WithinRow {
    /** The integral of the force of mortality. */
    double hazard(RowRates row, double from, double to);

    double force(RowRates row, double age);

    /** The years lived between the two ages by one who is alive at the first; the second may be infinite. */
    double years(RowRates row, double from, double to);
}
