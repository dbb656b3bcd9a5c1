package org.revbound;

/** The input is invalid or past a stated limit. The message names the cause and, where it can, the mend. */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
