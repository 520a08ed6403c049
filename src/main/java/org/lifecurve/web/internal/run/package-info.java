/** The page's requests, which are the command line's own commands, and what they give back. */
@NullMarked
package org.lifecurve.web.internal.run;

import org.jspecify.annotations.NullMarked;
