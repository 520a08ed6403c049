/** Reads a scheme's member records, and counts their deaths and exposure by age. */
@NullMarked
package org.lifecurve.io.internal.read.members;

import org.jspecify.annotations.NullMarked;
