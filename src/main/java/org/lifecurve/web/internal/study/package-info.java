/** What a user keeps: studies, their files, and the work of each tab. */
@NullMarked
package org.lifecurve.web.internal.study;

import org.jspecify.annotations.NullMarked;
