package org.lifecurve.report.internal.page;

import org.lifecurve.chart.Figure;

/**
 * A figure in a report.
 *
 * @param name the end of its file's name, which never comes from a user's label
 */
record Illustration(String name, Figure figure, String caption) {}
