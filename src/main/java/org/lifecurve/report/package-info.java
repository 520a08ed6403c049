/** HTML reports: the English Life PageTable study, and the same treatment for any data. */
@NullMarked
package org.lifecurve.report;

import org.jspecify.annotations.NullMarked;
