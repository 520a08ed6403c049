/** A table's rows: their q, m and a, and survival within them. */
@NullMarked
package org.lifecurve.table.internal.rows;

import org.jspecify.annotations.NullMarked;
