package org.lifecurve.rates;

/**
 * A table or a file of a batch that could not be used, kept as data so that the rest can go on.
 *
 * @param label the table, or as much of its label as is known
 * @param reason the place, the cause and a way out
 */
public record Failure(Label label, String reason) implements Labelled {}
