/** Collects values as a file gives them, and assembles them into checked tables. */
@NullMarked
package org.lifecurve.io.internal.read.draft;

import org.jspecify.annotations.NullMarked;
