/** Reads the values of ax that a life table can borrow from another population. */
@NullMarked
package org.lifecurve.io.internal.ax;

import org.jspecify.annotations.NullMarked;
