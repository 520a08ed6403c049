/** Reads mortality files as their publishers and users save them, and the tables that are known by name. */
@NullMarked
package org.lifecurve.io;

import org.jspecify.annotations.NullMarked;
