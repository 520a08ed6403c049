/** Bringing a table to its end, and splitting its groups. */
@NullMarked
package org.lifecurve.table.internal.closing;

import org.jspecify.annotations.NullMarked;
