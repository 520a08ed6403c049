/** Reading: finds the format of each source, and turns it into cells, then drafts, then checked tables. */
@NullMarked
package org.lifecurve.io.internal.read;

import org.jspecify.annotations.NullMarked;
