/** Observed mortality: age intervals, one population's rates in one period, and histories of them. */
@NullMarked
package org.lifecurve.rates;

import org.jspecify.annotations.NullMarked;
