package org.lifecurve.fit;

import org.lifecurve.rates.AgeInterval;

/**
 * One fitted row, actual against formula.
 *
 * @param interval the row's ages
 * @param observed the observed probability of dying in the interval; 0 only under a likelihood
 * @param fitted the curve's probability of dying in the interval
 * @param value the residual whose square the loss sums: q̂/q − 1, ln(q̂/q), or the signed root of the deviance. It is
 *     positive where the curve lies above the data.
 */
public record Residual(AgeInterval interval, double observed, double fitted, double value) {}
