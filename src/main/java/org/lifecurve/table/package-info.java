/**
 * The life table engine and the questions that can be put to it. It takes rates or a curve and does not care where
 * they came from. Start with {@link org.lifecurve.table.LifeTable}.
 */
@NullMarked
package org.lifecurve.table;

import org.jspecify.annotations.NullMarked;
