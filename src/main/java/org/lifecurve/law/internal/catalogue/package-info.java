/** The laws themselves, one to a file. */
@NullMarked
package org.lifecurve.law.internal.catalogue;

import org.jspecify.annotations.NullMarked;
