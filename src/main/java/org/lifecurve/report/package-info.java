/** HTML reports: the study of English mortality, and the same treatment for any data. */
@NullMarked
package org.lifecurve.report;

import org.jspecify.annotations.NullMarked;
