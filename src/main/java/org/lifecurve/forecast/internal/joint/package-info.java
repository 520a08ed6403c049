/** The parts of {@code joint-trend}: a population's smooth curves, their pace, the path of the parameters, and its spread. */
@NullMarked
package org.lifecurve.forecast.internal.joint;

import org.jspecify.annotations.NullMarked;
