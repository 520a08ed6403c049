/** Fitting a law to observed rates: the losses, the search, the verdict, uncertainty and tests of fit. */
@NullMarked
package org.lifecurve.fit;

import org.jspecify.annotations.NullMarked;
