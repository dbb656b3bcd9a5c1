package org.revbound;

import org.revbound.internal.kernels.DeviceException;

/** The back end or device asked for is unavailable, cannot run the problem, or failed its self-check. */
public final class BackendException extends RuntimeException {
    private static final long serialVersionUID = 1;

    BackendException(String message) {
        super(message);
    }

    BackendException(DeviceException cause) {
        super(cause.getMessage(), cause);
    }
}
