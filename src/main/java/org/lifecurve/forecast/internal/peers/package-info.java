/** The models of rates by age and year that other tools offer, as their authors defined them. */
@NullMarked
package org.lifecurve.forecast.internal.peers;

import org.jspecify.annotations.NullMarked;
