package org.lifecurve.rates;

/** Data or a request that lifecurve cannot use. The message names the place, the cause and a way out. */
public final class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception with a message that can be shown to a user as it is. */
    public BadInputException(String message) {
        super(message);
    }

    /** Creates the exception with a message for the user and the failure behind it. */
    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
