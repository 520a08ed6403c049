/** What the workbench may read, and what it keeps between runs. */
@NullMarked
package org.lifecurve.web.internal.shelf;

import org.jspecify.annotations.NullMarked;
