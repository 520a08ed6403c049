/** The Society of Actuaries' table archive: XTbML and its CSV export. */
@NullMarked
package org.lifecurve.io.internal.read.archive;

import org.jspecify.annotations.NullMarked;
