/** Finds tables in rows of cells, whoever published them. */
@NullMarked
package org.lifecurve.io.internal.read.grid;

import org.jspecify.annotations.NullMarked;
