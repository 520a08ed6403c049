/** Projections of a population's history, with intervals, and backtests that score them on years they did not see. */
@NullMarked
package org.lifecurve.forecast;

import org.jspecify.annotations.NullMarked;
