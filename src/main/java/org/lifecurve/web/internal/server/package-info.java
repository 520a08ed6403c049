/** HTTP on the loopback address: who may ask, and how a request reaches its answer. */
@NullMarked
package org.lifecurve.web.internal.server;

import org.jspecify.annotations.NullMarked;
