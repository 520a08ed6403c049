/** Random numbers for whole paths, and the spread of their outcomes. */
@NullMarked
package org.lifecurve.forecast.internal.simulate;

import org.jspecify.annotations.NullMarked;
