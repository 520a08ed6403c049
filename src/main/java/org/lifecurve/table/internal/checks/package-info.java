/** Finding the ages and years whose data cannot be right. */
@NullMarked
package org.lifecurve.table.internal.checks;

import org.jspecify.annotations.NullMarked;
