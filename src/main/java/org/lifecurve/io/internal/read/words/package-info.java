/** What the text in a cell means: ages, periods, sexes, column headings and titles. */
@NullMarked
package org.lifecurve.io.internal.read.words;

import org.jspecify.annotations.NullMarked;
