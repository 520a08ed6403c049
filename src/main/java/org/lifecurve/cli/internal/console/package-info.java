/** The terminal: notes, errors, progress and exit codes. */
@NullMarked
package org.lifecurve.cli.internal.console;

import org.jspecify.annotations.NullMarked;
