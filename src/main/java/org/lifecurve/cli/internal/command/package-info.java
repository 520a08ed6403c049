/** One class for each command. It turns options into a request, and the results into rows. */
@NullMarked
package org.lifecurve.cli.internal.command;

import org.jspecify.annotations.NullMarked;
