/** Life table arithmetic that other packages share. It may change in any release. */
@NullMarked
package org.lifecurve.table.internal;

import org.jspecify.annotations.NullMarked;
