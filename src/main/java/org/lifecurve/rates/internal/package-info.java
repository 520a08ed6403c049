/** What every layer shares and no user needs: how numbers and lists are worded. */
@NullMarked
package org.lifecurve.rates.internal;

import org.jspecify.annotations.NullMarked;
