package org.revbound;

import java.util.Optional;
import org.revbound.internal.validate.ClaimWords;

/**
 * One row of a {@link Validation}.
 *
 * @param claim the part of the paper that is checked
 * @param value what was computed: an estimate, one side of an identity, or a search's worst margin
 * @param relation {@code =}, {@code <=} or {@code >=}
 * @param expected what the paper says, or what an independent computation gives
 * @param estimate present for an integral
 * @param passed whether the verdict is {@link Verdict#PASSED}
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
        boolean passed,
        Verdict verdict) {

    public Check {
        if (passed != (verdict == Verdict.PASSED)) {
            throw new InputException("a check has passed exactly if its verdict is PASSED");
        }
    }

    /** A check that either passed or failed. */
    public Check(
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
        this(
                kind,
                claim,
                quantity,
                values,
                m,
                value,
                relation,
                expected,
                estimate,
                passed,
                passed ? Verdict.PASSED : Verdict.FAILED);
    }

    /** What the {@link #claim} is about, in a few words; empty for a check of your own. */
    public String claimInWords() {
        return ClaimWords.of(claim);
    }

    public enum Verdict {
        PASSED,
        FAILED,
        /** The two sides agree, but the interval is too wide to have shown an error of 1%, cannot be trusted, or does not hold for the buyers of the samples. */
        INCONCLUSIVE
    }

    public enum Kind {
        /** An integral over all m coordinates against its exact value, or against another estimator's result. */
        INTEGRAL,

        /** An identity or inequality, computed without sampling. */
        FORMULA,

        /** A {@link Certificate}. */
        SEARCH
    }
}
