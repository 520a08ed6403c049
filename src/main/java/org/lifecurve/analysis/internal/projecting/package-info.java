/** Projections and backtests of a set of histories. */
@NullMarked
package org.lifecurve.analysis.internal.projecting;

import org.jspecify.annotations.NullMarked;
