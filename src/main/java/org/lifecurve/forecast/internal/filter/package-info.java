/** The Kalman filter of {@code joint-trend} and {@code level-trend}, and the way from its levels to a law's parameters. */
@NullMarked
package org.lifecurve.forecast.internal.filter;

import org.jspecify.annotations.NullMarked;
