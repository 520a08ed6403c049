/** The steps behind the operations of {@code Mortality} that work on whole histories and batches. */
@NullMarked
package org.lifecurve.internal.operation;

import org.jspecify.annotations.NullMarked;
