/** Histories as a projection sees them: one form for rates, curves and fits, and the years to leave out. */
@NullMarked
package org.lifecurve.forecast.internal.data;

import org.jspecify.annotations.NullMarked;
