/** The workbench: a page in the browser, and the server behind it. Its routes are not promised to last. */
@NullMarked
package org.lifecurve.web.internal;

import org.jspecify.annotations.NullMarked;
