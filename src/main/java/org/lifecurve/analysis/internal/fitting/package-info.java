/** Fits of one or several laws to each input. */
@NullMarked
package org.lifecurve.analysis.internal.fitting;

import org.jspecify.annotations.NullMarked;
