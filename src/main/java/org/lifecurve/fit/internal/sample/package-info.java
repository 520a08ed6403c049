/** The rows of a table as the losses see them. */
@NullMarked
package org.lifecurve.fit.internal.sample;

import org.jspecify.annotations.NullMarked;
