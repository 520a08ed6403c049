/**
 * Figures, from values. Each factory checks its input at once and returns a {@link org.lifecurve.chart.Figure}, which
 * is drawn only when it is asked for as PNG or SVG. No display is needed.
 */
@NullMarked
package org.lifecurve.chart;

import org.jspecify.annotations.NullMarked;
