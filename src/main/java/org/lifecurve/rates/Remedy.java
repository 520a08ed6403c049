package org.lifecurve.rates;

/**
 * A change of setting that answers a {@link Note}. A front words it as a flag or a button.
 *
 * @param advice a sentence that stands alone, without its full stop, such as {@code Extend it by Gompertz's law}
 * @param setting the name of the option to change, without its dashes, such as {@code close}
 * @param value the value to give it, as a user would type it; empty for a switch, or when the user must choose
 */
public record Remedy(String advice, String setting, String value) {}
