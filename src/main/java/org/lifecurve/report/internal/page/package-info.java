/** A report as a document: its blocks, its page and the files beside it. */
@NullMarked
package org.lifecurve.report.internal.page;

import org.jspecify.annotations.NullMarked;
