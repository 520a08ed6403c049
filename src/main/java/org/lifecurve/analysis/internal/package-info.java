/** What a user can ask for, each written once: gather inputs, fit, tabulate, query, compare, project, backtest and plot. An operation takes an immutable request and a job, and knows no flag, terminal or HTTP. */
@NullMarked
package org.lifecurve.analysis.internal;

import org.jspecify.annotations.NullMarked;
