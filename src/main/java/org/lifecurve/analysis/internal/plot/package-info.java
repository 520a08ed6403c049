/** The figures that can be asked for by kind. */
@NullMarked
package org.lifecurve.analysis.internal.plot;

import org.jspecify.annotations.NullMarked;
