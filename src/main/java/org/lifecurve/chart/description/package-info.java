/** What a figure shows, as plain records: one description for a file and for the page. NaN leaves a gap. */
@NullMarked
package org.lifecurve.chart.description;

import org.jspecify.annotations.NullMarked;
