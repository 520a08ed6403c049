/** The options that several commands share, and how their words are read. */
@NullMarked
package org.lifecurve.cli.internal.option;

import org.jspecify.annotations.NullMarked;
