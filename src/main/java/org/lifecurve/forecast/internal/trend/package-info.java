/** A law's parameters through time, and where they go next. */
@NullMarked
package org.lifecurve.forecast.internal.trend;

import org.jspecify.annotations.NullMarked;
