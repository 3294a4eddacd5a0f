package org.swarmschool.sim;

/** Something that a user gave cannot be used. The message names the cause and is shown as it is. */
public final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BadInput(String message) {
        super(message);
    }

    public BadInput(String message, Throwable cause) {
        super(message, cause);
    }
}
