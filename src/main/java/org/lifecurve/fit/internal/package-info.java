/** The numerical machinery of fitting, shared with projections. Not part of the public interface. */
@NullMarked
package org.lifecurve.fit.internal;

import org.jspecify.annotations.NullMarked;
