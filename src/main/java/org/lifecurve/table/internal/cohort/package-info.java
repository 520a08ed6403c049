/** Following a generation through period tables. */
@NullMarked
package org.lifecurve.table.internal.cohort;

import org.jspecify.annotations.NullMarked;
