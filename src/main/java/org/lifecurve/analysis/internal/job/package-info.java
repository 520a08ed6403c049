/** One piece of work as every operation sees it: its threads, its progress, its cancellation, and where its notes go. */
@NullMarked
package org.lifecurve.analysis.internal.job;

import org.jspecify.annotations.NullMarked;
