/** The command line. Commands parse, call the library and print; they hold no mortality arithmetic. */
@NullMarked
package org.lifecurve.cli;

import org.jspecify.annotations.NullMarked;
