/** The search for the lowest minimum of a loss. */
@NullMarked
package org.lifecurve.fit.internal.search;

import org.jspecify.annotations.NullMarked;
