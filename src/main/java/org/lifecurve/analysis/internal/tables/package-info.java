/** Life tables of any input, the questions put to them, and their comparison. */
@NullMarked
package org.lifecurve.analysis.internal.tables;

import org.jspecify.annotations.NullMarked;
