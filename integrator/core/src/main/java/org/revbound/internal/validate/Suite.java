package org.revbound.internal.validate;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.revbound.Certificate;
import org.revbound.Check;
import org.revbound.Estimate;
import org.revbound.Method;
import org.revbound.internal.estimate.Goal;
import org.revbound.internal.estimate.Hardware;
import org.revbound.internal.estimate.Settings;
import org.revbound.internal.estimate.Spread;
import org.revbound.internal.model.Estimator;
import org.revbound.internal.model.Integral;
import org.revbound.internal.model.NamedGoods;

/**
 * The checks of one validation: integrals, and then claims that need no integration. Goods are made when they are needed,
 * because those of a long sweep would not fit in memory together.
 *
 * @param subjects the goods whose claims are checked
 */
public record Suite(List<Row> rows, List<Supplier<NamedGoods>> subjects) {
    /**
     * The chance that any integral of a correct build fails, shared equally among them. It is a tenth of the one in a thousand
     * that is promised, since the replicates are only roughly normal.
     */
    private static final double FALSE_ALARM = 1e-4;

    /** A row that would pass a larger relative error than this is inconclusive. */
    private static final double LEAST_ERROR_SHOWN = 0.01;

    private static final double PAPER_ERROR = 1e-4;
    private static final double OTHER_ERROR = 4e-4;

    /** The claim of the rows that are not the paper's. */
    static final String OURS = "score bound (ours)";

    static final String BOTH_METHODS = "direct = smooth";
    static final String BOTH_METHODS_OURS = BOTH_METHODS + " (ours)";

    /** About half a minute of one core. A sale may be too rare for the direct method to reach any tolerance. */
    private static final double MOST_OTHER_WORK = 0x1p40;

    private static final double SEARCH_EFFORT = 0.05;

    public enum Needs {
        ANY_BACK_END,
        CPU
    }

    /**
     * One integral.
     *
     * @param claim what it checks
     * @param method empty for an integral of the paper's, which takes the user's method
     */
    public record Row(String claim, Supplier<Integral> integral, Optional<Method> method, Needs needs) {
        public Row(String claim, Supplier<Integral> integral, Optional<Method> method) {
            this(claim, integral, method, Needs.ANY_BACK_END);
        }

        public Row(String claim, Supplier<Integral> integral) {
            this(claim, integral, Optional.empty());
        }

        /** This row's settings, from the user's. */
        public Settings settings(Settings given) {
            return method.map(own -> aimAt(OTHER_ERROR, given.with(own), goal -> goal.withMostWork(MOST_OTHER_WORK)))
                    .orElseGet(() -> tune(given));
        }
    }

    /** Without the rows that this hardware cannot run. */
    public Suite on(Hardware hardware) {
        return new Suite(
                rows.stream()
                        .filter(row -> row.needs != Needs.CPU || !hardware.needsDevice())
                        .toList(),
                subjects);
    }

    /** The settings for the paper's integrals: the direct method unless told otherwise, and a tolerance unless one is given. */
    public static Settings tune(Settings given) {
        return aimAt(PAPER_ERROR, given.method() == Method.AUTO ? given.with(Method.DIRECT) : given, goal -> goal);
    }

    private static Settings aimAt(double relativeError, Settings given, UnaryOperator<Goal> limit) {
        Goal goal = given.goal();
        boolean open = goal.points() == null && goal.relativeTolerance() == null && goal.absoluteTolerance() == null;
        return open
                ? given.with(limit.apply(goal.withRelativeTolerance(
                        Math.min(1, relativeError * given.sampling().quantile()))))
                : given;
    }

    /**
     * Runs every check, and returns whether all passed. After a cancellation it stops early.
     *
     * @param estimates gives the estimate of each row, from this machine or from a batch
     */
    public boolean run(Settings settings, IntFunction<Estimate> estimates, Consumer<Check> results) {

        AtomicBoolean passed = new AtomicBoolean(true);
        Consumer<Check> tally = results.andThen(check -> passed.compareAndSet(true, check.passed()));
        Optional<Estimate> previous = Optional.empty();
        for (int i = 0; i < rows.size() && (i == 0 || !settings.monitor().cancelled()); i++) {
            int index = i;
            Estimate estimate = estimates.apply(i);
            // With one good, the tail estimator is the very formula that it would be held against.
            if (estimate.m() > 1 || !estimate.transform().equals(Estimator.TAIL.transform())) {
                tally.accept(judge(i, estimate));
            }
            previous.filter(direct -> isSmoothTwin(estimate, direct))
                    .ifPresent(direct -> tally.accept(compare(
                            rows.get(index).claim.equals(OURS) ? BOTH_METHODS_OURS : BOTH_METHODS,
                            direct,
                            estimate.estimate(),
                            direct.stdError() + estimate.stdError(),
                            0,
                            estimate.holdsIfIndependent())));
            previous = Optional.of(estimate);
        }
        checkClaims(settings, tally);
        return passed.get() && !settings.monitor().cancelled();
    }

    private static boolean isSmoothTwin(Estimate smooth, Estimate direct) {
        return smooth.method() == Method.SMOOTH
                && direct.method() == Method.DIRECT
                && smooth.m() == direct.m()
                && smooth.quantity().equals(direct.quantity())
                && smooth.values().equals(direct.values());
    }

    public Check judge(int index, Estimate estimate) {
        return compare(
                rows.get(index).claim,
                estimate,
                estimate.exact().orElse(Double.NaN),
                estimate.stdError(),
                estimate.exactError(),
                true);
    }

    /** {@code expected} is NaN if there is nothing to compare with. */
    private Check compare(
            String claim,
            Estimate estimate,
            double expected,
            double stdError,
            double expectedError,
            boolean expectedTrusted) {
        double allowed = Spread.quantile(FALSE_ALARM / rows.size(), estimate.replicates()) * stdError + expectedError;
        Check.Verdict verdict;
        if (!estimate.holdsIfIndependent() || !expectedTrusted) {
            verdict = Check.Verdict.INCONCLUSIVE;
        } else if (Math.abs(estimate.estimate() - expected) > allowed) {
            verdict = Check.Verdict.FAILED;
        } else {
            verdict = estimate.warning().isEmpty() && allowed <= LEAST_ERROR_SHOWN * Math.abs(expected)
                    ? Check.Verdict.PASSED
                    : Check.Verdict.INCONCLUSIVE;
        }
        return new Check(
                Check.Kind.INTEGRAL,
                claim,
                estimate.quantity(),
                estimate.values(),
                estimate.m(),
                estimate.estimate(),
                "=",
                expected,
                Optional.of(estimate),
                verdict == Check.Verdict.PASSED,
                verdict);
    }

    public void checkClaims(Settings settings, Consumer<Check> results) {
        Certificate.Search search = new Certificate.Search(
                settings.sampling().seed(), SEARCH_EFFORT, settings.hardware().threadCount());
        subjects.stream()
                .takeWhile(_ -> !settings.monitor().cancelled())
                .forEach(goods -> Claims.check(new Paper(), goods.get(), search).forEach(results));
    }
}
