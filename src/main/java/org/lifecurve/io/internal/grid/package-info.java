/** Finds tables in rows of cells, whoever published them. */
@NullMarked
package org.lifecurve.io.internal.grid;

import org.jspecify.annotations.NullMarked;
