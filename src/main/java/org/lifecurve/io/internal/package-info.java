/** Reading, downloading and writing, each in its folder. */
@NullMarked
package org.lifecurve.io.internal;

import org.jspecify.annotations.NullMarked;
