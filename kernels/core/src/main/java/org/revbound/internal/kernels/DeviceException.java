package org.revbound.internal.kernels;

import java.util.Objects;

/** A back end or device is missing, or cannot be trusted. The message names the cause. */
public final class DeviceException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public DeviceException(String message) {
        super(message);
    }

    public DeviceException(String message, Throwable cause) {
        super(message + ": " + rootMessage(cause), cause);
    }

    private static String rootMessage(Throwable error) {
        Throwable root = error;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        String message = Objects.requireNonNullElse(root.getMessage(), root.toString());
        // TornadoVM colours its messages, and announces a fallback to sequential code that is turned off here.
        return message.replaceAll("\\e\\[[0-9;]*m|\\[WARNING] | Deoptimizing to sequential execution\\.", "")
                .strip()
                .lines()
                .findFirst()
                .orElse("");
    }
}
