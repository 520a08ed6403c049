/** The library. Start at {@link org.lifecurve.Mortality}; the other types here are what it takes and returns. */
@NullMarked
package org.lifecurve;

import org.jspecify.annotations.NullMarked;
