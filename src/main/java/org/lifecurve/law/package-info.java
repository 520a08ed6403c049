/** Mortality laws, their parameters, and curves: laws with values. */
@NullMarked
package org.lifecurve.law;

import org.jspecify.annotations.NullMarked;
