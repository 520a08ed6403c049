/** The models, their catalogue, and the judgment that is laid over them. */
@NullMarked
package org.lifecurve.forecast.internal.model;

import org.jspecify.annotations.NullMarked;
