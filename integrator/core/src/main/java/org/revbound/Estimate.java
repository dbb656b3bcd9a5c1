package org.revbound;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.revbound.internal.estimate.Spread;
import org.revbound.internal.input.Numbers;

/**
 * An integral's estimate with its whole configuration. The interval is Student's t over independent replicates.
 *
 * @param points the number of points in each replicate
 * @param method {@link Method#DIRECT} or {@link Method#SMOOTH}
 * @param transform the estimator: {@code none}, {@code radial}, {@code diagonal} or {@code tail}
 * @param prices see {@link Problem#prices}
 * @param exactError how far off {@code exact} may be: 0 for a closed form, and an estimate for a numerical convolution
 * @param warning why the interval cannot be trusted, or does not hold for the buyers of the samples, if that is so
 * @param onRows for a revenue from {@linkplain Values#readSamples samples}, what the mechanism earns on their rows
 * @param formula for a typed formula, its text, its parameters and any violated condition
 */
public record Estimate(
        String quantity,
        String values,
        int m,
        double estimate,
        double stdError,
        double halfWidth,
        double confidence,
        OptionalDouble exact,
        long points,
        int replicates,
        long seed,
        Method method,
        String transform,
        Sampler sampler,
        List<Double> prices,
        Outcome outcome,
        Execution execution,
        double exactError,
        Optional<String> warning,
        Optional<RowRevenue> onRows,
        Optional<FormulaReport> formula) {

    /** The chance that a right estimate contradicts its exact value, by Student's t. The promise is 1e-6, as replicates are only roughly normal. */
    private static final double FALSE_ALARM = 1e-9;

    /** The relative error that rounding may leave in a closed form. */
    private static final double CLOSED_FORM_ERROR = 1e-10;

    /** An estimate that has neither rows of samples nor a formula beside it. */
    public Estimate(
            String quantity,
            String values,
            int m,
            double estimate,
            double stdError,
            double halfWidth,
            double confidence,
            OptionalDouble exact,
            long points,
            int replicates,
            long seed,
            Method method,
            String transform,
            Sampler sampler,
            List<Double> prices,
            Outcome outcome,
            Execution execution,
            double exactError,
            Optional<String> warning) {
        this(
                quantity,
                values,
                m,
                estimate,
                stdError,
                halfWidth,
                confidence,
                exact,
                points,
                replicates,
                seed,
                method,
                transform,
                sampler,
                prices,
                outcome,
                execution,
                exactError,
                warning,
                Optional.empty(),
                Optional.empty());
    }

    /** An estimate without a warning, whose exact value has no error. */
    public Estimate(
            String quantity,
            String values,
            int m,
            double estimate,
            double stdError,
            double halfWidth,
            double confidence,
            OptionalDouble exact,
            long points,
            int replicates,
            long seed,
            Method method,
            String transform,
            Sampler sampler,
            List<Double> prices,
            Outcome outcome,
            Execution execution) {
        this(
                quantity,
                values,
                m,
                estimate,
                stdError,
                halfWidth,
                confidence,
                exact,
                points,
                replicates,
                seed,
                method,
                transform,
                sampler,
                prices,
                outcome,
                execution,
                0,
                Optional.empty());
    }

    /** Why the run ended. */
    public enum Outcome {
        /** The interval meets the tolerance. */
        CONVERGED,

        /** No tolerance was asked for, and the points or the time allowed are used up. */
        BUDGET_SPENT,

        /** The time limit, a limit on points or a cancellation came before the tolerance or the points asked for; or the result is not {@linkplain Estimate#trusted trusted}. */
        INCOMPLETE,

        /** A tolerance was asked for, but every sample was zero, so the interval is only an upper bound. */
        NOTHING_SEEN
    }

    /**
     * Where and how fast the points were summed.
     *
     * @param seconds the time spent summing
     * @param setupSeconds the time before that: fitting, and on a device compiling and checking the kernel
     */
    public record Execution(String backend, String device, int threads, double seconds, double setupSeconds) {}

    public double ciLow() {
        return estimate - halfWidth;
    }

    public double ciHigh() {
        return estimate + halfWidth;
    }

    /** What the mechanism earns on the complete rows of samples as they stand; empty for other values, and if no row is complete. */
    public OptionalDouble rowRevenue() {
        return ofRows(RowRevenue::revenue);
    }

    /** The standard error of {@link #rowRevenue}. It needs two complete rows. */
    public OptionalDouble rowRevenueStdError() {
        return ofRows(RowRevenue::stdError);
    }

    private OptionalDouble ofRows(ToDoubleFunction<RowRevenue> figure) {
        return onRows.stream().mapToDouble(figure).filter(Double::isFinite).findFirst();
    }

    /** Whether the interval holds if the goods are independent: there is no {@link #warning} but perhaps that of {@link #onRows}. */
    public boolean holdsIfIndependent() {
        return warning.isEmpty() || warning.equals(onRows.flatMap(RowRevenue::warning));
    }

    /** The condition that a typed dual or mechanism was found to violate. The estimate is then neither a bound nor a revenue. */
    public Optional<Certificate.Condition> violation() {
        return formula.flatMap(FormulaReport::violation);
    }

    /** Whether the estimate lies further from {@link #exact} than chance can explain. One of the two is then wrong. */
    public boolean contradictsExact() {
        double gap = Math.abs(estimate - exact.orElse(estimate))
                - exactError
                - CLOSED_FORM_ERROR * Math.abs(exact.orElse(0));
        // No quantile is below 6, and most gaps are, which spares computing it.
        return holdsIfIndependent() && gap > 6 * stdError && gap > Spread.quantile(FALSE_ALARM, replicates) * stdError;
    }

    /** Whether there is no {@link #warning}, and no contradiction of the exact value. */
    public boolean trusted() {
        return warning.isEmpty() && !contradictsExact();
    }

    /** Whether the run did all that was asked of it. */
    public boolean complete() {
        return outcome == Outcome.CONVERGED || outcome == Outcome.BUDGET_SPENT;
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%s = %.10g +- %.2g (%s%% confidence, %d x %d points)%s%s",
                quantity,
                estimate,
                halfWidth,
                Numbers.format(100 * confidence),
                replicates,
                points,
                rowRevenue().isPresent()
                        ? String.format(
                                Locale.ROOT,
                                ", rowRevenue = %.10g",
                                rowRevenue().getAsDouble())
                        : "",
                contradictsExact()
                        ? ", which contradicts the exact value"
                        : warning.map(reason -> ", not to be trusted: " + reason)
                                .orElse(""));
    }
}
