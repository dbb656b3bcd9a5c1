package org.revbound;

import java.util.Optional;

/**
 * One row of a {@link Validation}.
 *
 * @param claim the part of the paper that is checked
 * @param value what was computed: an estimate, one side of an identity, or a search's worst margin
 * @param relation {@code =}, {@code <=} or {@code >=}
 * @param expected what the paper says
 * @param estimate present for an integral
 */
public record Check(
        Kind kind,
        String claim,
        String quantity,
        String values,
        int m,
        double value,
        String relation,
        double expected,
        Optional<Estimate> estimate,
        boolean passed) {
    public enum Kind {
        /** An integral over all m coordinates against its closed form. */
        INTEGRAL,

        /** An identity or inequality, computed without sampling. */
        FORMULA,

        /** A {@link Certificate}. */
        SEARCH
    }
}
