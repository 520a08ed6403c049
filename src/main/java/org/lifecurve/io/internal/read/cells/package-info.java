/** Turns bytes into rows of cells: delimited and aligned text, workbooks and JSON. It knows nothing of mortality. */
@NullMarked
package org.lifecurve.io.internal.read.cells;

import org.jspecify.annotations.NullMarked;
