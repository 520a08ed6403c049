/** Tables of results as text, CSV, JSON and xlsx, and files that are replaced whole or not at all. */
@NullMarked
package org.lifecurve.io.internal.write;

import org.jspecify.annotations.NullMarked;
