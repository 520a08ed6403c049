/** Integrals and derivatives for laws that give none of their own. */
@NullMarked
package org.lifecurve.law.internal.calculus;

import org.jspecify.annotations.NullMarked;
