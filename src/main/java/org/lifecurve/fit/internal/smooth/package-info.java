/** Fitting the years of a history together. */
@NullMarked
package org.lifecurve.fit.internal.smooth;

import org.jspecify.annotations.NullMarked;
