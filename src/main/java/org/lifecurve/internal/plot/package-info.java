/** Chooses what goes into each kind of figure. */
@NullMarked
package org.lifecurve.internal.plot;

import org.jspecify.annotations.NullMarked;
