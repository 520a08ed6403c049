/** The sections that any tables can have, and the report that is made of them. */
@NullMarked
package org.lifecurve.report.internal.section;

import org.jspecify.annotations.NullMarked;
