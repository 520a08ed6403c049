/** The sections that only the study of the English Life Tables has. */
@NullMarked
package org.lifecurve.report.internal.study;

import org.jspecify.annotations.NullMarked;
