/** Standard errors, and the draws of a bootstrap. */
@NullMarked
package org.lifecurve.fit.internal.uncertainty;

import org.jspecify.annotations.NullMarked;
