/** From the names of inputs to mortality: read, pooled, followed by cohort, and sorted into histories. */
@NullMarked
package org.lifecurve.analysis.internal.input;

import org.jspecify.annotations.NullMarked;
