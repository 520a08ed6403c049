/** The figures that Forfar and Smith printed, with what the study needs beyond their curves. */
@NullMarked
package org.lifecurve.io.internal.paper;

import org.jspecify.annotations.NullMarked;
