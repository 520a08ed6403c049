/** The numbers behind each view of the page. */
@NullMarked
package org.lifecurve.web.internal.answer;

import org.jspecify.annotations.NullMarked;
