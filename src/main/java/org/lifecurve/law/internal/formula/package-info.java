/** Arithmetic typed as text: its tree, its parser, and its values and derivatives at many ages at once. */
@NullMarked
package org.lifecurve.law.internal.formula;

import org.jspecify.annotations.NullMarked;
