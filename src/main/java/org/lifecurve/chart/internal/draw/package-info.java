/** Drawing that knows nothing of mortality: axes, panels, pens, lettering, and the PNG and SVG that they become. */
@NullMarked
package org.lifecurve.chart.internal.draw;

import org.jspecify.annotations.NullMarked;
