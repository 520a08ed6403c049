/** Each kind of figure, from rates, curves, fits and projections to a sketch. */
@NullMarked
package org.lifecurve.chart.internal.figure;

import org.jspecify.annotations.NullMarked;
