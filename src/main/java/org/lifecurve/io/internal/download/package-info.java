/** Copies tables from the Society of Actuaries' archive. No other code opens a connection. */
@NullMarked
package org.lifecurve.io.internal.download;

import org.jspecify.annotations.NullMarked;
